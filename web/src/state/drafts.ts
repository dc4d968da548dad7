/** The user's documents in localStorage, each under a key of its own so that two windows never overwrite each other. */

export interface Draft {
  id: string;
  name: string;
  text: string;
  /** When it was last changed, in milliseconds since 1970. */
  changed: number;
}

/** A new format takes a new version, and leaves what older ones stored alone. */
const PREFIX = "zipwood:1:";
const DRAFT = `${PREFIX}draft:`;

/** Drafts that the browser would not store. They last as long as the page. */
const unstored = new Map<string, Draft>();

function read(key: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(localStorage.getItem(key) ?? "{}"));
  } catch {
    return {};
  }
}

function write(key: string, value?: object): boolean {
  try {
    if (value) localStorage.setItem(key, JSON.stringify(value));
    else localStorage.removeItem(key);
    return true;
  } catch {
    return false;
  }
}

function storedIds(): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(DRAFT) ? [key.slice(DRAFT.length)] : []));
  } catch {
    return [];
  }
}

export function findDraft(id: string): Draft | undefined {
  const { name, text, changed } = unstored.get(id) ?? read(DRAFT + id);
  const sound = typeof name === "string" && typeof text === "string" && typeof changed === "number";
  return sound ? { id, name, text, changed } : undefined;
}

/** The latest first. */
export function listDrafts(): Draft[] {
  const ids = new Set([...storedIds(), ...unstored.keys()]);
  return [...ids].flatMap((id) => findDraft(id) ?? []).sort((a, b) => b.changed - a.changed);
}

/** Whether it will outlast the page. */
export function storeDraft(draft: Draft): boolean {
  const stored = write(DRAFT + draft.id, draft);
  if (stored) unstored.delete(draft.id);
  else unstored.set(draft.id, draft);
  return stored;
}

export function removeDraft(id: string): void {
  unstored.delete(id);
  write(DRAFT + id);
}

export function hasUnstoredDrafts(): boolean {
  return unstored.size > 0;
}

/** Where the user left off. Nothing in it can be trusted to have its type. */
export function readPlace(): Record<string, unknown> {
  return read(`${PREFIX}place`);
}

export function writePlace(place: object): void {
  write(`${PREFIX}place`, place);
}
