// Measures the built package beside its peers, and prints the tables of web/docs/performance.md.
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { CAP_SECONDS, PATIENCE_SECONDS } from "./measure.mjs";
import { printPage } from "./page.mjs";
import { printAmbiguity } from "./sections/ambiguity.mjs";
import { printAtis } from "./sections/atis.mjs";
import { printExponents } from "./sections/exponents.mjs";
import { printLoading } from "./sections/loading.mjs";
import { printGrowth, printRecursion } from "./sections/long-inputs.mjs";
import { printOthers } from "./sections/others.mjs";
import { printSentences } from "./sections/sentences.mjs";
import { findPeers } from "./sides.mjs";

const SECTIONS = {
  ATIS: printAtis,
  Loading: printLoading,
  Ambiguity: printAmbiguity,
  Recursion: printRecursion,
  Growth: printGrowth,
  Exponents: printExponents,
  Others: printOthers,
  Sentences: printSentences,
  Page: ({ runs }) => printPage(runs),
};
const TITLES = Object.keys(SECTIONS);

function runCount(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number, 1 or more.");
  return Number(text);
}

function titlesHolding(text) {
  return text.split(",").flatMap((part) => {
    const titles = TITLES.filter((title) => title.toLowerCase().includes(part.trim().toLowerCase()));
    if (titles.length === 0) throw new InvalidArgumentError(`The sections are ${TITLES.join(", ")}.`);
    return titles;
  });
}

// npm runs scripts from the project's root, and keeps the caller's folder in INIT_CWD.
const callersPath = (path) => resolve(process.env.INIT_CWD ?? ".", path);

const options = new Command("npm run bench --")
  .option("--atis <path>", "NLTK's atis.cfg, with atis_sentences.txt beside it", callersPath)
  .option(
    "--only <text>",
    `sections, by parts of their titles with commas between: ${TITLES.join(", ")}`,
    titlesHolding,
  )
  .option("--runs <n>", "how often each is run", runCount, 5)
  .option("--no-peers", "measure Zipwood alone")
  .option("--keep <folder>", "leave the grammars and inputs there, for profiling", callersPath)
  .parse()
  .opts();

console.log(`
${cpus()[0]?.model}, ${cpus().length} cores, Node.js ${process.versions.node}.

Each side runs in a fresh process, on the same grammar and inputs, and its counts of derivations are checked.
A forest's time leaves out loading, counting and freeing. Ours includes splitting the input and looking up its words;
a peer's does not. Cold is the first run in the process. Warm is the median of up to ${options.runs} later runs, each on a grammar
loaded afresh; a peer gets its first run if that was faster. A peer that takes over ${PATIENCE_SECONDS} s runs once, and a process is
stopped after ${CAP_SECONDS} s. A ratio is the peer's figure over ours.`);

const peers = options.peers ? findPeers() : {};
const folder = options.keep ?? mkdtempSync(join(tmpdir(), "zipwood-bench-"));
mkdirSync(folder, { recursive: true });
for (const title of TITLES.filter((title) => options.only?.includes(title) ?? true)) {
  console.log(`\n## ${title}`);
  try {
    await SECTIONS[title]({ atis: options.atis, runs: options.runs, peers, folder });
  } catch (error) {
    // A missed target is a result, but a wrong answer is a failure.
    console.log(`\n**Failed.** ${error.message}`);
    process.exitCode = 1;
  }
}
if (!options.keep) rmSync(folder, { recursive: true });
