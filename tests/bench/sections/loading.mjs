import { measure } from "../measure.mjs";
import { zipwood } from "../sides.mjs";
import { printComparisonHead, printTimes, whole } from "../tables.mjs";
import { atis, LARGE_SHAPE, largeLayered, largeRecursive } from "../workloads/large-grammars.mjs";

function printLoad(work, given, target, bench) {
  const { libmarpa } = bench.peers;
  const ours = measure(zipwood, given, bench);
  const peer = libmarpa && measure(libmarpa, { counts: ours.counts, ...given }, bench);
  printTimes(work, { ours, peer, part: "whole", target });
}

function withShortestAccepted(workload) {
  const accepted = workload.inputs.filter((_, index) => workload.counts[index] !== "0");
  const [shortest] = accepted.toSorted((a, b) => a.length - b.length);
  const count = workload.counts[workload.inputs.indexOf(shortest)];
  return { file: "atis-loading.cfg", text: workload.text, inputs: [shortest], counts: [count] };
}

export function printLoading(bench) {
  const { rules, phrases, tags, words } = LARGE_SHAPE;
  printComparisonHead(`Up to the forest of one short sentence, so that nothing put off until the first parse is left out.
    Zipwood starts from the text. libmarpa starts from rules that are already numbers, and its time depends much on the
    grammar's shape, so two are generated, each with ${whole(phrases + tags)} nonterminals and ${whole(words)} words. In the layered
    one a phrase holds only the phrases just below it. In the recursive one it may hold any, as in a treebank.`);
  printLoad(`${whole(rules)} rules, layered`, largeLayered(), 20, bench);
  printLoad(`${whole(rules)} rules, recursive`, largeRecursive(), 20, bench);
  if (bench.atis) printLoad("ATIS", withShortestAccepted(atis(bench.atis)), undefined, bench);
}
