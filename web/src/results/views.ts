/** The tabs, and the blocks that each of them fits. */
import type { BlockProps, View } from "../pictures/contract.js";
import { isSource, partnersOf } from "../state/run.js";
import { deferred } from "../ui/deferred.js";

const DERIVATION: View = {
  name: "Derivation",
  hint: "How the rules derive the input, as a tree and step by step",
  needs: "accepted",
  Component: deferred(() => import("../pictures/derivation/index.js")),
};
const ZIPPER: View = {
  name: "Zipper",
  hint: "The input, read from both ends inwards",
  needs: "parsed",
  Component: deferred(() => import("../pictures/zipper/index.js")),
};
const REGISTERS: View = {
  name: "Registers",
  hint: "What the registers hold after each word",
  needs: "parsed",
  Component: deferred(() => import("../pictures/registers/index.js")),
};
const ORIGINS: View = {
  name: "Origins",
  hint: "Which input word each output word comes from",
  needs: "accepted",
  Component: deferred(() => import("../pictures/origins/index.js")),
};
const STATES: View = {
  name: "States",
  hint: "The machine as a diagram",
  needs: "parsed",
  Component: deferred(() => import("../pictures/states/index.js")),
};
const FOREST: View = {
  name: "Forest",
  hint: "All the derivations at once, with their common parts shared",
  needs: "accepted",
  Component: deferred(() => import("../pictures/forest/index.js")),
};
const READINGS: View = {
  name: "Readings",
  hint: "All the readings at once, to be narrowed by clicking",
  needs: "transferred",
  Component: deferred(() => import("../pictures/readings/index.js")),
};
const TRANSFER: View = {
  name: "Transfer",
  hint: "How the rules turn source readings into target readings",
  needs: "transferred",
  Component: deferred(() => import("../pictures/transfer/index.js")),
};
const PASSES: View = {
  name: "Passes",
  hint: "The transfer algorithm, a step at a time",
  needs: "transferred",
  Component: deferred(() => import("../pictures/passes/index.js")),
};
const STRINGS: View = {
  name: "Strings",
  hint: "The shortest strings of the language",
  needs: "block",
  Component: deferred(() => import("./strings.js")),
};
const BATCH: View = {
  name: "Batch",
  hint: "Run a list of inputs",
  needs: "block",
  Component: deferred(() => import("../batch/index.js")),
};
const CONVERT: View = {
  name: "Convert",
  hint: "Turn this block into another form",
  needs: "block",
  Component: deferred(() => import("../convert/index.js")),
};

/** The one that shows the block best comes first. */
export function viewsFor({ reading, block }: BlockProps): View[] {
  const common = [...(block.origins ? [ORIGINS] : []), FOREST, STRINGS, BATCH, CONVERT];
  const transferring = [READINGS, TRANSFER, PASSES];
  const paired = partnersOf(reading, block).length > 0;
  switch (block.kind) {
    case "grammar":
    case "transduction":
      return [DERIVATION, ...(block.linear ? [ZIPPER] : []), ...common];
    case "zipper":
      return [ZIPPER, STATES, ...common];
    case "fst":
      return [STATES, ZIPPER, ...common];
    case "sst":
      return [REGISTERS, STATES, ...common];
    case "packed":
      return paired ? transferring : [...(isSource(block) ? [READINGS] : []), FOREST];
    case "analysis":
      return [...(paired ? transferring : [READINGS]), DERIVATION, FOREST, STRINGS, BATCH];
    case "transfer":
      return transferring;
  }
}
