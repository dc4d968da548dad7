/** The tarball, installed in a folder of its own with no network. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { newFolder, root, shell } from "./support";

const project = newFolder();
const installed = (path) => join(project, "node_modules/zipwood", path);
const write = (name, text) => writeFileSync(join(project, name), text);

async function run(line, folder = project) {
  const { status, output } = await shell(line, folder);
  expect(status, output).toBe(0);
  return output;
}

beforeAll(async () => {
  // With `true` for a shell, packing does not build again under the other tests. Before npm 11, --ignore-scripts does.
  await run(`npm pack --script-shell true --pack-destination "${project}"`, root);
  write("package.json", '{ "type": "module" }');
  await run(`npm install --offline --no-audit --cache "${newFolder()}" ./zipwood-*.tgz`);
});

test("installing it runs nothing", () => {
  const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
  expect(Object.keys(packages)).toEqual(["", "node_modules/zipwood"]);
  expect(packages["node_modules/zipwood"].hasInstallScript).toBeUndefined();
});

test("the command works, and its help says where the examples are", async () => {
  const help = await run("node_modules/.bin/zipwood transfer --help");
  const [, folder] = help.match(/with the files in (.*):/);
  const transfer = `node_modules/.bin/zipwood transfer "${folder}grammars/telescope.zw"`;
  expect(JSON.parse(await run(`${transfer} --json`)).target.derivations).toBe("30");
  expect(await run(`${transfer} --to dot`)).toContain("digraph");
});

test("it serves the site, with the licences of what that holds", async () => {
  const server = spawn(join(project, "node_modules/.bin/zipwood"), ["serve", "--port", "0"], { cwd: project });
  onTestFinished(() => server.kill());
  const [address] = String(await once(server.stdout, "data")).match(/http:\S+/);
  expect(await (await fetch(address)).text()).toContain("<title>Zipwood");

  const licences = await (await fetch(`${address}licences.txt`)).text();
  // From the engine, the page, a worker, a part that is loaded late, and the fonts.
  for (const name of ["Boost", "Emscripten's", "preact", "@dagrejs/graphlib", "marked", "@fontsource-variable/"]) {
    expect(licences).toContain(`=\n${name}`);
  }
  expect(licences).toContain("SIL OPEN FONT LICENSE");
  expect(readFileSync(installed("dist/licences.txt"), "utf8")).toContain("=\ncommander");
});

test("the API can be imported, with its types", async () => {
  write(
    "use.ts",
    `import { type Forest, loadEngine } from "zipwood";
     import { treeAsBrackets } from "zipwood/export";
     const forest: Forest = (await loadEngine()).open("S -> a S b | c").parse({ input: "acb" });
     // @ts-expect-error A count is a string.
     const count: number = forest.summary().derivations;
     console.log(count, treeAsBrackets(forest.derivation({ index: "0" })));`,
  );
  write(
    "page.ts",
    'import { createEngine } from "zipwood"; createEngine satisfies (wasm: WebAssembly.Module) => object;',
  );
  const tsc = `"${join(root, "node_modules/.bin/tsc")}" --strict --target es2022`;
  await run(`${tsc} --module nodenext use.ts`);
  await run(`${tsc} --module preserve --noEmit page.ts`);
  expect((await run("node use.js")).trim()).toBe("1 (S a (S c) b)");
});
