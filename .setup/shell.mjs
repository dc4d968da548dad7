// Finding and running programs. Like main.mjs, this must load in an old Node.js.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** A failure whose message says all there is to say, so that no stack is printed. */
export class SetupError extends Error {}

/** @param {string} message */
export function say(message) {
  console.log(`==> ${message}`);
}

/** @param {string} folder */
export function prependToPath(folder) {
  process.env.PATH = folder + delimiter + process.env.PATH;
}

/**
 * The path of the first of the programs that is on the PATH.
 * @param {...string} names
 * @returns {string | undefined}
 */
export function which(...names) {
  const folders = (process.env.PATH || "").split(delimiter).filter(Boolean);
  const endings = process.platform === "win32" ? [".exe", ".cmd", ".bat"] : [""];
  return names
    .flatMap((name) => folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending))))
    .find((path) => existsSync(path));
}

/**
 * Runs a program with its output on the terminal, and throws if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {string} [cwd]
 */
export function run(program, args, cwd = root) {
  // Windows starts batch files, such as npm and emcmake, only through a shell.
  const shell = /\.(cmd|bat)$/.test(which(program) || "");
  const words = shell ? args.map((arg) => `"${arg}"`) : args;
  const { status, signal, error } = spawnSync(program, words, { cwd, shell, stdio: "inherit" });
  if (status === 0) return;
  const cause = error ? error.message : signal || `exit status ${status}`;
  const command = [basename(program), ...args].join(" ").split(root).join("");
  throw new SetupError(`Failed (${cause}): ${command.length > 160 ? `${command.slice(0, 160)} …` : command}`);
}

/**
 * What a program prints, or nothing if it fails.
 * @param {string} program
 * @param {string[]} args
 * @returns {string}
 */
export function outputOf(program, args) {
  const { status, stdout } = spawnSync(program, args, { encoding: "utf8", env: { ...process.env, LC_ALL: "C" } });
  return status === 0 ? stdout : "";
}
