// Zipwood's side, through the public API. The protocol is in ../measure.mjs.
// Unlike a peer's, its times include reading the grammar's text, and splitting each input and looking up its words.
import { loadEngine } from "zipwood";
import { timed } from "../timing.mjs";
import { peakBytes, readTask } from "./process.mjs";

/** V8 optimises a WebAssembly function only after it has run for a while. */
const WARM_UP_MILLISECONDS = 400;
const FEWEST_REPEATS = 3;

const engine = await loadEngine();
const idle = peakBytes();
const { text, lines, repeats, patience } = readTask();
const queries = lines.map((line) => line.split("\t")).map(([input, output]) => ({ input, output }));

/** A document prepares its parser at the first parse, so loading ends with a parse of the empty input. */
function load() {
  const document = engine.open(text);
  document.parse({ input: "", output: queries[0].output && "" }).close();
  return document;
}

/** Each run opens the document afresh, so it profits from nothing that an earlier one prepared. */
function run(inspect) {
  const { result: document, milliseconds: loading } = timed(load);
  let forests = 0;
  for (const query of queries) {
    const { result: forest, milliseconds } = timed(() => document.parse(query));
    forests += milliseconds;
    inspect?.(forest);
    forest.close();
  }
  document.close();
  return { loading, forests };
}

function measure() {
  const report = { idle, counts: [] };
  const empty = engine.bytesInUse();
  const cold = run((forest) => {
    if (report.counts.length === queries.length - 1) {
      report.peak = peakBytes();
      report.held = engine.bytesInUse() - empty;
    }
    report.counts.push(forest.summary().derivations);
  });
  const warmAt = performance.now() + WARM_UP_MILLISECONDS - cold.loading - cold.forests;
  while (performance.now() < warmAt) run();
  const warm = [];
  const stopAt = performance.now() + patience;
  while (warm.length < repeats && (warm.length < FEWEST_REPEATS || performance.now() < stopAt)) warm.push(run());
  return { ...report, samples: [cold, ...warm] };
}

try {
  console.log(JSON.stringify(measure()));
} catch (error) {
  if (error.kind !== "limit") throw error;
  console.log(JSON.stringify({ stopped: error.message.split(". ")[0] }));
}
