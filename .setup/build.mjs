// The three builds: the engine as WebAssembly, the engine's native tests, and the JavaScript around the first.
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism, totalmem } from "node:os";
import { delimiter, join } from "node:path";
import { root, run, SetupError, say, which } from "./shell.mjs";
import { findBoost, needs } from "./system.mjs";

/** A compiler that is reading Boost.Spirit can take most of 2 GB. */
export const jobs = Math.max(1, Math.min(availableParallelism(), Math.floor(totalmem() / 2 ** 31)));

/**
 * Runs the command of an installed npm package.
 * @param {string} name
 * @param {string} command
 * @param {string[]} args
 */
export function runPackage(name, command, args) {
  const folder = join(root, "node_modules", name);
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  run(process.execPath, [join(folder, bin[command]), ...args]);
}

/** @typedef {"wasm" | "native" | "sanitize"} Target */

/** @param {Target} target */
export function configure(target) {
  const folder = `build/${target}`;
  const generated = ["Makefile", "build.ninja"].some((file) => existsSync(join(root, folder, file)));
  if (generated) return;
  const generator = existsSync(join(root, folder, "CMakeCache.txt")) || !which("ninja") ? [] : ["-G", "Ninja"];
  const args = ["-S", ".", "-B", folder, ...generator, `-DZIPWOOD_BOOST_DIR=${findBoost()}`];
  if (target === "sanitize") args.push("-DZIPWOOD_SANITIZE=ON", `-DCMAKE_CXX_COMPILER=${needs.sanitizers.find()}`);
  if (target === "wasm") run("emcmake", ["cmake", ...args]);
  else run("cmake", args);
}

/**
 * @param {Target} target
 * @param {string} [program] One of its programs, in place of all.
 */
export function compile(target, program) {
  say(target === "wasm" ? "Compiling the engine to WebAssembly" : "Compiling the engine's tests");
  // Debian's Emscripten optimises with acorn, which only Debian's own Node.js finds unaided.
  process.env.NODE_PATH = [process.env.NODE_PATH ?? [], "/usr/share/nodejs"].flat().join(delimiter);
  configure(target);
  const parallel = process.env.CMAKE_BUILD_PARALLEL_LEVEL ?? String(jobs);
  run("cmake", ["--build", `build/${target}`, "--parallel", parallel, ...(program ? ["--target", program] : [])]);
}

export function bundleCommand() {
  if (!["starter", "zipwood"].every((name) => existsSync(join(root, `build/wasm/${name}.wasm`)))) {
    throw new SetupError("There is no engine in build/wasm yet. Run `npm run build` first.");
  }
  say("Building the API and the zipwood command in dist");
  const dist = join(root, "dist");
  const stale = existsSync(dist) ? readdirSync(dist).filter((name) => name !== "site") : [];
  for (const name of stale) rmSync(join(dist, name), { recursive: true });
  run(process.execPath, [".setup/bundle.mjs", "package"]);
  runPackage("typescript", "tsc", ["--project", "engine/js/tsconfig.declarations.json"]);
}

export function bundleSite() {
  say("Building the site in dist/site");
  run(process.execPath, [".setup/bundle.mjs", "site"]);
}
