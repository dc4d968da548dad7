import { measure } from "../measure.mjs";
import { zipwood } from "../sides.mjs";
import { printComparisonHead, printTimes, whole } from "../tables.mjs";
import { atis, thirtyThousandRules } from "../workloads/large-grammars.mjs";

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
  const workload = thirtyThousandRules();
  const { rules, phrases, tags, words } = workload.shape;
  printComparisonHead(`Up to the forest of one short sentence, so that nothing put off until the first parse is left out.
    Zipwood starts from the text. libmarpa starts from rules that are already numbers, and its time depends much on the
    grammar's shape. The generated grammar has ${whole(phrases + tags)} nonterminals and ${whole(words)} words.`);
  printLoad(`${whole(rules)} generated rules`, workload, 20, bench);
  if (bench.atis) printLoad("ATIS", withShortestAccepted(atis(bench.atis)), undefined, bench);
}
