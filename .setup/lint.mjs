// Formatters, linters and the type checker, over all the code. Every check runs even if an earlier one fails.
import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { jobs, runPackage } from "./build.mjs";
import { outputOf, root, run, SetupError, say } from "./shell.mjs";
import { needs } from "./system.mjs";

/** @param {RegExp} pattern */
function sources(pattern) {
  return ["engine", "tests"]
    .flatMap((top) => readdirSync(join(root, top), { recursive: true, encoding: "utf8" }).map((at) => join(top, at)))
    .filter((path) => pattern.test(path))
    .sort();
}

/** The bindings are in no native build, so they are read with the flags that Emscripten gives its own compiler. */
function emscriptenFlags() {
  const flags = outputOf("em++", ["--cflags", "-fwasm-exceptions"]).trim().split(/\s+/);
  return ["--", ...flags, "-std=c++20", `-I${join(root, "engine")}`, "-isystem", "build/native/include"];
}

/**
 * @param {string[]} args
 * @returns {Promise<boolean>}
 */
function passesTidy(args) {
  return new Promise((resolve) => {
    execFile(String(needs.clangTidy.find()), args, { cwd: root, maxBuffer: 2 ** 26 }, (error, findings, notes) => {
      if (error) console.error(findings + notes || error.message);
      resolve(!error);
    });
  });
}

async function clangTidy() {
  const waiting = sources(/\.cpp$/);
  const bindingFlags = emscriptenFlags();
  /** @type {string[]} */
  const failed = [];
  const work = async () => {
    for (let file = waiting.shift(); file; file = waiting.shift()) {
      const flags = file.startsWith(join("engine", "bindings")) ? bindingFlags : ["-p", "build/native"];
      if (!(await passesTidy(["--quiet", file, ...flags]))) failed.push(file);
    }
  };
  await Promise.all(Array.from({ length: jobs }, work));
  if (failed.length > 0) throw new SetupError(`clang-tidy found faults in ${failed.sort().join(", ")}`);
}

/** @type {Record<string, () => void | Promise<void>>} */
const checks = {
  "clang-format": () => run(String(needs.clangFormat.find()), ["--dry-run", "--Werror", ...sources(/\.[ch]pp$/)]),
  "clang-tidy": clangTidy,
  biome: () => runPackage("@biomejs/biome", "biome", ["ci", "--error-on-warnings", "."]),
  types: () => run("npm", ["run", "--silent", "types"]),
};

/** @param {string[]} names The checks to run; all of them if there are none. */
export async function lint(names) {
  const failed = [];
  for (const name of names.length > 0 ? names : Object.keys(checks)) {
    const check = checks[name];
    if (!check) throw new SetupError(`There is no check ${name}. Choose from ${Object.keys(checks).join(", ")}.`);
    say(`Checking: ${name}`);
    try {
      await check();
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      console.error(error.message);
      failed.push(name);
    }
  }
  if (failed.length > 0) throw new SetupError(`These checks failed: ${failed.join(", ")}`);
}
