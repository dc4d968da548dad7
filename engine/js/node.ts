/** The package's entry under Node, where the WebAssembly can be read from disk. */
import { readFileSync } from "node:fs";
import { createEngine, type Engine } from "./index.js";

export * from "./index.js";

let compiled: Promise<WebAssembly.Module> | undefined;

/** A new engine with memory of its own. The WebAssembly is compiled once, however many there are. */
export async function loadEngine(): Promise<Engine> {
  compiled ??= WebAssembly.compile(readFileSync(new URL(import.meta.resolve("#wasm-binary"))));
  return createEngine(await compiled);
}
