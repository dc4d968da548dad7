// The entry of the npm scripts. It runs before any package is installed, and its syntax suits the old Node.js that
// Debian and Ubuntu ship, which it replaces with a newer one inside build/.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { prependToPath, root, run, SetupError, say } from "./shell.mjs";

function nodeIsRecent() {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  return major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19);
}

function restartWithRecentNode() {
  const complaint = `Node.js ${process.versions.node} is too old: the build needs 20.19, 22.12 or later.`;
  if (process.platform !== "linux") throw new SetupError(`${complaint} Install one from https://nodejs.org.`);
  const name = `node-linux-${process.arch}`;
  const folder = join(root, "build/node");
  const binaries = join(folder, "node_modules", name, "bin");
  if (!existsSync(join(binaries, "node"))) {
    say(`${complaint} Installing Node.js 22 in build/node`);
    run("npm", ["install", "--prefix", folder, "--no-save", "--no-audit", "--no-fund", `${name}@22`]);
  }
  prependToPath(binaries);
  run("node", process.argv.slice(1));
}

async function main() {
  if (!nodeIsRecent()) return restartWithRecentNode();
  const { runTask } = await import("./tasks.mjs");
  const [task = "", ...options] = process.argv.slice(2);
  await runTask(task, options);
}

main().catch((error) => {
  console.error(error instanceof SetupError ? `\n${error.message}` : error);
  process.exitCode = 1;
});
