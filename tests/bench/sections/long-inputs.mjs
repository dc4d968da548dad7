import { measure } from "../measure.mjs";
import { zipwood } from "../sides.mjs";
import {
  duration,
  megabytes,
  NONE,
  printComparisonHead,
  printHead,
  printRow,
  printTimes,
  verdict,
  whole,
} from "../tables.mjs";
import { figure } from "../timing.mjs";
import { machines, recursions } from "../workloads/long-inputs.mjs";

const LENGTHS = [10_000, 100_000, 1_000_000];
const COMPARED_LENGTH = 100_000;
const MOST_GROWTH = 12;

const COSTS = [
  { title: "Time", of: (result) => result.forests.warm, format: duration },
  { title: "Held", of: (result) => result.held, format: megabytes },
  { title: "Peak over idle", of: (result) => result.peak - result.idle, format: megabytes },
];

function printGrowthRow(name, length, now, before) {
  const [start, target] = [[name, whole(length)], `${MOST_GROWTH}×`];
  if (now.stopped)
    return printRow([...start, now.stopped, ...Array(2 * COSTS.length - 1).fill(NONE), target, verdict(false)]);
  const growths = before ? COSTS.map(({ of }) => of(now) / of(before)) : [];
  const cells = COSTS.flatMap(({ of, format }, index) => [
    format(of(now)),
    before ? `${figure(growths[index])}×` : NONE,
  ]);
  const judged = before ? [target, verdict(growths.every((growth) => growth <= MOST_GROWTH))] : [NONE, NONE];
  printRow([...start, ...cells, ...judged]);
}

export function printRecursion(bench) {
  const { libmarpa } = bench.peers;
  printComparisonHead(`The forest of ${whole(COMPARED_LENGTH)} words. The grammars go to the general parser. The end of
    the recursion is unseen in \`S -> L a\`, \`L -> A L | ε\`, \`A -> a\`, where one word of lookahead does not help. For
    a machine, libmarpa parses by the grammar whose derivations are its runs, and neither side writes an output.`);
  for (const { name, at, forPeer = at } of [...recursions, ...machines]) {
    const ours = measure(zipwood, at(COMPARED_LENGTH), bench);
    printTimes(name, { ours, peer: libmarpa && measure(libmarpa, forPeer(COMPARED_LENGTH), bench), target: 5 });
  }
}

export function printGrowth(bench) {
  printHead(
    `What ten times the input costs. Times are warm, up to the forest. Held is what the engine has allocated while it
    keeps the forest, and peak over idle is what the process's resident size rose by, with the parser's tables and the
    compiling of WebAssembly. The target bounds all three growths.`,
    ["Work", "Words", ...COSTS.flatMap(({ title }) => [title, "Growth"]), "Target", "Met"],
  );
  for (const { name, at } of [...recursions, ...machines]) {
    let before;
    for (const length of LENGTHS) {
      const now = measure(zipwood, at(length), bench);
      printGrowthRow(name, length, now, before);
      if (now.stopped) break;
      before = now;
    }
  }
}
