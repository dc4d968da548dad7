// Times the built package on each workload, and prints the table of web/docs/performance.md.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { Command, InvalidArgumentError } from "commander";
import { loadEngine } from "zipwood";
import { printSentences } from "./sentences.mjs";
import { figure, median, timed } from "./timing.mjs";
import { atisWorkload, generatedWorkloads } from "./workloads.mjs";

function runCount(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number, 1 or more.");
  return Number(text);
}

const options = new Command("npm run bench --")
  .option("--atis <path>", "NLTK's atis.cfg, with atis_sentences.txt beside it")
  .option("--only <text>", "the workloads whose name holds this", "")
  .option("--runs <n>", "how often each is run", runCount, 5)
  .parse()
  .opts();

/** Each run reads the document afresh, so it profits from nothing that an earlier one prepared. */
function timeOnce(engine, { text, run, expected }) {
  const { result, milliseconds } = timed(() => {
    const document = engine.open(text);
    try {
      return run(document);
    } finally {
      document.close();
    }
  });
  if (!isDeepStrictEqual(result, expected)) throw new Error(`wrong answer ${String(result).slice(0, 60)}`);
  return milliseconds;
}

function printRow(name, size, measure) {
  let cells;
  try {
    const times = Array.from({ length: options.runs }, measure);
    cells = `${figure(median(times))} | ${figure(Math.min(...times))}–${figure(Math.max(...times))}`;
  } catch (error) {
    cells = `failed | ${error.message.split("\n")[0]}`;
    process.exitCode = 1;
  }
  console.log(`| ${name} | ${size} | ${cells} |`);
}

function timeCommand() {
  const command = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));
  const call = () => execFileSync(process.execPath, [command, "parse", "-", "aabb"], { input: "S -> a S b | ε" });
  return timed(call).milliseconds;
}

const wanted = (name) => name.toLowerCase().includes(options.only.toLowerCase());
const workloads = generatedWorkloads();
// npm runs scripts from the project's root, and keeps the caller's folder in INIT_CWD.
if (options.atis) workloads.unshift(atisWorkload(resolve(process.env.INIT_CWD ?? ".", options.atis)));

console.log(`\n${cpus()[0]?.model}, ${cpus().length} cores, Node.js ${process.versions.node}, ${options.runs} runs\n`);
console.log("| Workload | Size | Median (ms) | Range (ms) |\n|---|---|--:|--:|");
for (const workload of workloads.filter(({ name }) => wanted(name))) {
  const engine = await loadEngine();
  printRow(workload.name, workload.size, () => timeOnce(engine, workload));
}
const startUp = "`zipwood parse`, from start to exit";
if (wanted(startUp)) printRow(startUp, "4 words", timeCommand);
if (wanted("sentences")) printSentences(await loadEngine(), options.runs);
