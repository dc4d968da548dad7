// Runs one side on one workload, in a fresh process, and checks its answers.
//
// A workload is { file, text, inputs, counts }. Without `counts`, every input must be accepted.
//
// A side is called as `SCRIPT GRAMMAR INPUTS REPEATS PATIENCE`. A run loads the grammar and builds the forest of each
// line of INPUTS. After the first run, it does up to REPEATS more, and gives up on those after PATIENCE milliseconds.
// It prints one JSON object:
//   samples  each run's `loading` and `forests`, in milliseconds; counting and freeing are in neither
//   counts   the derivations of each input, from the first run
//   idle     peak resident bytes once the runtime and the parser's library are loaded
//   peak     the same once the first run's last forest is built, before it is counted
//   held     the bytes that the engine then holds (Zipwood only)
//   stopped  in place of all these, the limit that was reached
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { COMMAND, zipwood } from "./sides.mjs";
import { median, timed } from "./timing.mjs";

export const CAP_SECONDS = 60;
export const PATIENCE_SECONDS = 3;
const PATIENCE = 1000 * PATIENCE_SECONDS;

/** libmarpa's trees are counted in floating point, and so a peer's count is a number. Zipwood's is exact, as text. */
function agrees(count, expected) {
  if (expected === undefined) return count !== "0" && count !== 0;
  if (typeof count === "string") return count === String(expected);
  return Math.abs(count - Number(expected)) <= 1e-11 * Number(expected);
}

function check(name, { file, inputs, counts: expected }, counts) {
  const wrong = inputs.findIndex((_, index) => !(index in counts && agrees(counts[index], expected?.[index])));
  if (wrong < 0) return;
  const [found, wanted] = [counts[wrong], expected?.[wrong] ?? "some"].map((count) => String(count).slice(0, 40));
  throw new Error(`${name} finds ${found} derivations for input ${wrong + 1} of ${file}, which has ${wanted}.`);
}

function writeFiles({ file, text, inputs }, folder) {
  const paths = [join(folder, file), join(folder, file.replace(/\.\w+$/, ".txt"))];
  writeFileSync(paths[0], `${text}\n`);
  writeFileSync(paths[1], `${inputs.join("\n")}\n`);
  return paths;
}

/** What a program prints and how long it lives, or why it `stopped`. */
function launch(program, args) {
  const options = { encoding: "utf8", timeout: 1000 * CAP_SECONDS, killSignal: "SIGKILL", maxBuffer: 2 ** 28 };
  const { result, milliseconds } = timed(() => spawnSync(program, args, options));
  if (result.error?.code === "ETIMEDOUT") return { stopped: `over ${CAP_SECONDS} s` };
  if (result.signal) return { stopped: `ended by ${result.signal}` };
  if (result.status !== 0) throw new Error(`${args[0]} failed: ${result.error?.message ?? result.stderr}`);
  return { output: result.stdout, lifetime: milliseconds };
}

/** A peer's `warm` is the better of its first run and the median of the rest, if there are any. */
function timesOf(side, samples, part) {
  const [cold, ...later] = samples.map(part);
  const warm = median(later) ?? cold;
  return { cold, warm: side === zipwood ? warm : Math.min(cold, warm) };
}

/** The side's report with its `name`, and the `cold` and `warm` times of its `forests` and of the `whole` run. */
export function measure(side, workload, { runs, folder }) {
  const { name, program, script } = side;
  const { output, lifetime, stopped } = launch(program, [script, ...writeFiles(workload, folder), runs, PATIENCE]);
  const report = stopped ? { stopped } : JSON.parse(output);
  if (report.stopped) return { name, stopped: report.stopped };
  check(name, workload, report.counts);
  const forests = timesOf(side, report.samples, (sample) => sample.forests);
  const whole = timesOf(side, report.samples, (sample) => sample.loading + sample.forests);
  return { ...report, name, lifetime, forests, whole };
}

function runCommand(workload, folder) {
  const [grammar, inputs] = writeFiles(workload, folder);
  const { output, ...outcome } = launch(process.execPath, [COMMAND, "parse", grammar, "--inputs", inputs, "--json"]);
  if (outcome.stopped) return outcome;
  const answers = output.trim().split("\n").map(JSON.parse);
  const counts = answers.map((answer) => answer.derivations);
  check("zipwood parse", workload, counts);
  return outcome;
}

/** The median `lifetime` of a process that loads, parses and counts. Zipwood's is its command line. */
export function measureProcess(side, workload, { runs, folder }) {
  const lifetimes = [];
  const stopAt = performance.now() + PATIENCE;
  while (lifetimes.length < runs && performance.now() < stopAt) {
    const once = side === zipwood ? runCommand(workload, folder) : measure(side, workload, { runs: 0, folder });
    if (once.stopped) return { name: side.name, stopped: once.stopped };
    lifetimes.push(once.lifetime);
  }
  return { name: side.name, lifetime: median(lifetimes) };
}
