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

function printGrowthRow(name, length, now, before) {
  const start = [name, whole(length)];
  if (now.stopped) return printRow([...start, now.stopped, ...Array(4).fill(NONE), `${MOST_GROWTH}×`, verdict(false)]);
  const growth = before ? [now.forests.warm / before.forests.warm, now.held / before.held] : [];
  const [slower = NONE, larger = NONE] = growth.map((factor) => `${figure(factor)}×`);
  const judged = before ? [`${MOST_GROWTH}×`, verdict(growth.every((factor) => factor <= MOST_GROWTH))] : [NONE, NONE];
  printRow([...start, duration(now.forests.warm), slower, megabytes(now.held), larger, megabytes(now.peak), ...judged]);
}

export function printRecursion(bench) {
  const { libmarpa } = bench.peers;
  printComparisonHead(`The forest of ${whole(COMPARED_LENGTH)} words, by the general parser. The end of the recursion is
    unseen in \`S -> L a\`, \`L -> A L | ε\`, \`A -> a\`, where one word of lookahead does not help.`);
  for (const { name, at } of recursions) {
    const workload = at(COMPARED_LENGTH);
    const ours = measure(zipwood, workload, bench);
    printTimes(name, { ours, peer: libmarpa && measure(libmarpa, workload, bench), target: 5 });
  }
}

export function printGrowth(bench) {
  printHead(
    `What ten times the input costs. Times are warm, up to the forest. Held is what the engine has allocated while it
    keeps the forest, and peak is the resident size of the whole process. The target bounds both growths.`,
    ["Work", "Words", "Time", "Growth", "Held", "Growth", "Peak", "Target", "Met"],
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
