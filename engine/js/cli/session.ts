/** A document opened for one command, with the options that all commands share. */
import type { Handle, ZipwoodDocument } from "../api.js";
import { ZipwoodError } from "../error.js";
import { limits } from "../limits.js";
import { loadEngine } from "../node.js";
import type { BlockInfo, CheckResult, ImportFormat } from "../types.js";
import { isLimit } from "./failure.js";
import { nameOf, readText, warn } from "./io.js";
import { report } from "./report.js";
import { DIAGNOSTICS_SHOWN, type Source, showDiagnostics } from "./show/diagnostics.js";
import { counted } from "./show/text.js";

export interface CommonOptions {
  json?: boolean;
  quiet?: boolean;
  block?: string;
  format?: ImportFormat;
  timeout: number;
  memory?: number;
}

export class Session {
  readonly checked: CheckResult;
  /** Seconds that the engine has worked on the current input. */
  private spent = 0;

  private constructor(
    readonly source: Source,
    readonly options: CommonOptions,
    public document: ZipwoodDocument,
  ) {
    this.checked = document.check();
  }

  static async open(file: string, options: CommonOptions): Promise<Session> {
    const source = { name: nameOf(file), text: await readText(file) };
    return new Session(source, options, await Session.read(source, options));
  }

  private static async read(source: Source, options: CommonOptions): Promise<ZipwoodDocument> {
    // A short `--timeout` is meant for the inputs, and should not keep a large document from being read.
    const seconds = Math.max(options.timeout, limits.seconds);
    return (await loadEngine()).open(source.text, { seconds, megabytes: options.memory, format: options.format });
  }

  nextInput(): void {
    this.spent = 0;
  }

  /** The engine's limit is for each call, and an input may take several, so each gets the time that is left. */
  timed<Result>(call: () => Result): Result {
    const { timeout, memory } = this.options;
    // The engine's first sentence gives the time that was left. What follows it may name the cause.
    const timeUp = (message = ""): ZipwoodError => {
      const cause = message.replace(/^.*?\.(?= |$)/, "");
      return new ZipwoodError(
        "limit",
        `Stopped at the time limit of ${timeout} s.${cause} --timeout raises the limit.`,
      );
    };
    const seconds = timeout - this.spent;
    if (seconds <= 0) throw timeUp();
    this.document.setLimits({ seconds, megabytes: memory });
    const start = performance.now();
    const elapsed = (): number => (performance.now() - start) / 1000;
    try {
      return call();
    } catch (thrown) {
      throw isLimit(thrown) && elapsed() >= seconds ? timeUp(thrown.message) : thrown;
    } finally {
      this.spent += elapsed();
    }
  }

  /** Makes a result, uses it, and closes it. */
  withResult<H extends Handle, Result>(make: (document: ZipwoodDocument) => H, use: (handle: H) => Result): Result {
    const handle = this.timed(() => make(this.document));
    try {
      return this.timed(() => use(handle));
    } finally {
      handle.close();
    }
  }

  /** After a crash the engine's memory cannot be trusted, so the remaining inputs get a new one. */
  async restart(): Promise<void> {
    this.document = await Session.read(this.source, this.options);
  }

  block(name: string): BlockInfo {
    const { blocks } = this.checked;
    const block = blocks.find((candidate) => candidate.name === name.normalize());
    if (block) return block;
    const choice = blocks.length > 0 ? `It has ${blocks.map((other) => other.name).join(", ")}.` : "It has no blocks.";
    throw new ZipwoodError("input", `${this.source.name} has no block named ${name}. ${choice}`);
  }

  /** A sentence on the document's errors, if it has any. */
  fault(): string | undefined {
    const errors = this.checked.diagnostics.filter((diagnostic) => diagnostic.severity === "error");
    const [first] = errors;
    if (!first) return undefined;
    const count = `${this.source.name} has ${counted(errors.length, "error")}.`;
    return this.options.json ? `${count} Line ${first.line}, column ${first.column}: ${first.message}` : count;
  }
}

/** Opens a document that must be free of errors, runs a command on it, and gives the exit status. */
export async function withSession(
  file: string,
  options: CommonOptions,
  command: (session: Session) => Promise<number>,
): Promise<number> {
  const session = await Session.open(file, options);
  const { diagnostics } = session.checked;
  try {
    const fault = session.fault();
    if (fault) throw new ZipwoodError("input", fault, diagnostics);
    if (diagnostics.length > 0 && !options.quiet) {
      await warn(showDiagnostics(session.source, diagnostics, DIAGNOSTICS_SHOWN));
    }
    if (options.block !== undefined) session.block(options.block);
    return await command(session);
  } catch (thrown) {
    return report(thrown, options, session.source);
  }
}
