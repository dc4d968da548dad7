import instantiate from "#wasm-module";
import type { Engine } from "./api.js";
import { startEngine } from "./handles.js";

/** Each engine has a memory of its own. */
export function createEngine(wasm: WebAssembly.Module): Promise<Engine> {
  return startEngine(instantiate, wasm);
}
