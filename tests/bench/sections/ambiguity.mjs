import { measure } from "../measure.mjs";
import { zipwood } from "../sides.mjs";
import { megabytes, printComparison, printComparisonHead, printTimes } from "../tables.mjs";
import { catalan } from "../workloads/polynomials.mjs";

function measureBoth(peer, workload, bench) {
  return { ours: measure(zipwood, workload, bench), peer: peer && measure(peer, workload, bench) };
}

export function printAmbiguity(bench) {
  printComparisonHead(`\`S -> S S | a\`, checked against the Catalan numbers. Memory is the peak resident size of a fresh
    process that has built the forest, with its runtime; idle is the same before it reads the grammar. nearley has no
    packed forest, and builds every tree.`);
  const long = measureBoth(bench.peers.libmarpa, catalan(400), bench);
  printTimes("Forest of 400 words", { ...long, target: 10 });
  printComparison("Peak memory", { ...long, figureOf: (side) => side.peak, format: megabytes, target: 4 });
  printComparison("Idle memory", { ...long, figureOf: (side) => side.idle, format: megabytes });
  if (bench.peers.nearley) printTimes("14 words", measureBoth(bench.peers.nearley, catalan(14), bench));
}
