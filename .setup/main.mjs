// The entry of the npm scripts. It runs before any package is installed, and its syntax suits the old Node.js that
// Debian and Ubuntu ship, so that it can fetch a newer one or say how to.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { prependToPath, root, run, SetupError, say, which } from "./shell.mjs";

function nodeIsRecent() {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  return major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19);
}

function restartWithRecentNode() {
  const complaint = `Node.js ${process.versions.node} is too old: the build needs 20.19, 22.12 or later.`;
  const folder = join(root, "build/node");
  const binaries = join(folder, "bin");
  if (!existsSync(join(binaries, "node"))) {
    if (process.platform === "win32" || !which("micromamba")) {
      throw new SetupError(`${complaint} Install one from https://nodejs.org.`);
    }
    say(`${complaint} Installing conda-forge's Node.js 22 in build/node`);
    const source = ["--override-channels", "--channel", "conda-forge"];
    run("micromamba", ["create", "--yes", "--quiet", "--prefix", folder, ...source, "nodejs>=22.12,<23"]);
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
