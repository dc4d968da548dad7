/** The browser's storage, which may be full, blocked or damaged. What it will not take lasts as long as the page. */
import { embedMode, linkId } from "./address.js";

/** A new format takes a new version, and leaves what older ones stored alone. */
const PREFIX = "zipwood:1:";
/** Browsers store no more characters, and finding that out would hold up the page. */
const QUOTA = 5 * 2 ** 20;

class Shelf {
  private readonly unstored = new Map<string, object>();

  /** `open` throws where storage is blocked. */
  constructor(
    private readonly open: () => Storage,
    private readonly prefix: string,
  ) {}

  private attempt<T>(use: (storage: Storage) => T): T | undefined {
    try {
      return use(this.open());
    } catch {
      return undefined;
    }
  }

  /** Empty if there is nothing under `key`. No field can be trusted to have its type. */
  read(key: string): Record<string, unknown> {
    return Object(
      this.unstored.get(key) ?? this.attempt((storage) => JSON.parse(storage.getItem(this.prefix + key) ?? "{}")),
    );
  }

  /** Without a value it removes the key. Tells whether the change will outlast the page. */
  write(key: string, value?: object): boolean {
    const hopeless = Object.values(value ?? {}).some((field) => typeof field === "string" && field.length > QUOTA);
    const stored = this.attempt((storage) => {
      if (hopeless) return false;
      if (value) storage.setItem(this.prefix + key, JSON.stringify(value));
      else storage.removeItem(this.prefix + key);
      return true;
    });
    if (stored || !value) this.unstored.delete(key);
    else this.unstored.set(key, value);
    return stored ?? false;
  }

  /** What follows `start` in each key that has it. */
  list(start: string): string[] {
    const stored = (this.attempt(Object.keys) ?? []).filter((key) => key.startsWith(this.prefix));
    const keys = new Set([...stored.map((key) => key.slice(this.prefix.length)), ...this.unstored.keys()]);
    return [...keys].filter((key) => key.startsWith(start)).map((key) => key.slice(start.length));
  }

  /** Whether any key that begins with `start` will be lost with the page. */
  atRisk(start: string): boolean {
    return [...this.unstored.keys()].some((key) => key.startsWith(start));
  }
}

/** Private to this tab, and outlasts a reload. Each embed has its own. */
export const ofThisTab = new Shelf(
  () => sessionStorage,
  embedMode ? `${PREFIX}embed:${embedMode}:${linkId()}:` : PREFIX,
);

/** Common to all tabs and visits. An embed is kept away from it, and so from the visitor's drafts. */
export const lasting = embedMode ? ofThisTab : new Shelf(() => localStorage, PREFIX);
