import { execFileSync } from "node:child_process";
import { isDeepStrictEqual } from "node:util";
import { loadEngine } from "zipwood";
import { COMMAND } from "../sides.mjs";
import { printHead, printRow } from "../tables.mjs";
import { figure, median, timed } from "../timing.mjs";
import { otherWorkloads } from "../workloads/others.mjs";

/** Each run reads the document afresh, so it profits from nothing that an earlier one prepared. */
function timeOnce(engine, { name, text, run, expected }) {
  const { result, milliseconds } = timed(() => {
    const document = engine.open(text);
    try {
      return run(document);
    } finally {
      document.close();
    }
  });
  if (!isDeepStrictEqual(result, expected)) throw new Error(`${name}: wrong answer ${String(result).slice(0, 60)}`);
  return milliseconds;
}

function timeCommand() {
  const call = () => execFileSync(process.execPath, [COMMAND, "parse", "-", "aabb"], { input: "S -> a S b | ε" });
  return timed(call).milliseconds;
}

function printRuns(name, size, runs, timeOne) {
  const times = Array.from({ length: runs }, timeOne);
  printRow([name, size, figure(median(times)), `${figure(Math.min(...times))}–${figure(Math.max(...times))}`]);
}

export async function printOthers({ runs }) {
  printHead(
    `A time covers reading the document, the work, and bringing the answer into JavaScript. There is no warm-up, so the
    first run is usually the slow end of the range.`,
    ["Work", "Size", "Median (ms)", "Range (ms)"],
  );
  for (const workload of otherWorkloads()) {
    const engine = await loadEngine();
    printRuns(workload.name, workload.size, runs, () => timeOnce(engine, workload));
  }
  printRuns("`zipwood parse`, from start to exit", "4 words", runs, timeCommand);
}
