import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkClaims, claimsOn } from "../api/claims";
import { engine } from "../api/support";
import { newFolder, root, shell } from "../cli/support";
import { PAGES, printedBy } from "./examples";

const { scripts } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** Has the gallery and the package, as a checkout does. */
function workplace() {
  const folder = newFolder();
  symlinkSync(join(root, "grammars"), join(folder, "grammars"));
  mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
  symlinkSync(root, join(folder, "node_modules/zipwood"));
  symlinkSync(join(root, "dist/cli/main.js"), join(folder, "node_modules/.bin/zipwood"));
  return folder;
}

function runDocument({ code }) {
  const document = engine.open(code);
  const { diagnostics, tries, blocks } = document.check();
  expect(diagnostics).toEqual([]);
  for (const { block, input, output, span } of tries) {
    const forest = document.parse({ block, input, output });
    const claims = claimsOn(code.split("\n")[span.line - 1]);
    if (claims) checkClaims(forest, claims);
    else expect(forest.summary().accepted).toBe(true);
  }
  for (const { name } of document.exercises()) {
    expect(document.judge({ exercise: name, reference: true }).passed).toBe(true);
  }
  if (blocks.some(({ kind }) => kind === "transfer")) {
    expect(document.transfer({ sentence: tries[0]?.input }).summary().blamed).toEqual([]);
  }
}

function runImport({ code, language }) {
  const document = engine.open(code);
  expect(document.imported().format).toBe(language);
  expect(document.generate({ limit: 1 }).strings).toHaveLength(1);
}

async function runTranscript({ code }, folder) {
  for (const exchange of code.split(/^\$ /m).slice(1)) {
    const [line, ...printed] = exchange.trimEnd().split("\n");
    const { status, output } = await shell(line, folder);
    expect({ line, status, output: output.trimEnd() }).toEqual({ line, status: 0, output: printed.join("\n") });
  }
}

async function runScript({ code }, folder) {
  writeFileSync(join(folder, "example.mjs"), code);
  const { status, output } = await shell("node example.mjs", folder);
  expect({ status, lines: output.trimEnd().split("\n") }).toEqual({ status: 0, lines: printedBy(code) });
}

function checkScripts({ code }) {
  expect(code).not.toMatch(/^(npx )?zipwood/m);
  for (const [, name] of code.matchAll(/^npm (?:run )?(\S+)/gm)) expect(scripts).toHaveProperty(name);
}

const RUNNERS = { zw: runDocument, console: runTranscript, js: runScript, sh: checkScripts };
const isForBrowser = ({ language, note }) => language === "html" || (language === "js" && note !== undefined);

for (const { path, blocks } of PAGES) {
  const examples = blocks.filter((block) => block.language !== "text" && !isForBrowser(block));
  if (examples.length === 0) continue;
  describe(path, () => {
    const folder = workplace();
    for (const { file, code } of blocks) if (file) writeFileSync(join(folder, file), code);
    test.for(examples)("$language: $opening", (block) => (RUNNERS[block.language] ?? runImport)(block, folder));
  });
}
