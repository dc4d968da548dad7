// Runs the targets of tests/fuzz, one after another. The first fault ends the run, and its text is saved.
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root, run, SetupError, say } from "./shell.mjs";

const FOLDER = "build/sanitize/tests/fuzz";
const DEFAULT_SECONDS = 120;
const SEEDED_RUNS = 500;

const allTargets = () => [...readdirSync(join(root, "tests/fuzz/seeds")), "operations"];

/**
 * @param {string} target
 * @param {string} corpus Where the texts that reach new code are kept.
 * @param {string[]} flags
 */
function runTarget(target, corpus, flags) {
  say(`Fuzzing: ${target}`);
  const findings = `${FOLDER}/findings/${target}/`;
  for (const folder of [corpus, findings]) mkdirSync(join(root, folder), { recursive: true });
  const seeds = ["zw", "operations"].includes(target)
    ? ["tests/fuzz/seeds/zw", "grammars"]
    : [`tests/fuzz/seeds/${target}`];
  // A text has a tenth of a second, so one that takes 20 is in a loop that never asks the budget.
  const limits = ["-max_len=1000", "-timeout=20"];
  const options = [...flags, ...limits, "-dict=tests/fuzz/tokens.dict", `-artifact_prefix=${findings}`];
  run(join(root, FOLDER, "fuzz"), [`--target=${target}`, ...options, corpus, ...seeds]);
}

/** A few mutations of the seeds, from a fixed random seed. */
export function fuzzBriefly() {
  const corpus = `${FOLDER}/scratch`;
  for (const target of allTargets()) {
    rmSync(join(root, corpus), { recursive: true, force: true });
    runTarget(target, corpus, ["-seed=1", `-runs=${SEEDED_RUNS}`, "-verbosity=0"]);
  }
}

/**
 * Checks the options at once, and gives the run that they ask for. It goes on from the corpus of earlier runs.
 * @param {string[]} options Targets, and the seconds for each.
 */
export function fuzzRun(options) {
  const isNumber = (/** @type {string} */ option) => /^[1-9]\d*$/.test(option);
  const named = options.filter((option) => !isNumber(option));
  const unknown = named.find((name) => !allTargets().includes(name));
  if (unknown) throw new SetupError(`There is no fuzz target ${unknown}. Choose from ${allTargets().join(", ")}.`);
  const flags = [`-max_total_time=${options.find(isNumber) ?? DEFAULT_SECONDS}`];
  return () => {
    for (const target of named.length > 0 ? named : allTargets())
      runTarget(target, `${FOLDER}/corpus/${target}`, flags);
  };
}
