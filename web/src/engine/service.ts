/** What a worker does: it holds one document, and the latest handle of each kind made from it. */
import { transfer } from "comlink";
import starter from "#starter-module";
import whole from "#wasm-module";
import type { Engine, Handle, ZipwoodDocument } from "../../../engine/js/api.js";
import { ZipwoodError } from "../../../engine/js/error.js";
import { startEngine } from "../../../engine/js/handles.js";
import type { Limits } from "../../../engine/js/types.js";
import { type Part, takeParts } from "./parts.js";
import type { Call, Invocation, Module, OtherImport, Outline, PackedTokens, Reply, WorkerApi } from "./protocol.js";
import { holdPulse } from "./pulse.js";

const LOADERS = { starter, whole };

/** More than this many problems are counted, not listed. */
const MAX_DIAGNOSTICS = 200;

class Lacking extends Error {}

async function reply<T>(work: () => T | Promise<T>): Promise<Reply<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    if (error instanceof Lacking) return { failure: "lacking", message };
    return { failure: error instanceof ZipwoodError ? error.kind : "crash", message };
  }
}

function present<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`there is no ${what}`);
  return value;
}

function invoke(target: object, { method, args }: Invocation): unknown {
  if (!(method in target)) throw new Lacking(`there is no method ${method}`);
  return Reflect.apply(Reflect.get(target, method), target, args);
}

/** Those that start before `end`. */
function tokensIn(document: ZipwoodDocument, end = Infinity): PackedTokens {
  const packed = new Uint32Array(document.packedTokens());
  let offset = 0;
  for (let at = 0; at < packed.length; at += 3) {
    offset += packed[at] ?? 0;
    if (offset >= end) return packed.slice(0, at);
    packed[at] = offset;
    offset += packed[at + 1] ?? 0;
    packed[at + 1] = offset;
  }
  return packed;
}

function outlineOf(document: ZipwoodDocument): Outline {
  const check = document.check();
  const errors = check.diagnostics.filter(({ severity }) => severity === "error");
  const warnings = check.diagnostics.filter(({ severity }) => severity === "warning");
  return {
    ...check,
    diagnostics: [...errors, ...warnings].slice(0, MAX_DIAGNOSTICS),
    errors: errors.length,
    warnings: warnings.length,
    tokens: tokensIn(document),
    imported: document.imported(),
  };
}

export class Service implements WorkerApi {
  engine?: Engine;
  private limits?: Limits;
  private document?: ZipwoodDocument;
  private readonly handles = new Map<string, { args: string; handle: Handle }>();
  /** What remains to be sent of the latest result. */
  private parts: Iterator<Part, undefined> = [].values();

  async start(module: Module): Promise<Reply<string | undefined>> {
    const [pulse, moved] = await Promise.all([holdPulse(), this.move(module)]);
    return "failure" in moved ? moved : { value: pulse };
  }

  move({ name, wasm }: Module): Promise<Reply<void>> {
    return reply(async () => {
      this.closeAll();
      this.engine = await startEngine(LOADERS[name], wasm);
    });
  }

  open(text: string, limits: Limits): Promise<Reply<void>> {
    return reply(() => {
      this.closeAll();
      this.limits = limits;
      this.document = this.read(text);
    });
  }

  call(call: Call): Promise<Reply<unknown>> {
    return this.inParts(() => invoke(call.maker ? this.handleFor(call.maker) : this.opened, call));
  }

  async nextPart(): Promise<Part | undefined> {
    return this.parts.next().value;
  }

  async outline(): Promise<Reply<Outline>> {
    const result = await this.inParts(() => outlineOf(this.opened));
    return "value" in result ? transfer(result, [result.value.tokens.buffer]) : result;
  }

  tokensOf(text: string, end: number): Promise<Reply<PackedTokens>> {
    return this.ofOther(text, (other) => tokensIn(other, end));
  }

  importOf(text: string): Promise<Reply<OtherImport>> {
    return this.ofOther(text, (other) => ({
      ...other.imported(),
      error: other.check().diagnostics.find(({ severity }) => severity === "error"),
    }));
  }

  private get opened(): ZipwoodDocument {
    return present(this.document, "open document");
  }

  private closeAll(): void {
    for (const { handle } of this.handles.values()) handle.close();
    this.handles.clear();
    this.document?.close();
    this.document = undefined;
  }

  private read(text: string): ZipwoodDocument {
    // The starter module gives nothing for a text in another tool's format.
    const document: ZipwoodDocument | undefined = present(this.engine, "engine").open(text, this.limits);
    if (!document) throw new Lacking("there is no reader for this format");
    return document;
  }

  private async inParts<T>(work: () => T): Promise<Reply<T>> {
    const result = await reply(work);
    if ("failure" in result) return result;
    const parts = takeParts(result.value);
    this.parts = parts.values();
    return { ...result, parts: parts.length };
  }

  private handleFor(maker: Invocation): Handle {
    const args = JSON.stringify(maker.args);
    const held = this.handles.get(maker.method);
    if (held?.args === args) return held.handle;
    // Closed first, so that the new one has the whole memory budget.
    held?.handle.close();
    this.handles.delete(maker.method);
    const handle = invoke(this.opened, maker) as Handle;
    this.handles.set(maker.method, { args, handle });
    return handle;
  }

  private ofOther<T>(text: string, ask: (other: ZipwoodDocument) => T): Promise<Reply<T>> {
    return reply(() => {
      const other = this.read(text);
      try {
        return ask(other);
      } finally {
        other.close();
      }
    });
  }
}
