import { measure, measureProcess } from "../measure.mjs";
import { zipwood } from "../sides.mjs";
import { printComparison, printComparisonHead, printTimes } from "../tables.mjs";
import { atis, likeAtis } from "../workloads/large-grammars.mjs";

const STAND_IN = `**This is not ATIS**, which \`--atis\` would name, but a generated grammar with as many rules.
  Every sentence must be accepted, and the peers' counts must equal ours.`;

export function printAtis(bench) {
  const { libmarpa, nltk } = bench.peers;
  const given = bench.atis ? atis(bench.atis) : likeAtis();
  printComparisonHead(`${bench.atis ? "Every side's counts are checked against the published ones." : STAND_IN}
    A whole process starts, reads the grammar, parses and counts: ours is \`zipwood parse --inputs --json\`, and a peer's
    is its script, which counts on the peer's forest in Perl or Python. NLTK runs its left-corner chart parser.`);

  const ours = measure(zipwood, given, bench);
  const workload = { counts: ours.counts, ...given };
  const forests = `Forests of ${workload.inputs.length} sentences`;
  printTimes(forests, { ours, peer: libmarpa && measure(libmarpa, workload, bench), target: 10 });
  // NLTK runs once, so the same process gives both of its figures.
  const python = nltk && measure(nltk, workload, bench);
  if (python) printTimes(forests, { ours, peer: python });

  const process = { ours: measureProcess(zipwood, workload, bench), figureOf: (side) => side.lifetime };
  const perl = libmarpa && measureProcess(libmarpa, workload, bench);
  printComparison("Whole process", { ...process, peer: perl, target: 5 });
  if (python) printComparison("Whole process", { ...process, peer: python });
}
