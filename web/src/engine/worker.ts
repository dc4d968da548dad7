/** Holds one document, and the latest handle of each kind made from it. */
import { expose } from "comlink";
import type { Engine, Handle, ZipwoodDocument } from "../../../engine/js/api.js";
import { ZipwoodError } from "../../../engine/js/error.js";
import { createEngine } from "../../../engine/js/index.js";
import { type Part, takeParts } from "./parts.js";
import type { Call, Invocation, Outline, PackedTokens, Reply, WorkerApi } from "./protocol.js";
import { LIMITS, MAX_DIAGNOSTICS } from "./protocol.js";

let engine: Engine;
/** What remains to be sent of the latest result. */
let parts: Part[] = [];
let current: ZipwoodDocument | undefined;
const handles = new Map<string, { args: string; handle: Handle }>();

async function reply<T>(work: () => T | Promise<T>): Promise<Reply<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    return { failure: error instanceof ZipwoodError ? error.kind : "crash", message };
  }
}

function opened(): ZipwoodDocument {
  if (!current) throw new Error("no document is open");
  return current;
}

function invoke(target: object, { method, args }: Invocation): unknown {
  return Reflect.apply(Reflect.get(target, method), target, args);
}

function handleFor(maker: Invocation): Handle {
  const args = JSON.stringify(maker.args);
  const held = handles.get(maker.method);
  if (held?.args === args) return held.handle;
  // Closed first, so that the new one has the whole memory budget.
  held?.handle.close();
  handles.delete(maker.method);
  const handle = invoke(opened(), maker) as Handle;
  handles.set(maker.method, { args, handle });
  return handle;
}

async function answer(call: Call): Promise<Reply<unknown>> {
  const result = await reply(() => invoke(call.maker ? handleFor(call.maker) : opened(), call));
  if ("failure" in result) return result;
  parts = takeParts(result.value);
  return { ...result, parts: parts.length };
}

function open(text: string): void {
  for (const { handle } of handles.values()) handle.close();
  handles.clear();
  current?.close();
  current = undefined;
  current = engine.open(text, LIMITS);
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

function outline(): Outline {
  const check = opened().check();
  const errors = check.diagnostics.filter(({ severity }) => severity === "error");
  const warnings = check.diagnostics.filter(({ severity }) => severity === "warning");
  return {
    ...check,
    diagnostics: [...errors, ...warnings].slice(0, MAX_DIAGNOSTICS),
    errors: errors.length,
    warnings: warnings.length,
    tokens: tokensIn(opened()),
    imported: opened().imported(),
  };
}

function ofOther<T>(text: string, ask: (other: ZipwoodDocument) => T): Promise<Reply<T>> {
  return reply(() => {
    const other = engine.open(text, LIMITS);
    try {
      return ask(other);
    } finally {
      other.close();
    }
  });
}

expose({
  start: (wasm) =>
    reply(async () => {
      engine = await createEngine(wasm);
    }),
  open: (text) => reply(() => open(text)),
  call: answer,
  nextPart: async () => parts.shift(),
  outline: () => reply(outline),
  tokensOf: (text, end) => ofOther(text, (other) => tokensIn(other, end)),
  importOf: (text) =>
    ofOther(text, (other) => ({
      ...other.imported(),
      error: other.check().diagnostics.find(({ severity }) => severity === "error"),
    })),
} satisfies WorkerApi);
