// Keeps node_modules as the lock file has it.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root, run, say } from "./shell.mjs";

/**
 * @param {string} path
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(path) {
  return existsSync(join(root, path)) ? JSON.parse(readFileSync(join(root, path), "utf8")).packages : {};
}

export function provideNpmPackages() {
  const installed = packagesIn("node_modules/.package-lock.json");
  const current = Object.entries(packagesIn("package-lock.json")).every(
    ([path, { version, optional }]) => path === "" || optional || installed[path]?.version === version,
  );
  if (current) return;
  say("Installing the npm packages");
  // Under `npm install --global` or `npm pack --dry-run`, those flags would be inherited.
  run("npm", [
    "ci",
    "--include=dev",
    "--global=false",
    "--dry-run=false",
    "--ignore-scripts",
    "--no-audit",
    "--no-fund",
  ]);
}
