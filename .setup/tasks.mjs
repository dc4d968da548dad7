// What each npm script does.
import { realpathSync } from "node:fs";
import { bundleCommand, bundleSite, compile, configure, jobs, runPackage } from "./build.mjs";
import { fuzzBriefly, fuzzRun } from "./fuzz.mjs";
import { lint } from "./lint.mjs";
import { provideNpmPackages } from "./npm.mjs";
import { root, run, SetupError, say } from "./shell.mjs";
import { findChromium, needs, provide } from "./system.mjs";

const forWasm = [needs.cmake, needs.make, needs.emscripten, needs.boost];
const forNative = [needs.compiler, needs.doctest];
const forSanitize = [needs.sanitizers, needs.doctest];

function build() {
  provide(forWasm);
  provideNpmPackages();
  compile("wasm");
  bundleCommand();
  bundleSite();
}

/** @param {"native" | "sanitize"} target */
function testEngine(target) {
  compile(target);
  say("Testing the engine");
  const options = ["--output-on-failure", "--no-tests=error", "--parallel", String(jobs)];
  run("ctest", ["--test-dir", `build/${target}`, ...options]);
}

/** npm prepares a package to pack it or to install it elsewhere, but also at each `npm install` or `npx` inside it. */
function isBeingPacked() {
  const { npm_command: command = "", npm_config_local_prefix: project } = process.env;
  return ["pack", "publish"].includes(command) || !project || realpathSync(project) !== realpathSync(root);
}

/** @type {Record<string, (options: string[]) => void | Promise<void>>} */
const tasks = {
  build,

  prepare() {
    if (isBeingPacked()) build();
  },

  bundle() {
    provideNpmPackages();
    bundleCommand();
    bundleSite();
  },

  async start(options) {
    build();
    // Serving from this process lets whoever stops `npm start` stop the server with it.
    process.argv.splice(2, Infinity, "serve", ...options);
    await import(new URL("../dist/cli/main.js", import.meta.url).href);
  },

  test(options) {
    const forVitest = options.filter((option) => option !== "--sanitize");
    const sanitize = forVitest.length < options.length;
    provide([...forWasm, ...(sanitize ? forSanitize : forNative), needs.chromium, needs.fonts]);
    build();
    testEngine(sanitize ? "sanitize" : "native");
    if (sanitize) fuzzBriefly();
    say("Testing the API, the command line and the site");
    process.env.CHROMIUM = findChromium();
    runPackage("vitest", "vitest", ["run", "--config", "tests/vitest.config.ts", ...forVitest]);
  },

  fuzz(options) {
    const fuzz = fuzzRun(options);
    provide([needs.cmake, needs.make, needs.boost, ...forSanitize]);
    compile("sanitize", "fuzz");
    fuzz();
  },

  async lint(names) {
    provide([...forWasm, ...forNative, needs.clangFormat, needs.clangTidy]);
    provideNpmPackages();
    configure("native");
    await lint(names);
  },

  bench(options) {
    provide([...forWasm, needs.chromium]);
    build();
    process.env.CHROMIUM = findChromium();
    try {
      provide(options.includes("--no-peers") ? [] : [needs.libmarpa, needs.nltk]);
    } catch (error) {
      // The benchmark skips what is missing.
      if (!(error instanceof SetupError)) throw error;
      console.error(error.message);
    }
    run(process.execPath, ["tests/bench/main.mjs", ...options]);
  },
};

/**
 * @param {string} name
 * @param {string[]} options
 */
export async function runTask(name, options) {
  const task = tasks[name];
  if (!task) throw new SetupError(`Name a task: ${Object.keys(tasks).join(", ")}.`);
  await task(options);
}
