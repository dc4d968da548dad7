/** The package's entry under Node, where the WebAssembly can be read from disk. */
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { createEngine, type Engine } from "./index.js";

export * from "./index.js";

let compiled: Promise<WebAssembly.Module> | undefined;

/** A new engine with memory of its own. The WebAssembly is compiled once, however many there are. */
export async function loadEngine(): Promise<Engine> {
  compiled ??= readFile(createRequire(import.meta.url).resolve("#wasm-binary")).then(WebAssembly.compile);
  return createEngine(await compiled);
}
