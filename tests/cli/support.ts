import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const command = join(root, "dist/cli/main.js");

const folder = mkdtempSync(join(tmpdir(), "zipwood-"));
afterAll(() => rmSync(folder, { recursive: true }));
let files = 0;

/** A folder that is removed after the file's tests. */
export const newFolder = () => mkdtempSync(join(folder, "folder"));

const programs = newFolder();
symlinkSync(command, join(programs, "zipwood"));

/** Runs a line as a user would type it, with `zipwood` on the PATH. A server is stopped once it has said where it is. */
export async function shell(line, cwd = root) {
  const env = { ...process.env, PATH: programs + delimiter + process.env.PATH };
  const serves = line.startsWith("zipwood serve");
  const script = `exec 2>&1\n${serves ? "exec " : ""}${line}`;
  const child = spawn("bash", ["-o", "pipefail", "-c", script], { cwd, env, stdio: ["ignore", "pipe", "inherit"] });
  let output = "";
  child.stdout.setEncoding("utf8").on("data", (text) => {
    output += text;
    if (serves) child.kill("SIGINT");
  });
  const [status] = await once(child, "close");
  return { status, output };
}

/** Saves text or bytes, and gives the path. */
export function saved(contents) {
  const path = join(folder, `file${++files}`);
  writeFileSync(path, contents);
  return path;
}

/** Runs the built command from the project's root. */
export function zipwood(args, stdin = "") {
  const options = { cwd: root, input: stdin, encoding: "utf8", maxBuffer: 2 ** 28, timeout: 100_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...args], options);
  return { status, stdout, stderr };
}

/** Runs it with --json. `answer` is the first of the `answers`. */
export function zipwoodJson([name, ...args], stdin = "") {
  const result = zipwood([name, "--json", ...args], stdin);
  const answers = result.stdout
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line));
  return { ...result, answers, answer: answers[0] };
}
