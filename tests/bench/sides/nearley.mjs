// nearley's side. The protocol is in ../measure.mjs. It is slow, so it runs once.
// It has no packed forest: its result is the list of all trees, which share their subtrees.
import nearley from "nearley";
import { timed } from "../timing.mjs";
import { peakBytes, readTask } from "./process.mjs";

const symbolOf = (text) => (text.startsWith('"') ? { literal: text.slice(1, -1) } : text);

/** The rules as nearleyc would write them. */
function rulesOf(line) {
  const [name, body] = line.split(" -> ");
  return body.split("|").map((alternative) => ({ name, symbols: (alternative.match(/\S+/g) ?? []).map(symbolOf) }));
}

const idle = peakBytes();
const { text, lines } = readTask();
const rules = text.trim().split("\n").flatMap(rulesOf);
const inputs = lines.map((line) => line.split(" "));
const loading = timed(() => nearley.Grammar.fromCompiled(rules));
const parsing = timed(() => inputs.map((words) => new nearley.Parser(loading.result).feed(words).results.length));
const samples = [{ loading: loading.milliseconds, forests: parsing.milliseconds }];
console.log(JSON.stringify({ idle, peak: peakBytes(), counts: parsing.result, samples }));
