// Bundles the package or the site, each with the licence notices of what went into it. This is a program of its own,
// since the rest of the setup must load before any npm package is installed.
import { chmodSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Notices } from "./notices.mjs";
import { root } from "./shell.mjs";

const notices = new Notices();
/** On a busy machine these would warn of nothing that can be mended. */
const checks = { bundlerTimings: false };

/** Libraries are bundled in, so the package has no dependencies and the command has few files to load. */
async function bundlePackage() {
  const { build } = await import("rolldown");
  /** @satisfies {import("rolldown").BuildOptions} */
  const common = { cwd: root, checks, external: [/^node:/, "#wasm-module"], plugins: [notices.plugin()] };
  await build({
    ...common,
    input: { index: "engine/js/index.ts", node: "engine/js/node.ts", "export/index": "engine/js/export/index.ts" },
    platform: "neutral",
    output: { dir: "dist", chunkFileNames: "shared-[hash].js" },
  });
  await build({
    ...common,
    input: "engine/js/cli/main.ts",
    platform: "node",
    output: { dir: "dist/cli", chunkFileNames: "[name].js" },
  });
  chmodSync(join(root, "dist/cli/main.js"), 0o755);
  return "dist";
}

async function bundleSite() {
  const { build } = await import("vite");
  const plugins = () => [notices.plugin()];
  const configFile = join(root, "web/vite.config.ts");
  await build({ configFile, logLevel: "warn", plugins: plugins(), worker: { plugins, rolldownOptions: { checks } } });
  return "dist/site";
}

const folder = await (process.argv[2] === "site" ? bundleSite() : bundlePackage());
writeFileSync(join(root, folder, "licences.txt"), notices.text());
