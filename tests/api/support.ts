import { readFileSync } from "node:fs";
import { loadEngine } from "zipwood";

export const engine = await loadEngine();

export const CATALAN = "S -> S S | a";

export function example(name) {
  return engine.open(readFileSync(new URL(`../../grammars/${name}.zw`, import.meta.url)));
}

/** What the call throws, or nothing. */
export function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
}
