// Documents and inputs that could freeze the page. Each case ends by checking that the page gave the right verdict.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { limits } from "zipwood";

const MEGABYTE = 2 ** 20;

/** `head`, then `piece(0)`, `piece(1)` and so on, to a little under `megabytes`. */
function filled(megabytes, head, piece) {
  const pieces = [head];
  for (let size = head.length; size < megabytes * MEGABYTE - 1000; size += pieces.at(-1).length) {
    pieces.push(piece(pieces.length - 1));
  }
  return pieces.join("");
}

const TRY = 'try G "word1 word0"\n';
const lexicon = (megabytes) =>
  filled(megabytes, `# Large\n${TRY}grammar G\n  S -> Word S | Word\n`, (n) => `  Word -> word${n} | other${n} Word\n`);
const oneLine = (megabytes) => filled(megabytes, `${TRY}grammar G\n  S -> W S | W\n  W -> a`, (n) => ` | word${n}`);

function squarings(levels) {
  const rules = Array.from({ length: levels }, (_, level) => `E${level + 1} -> E${level} E${level}\n`);
  return `S -> a E${levels}\n${rules.join("")}E0 -> ε | F\nF -> ε\ntry G "a"\n`;
}

/** Playwright would decode a buffer on the page's own thread, so the file goes by way of the disk. */
async function open(page, text) {
  const folder = mkdtempSync(join(tmpdir(), "zipwood-"));
  writeFileSync(join(folder, "hard.zw"), text);
  await page.setInputFiles("input[type=file]", join(folder, "hard.zw"));
  await page.waitForFunction(() => document.title.endsWith("hard"));
  rmSync(folder, { recursive: true });
  await page.evaluate("probes.drawn()");
}

async function type(page, field, ...keys) {
  await page.focus(field);
  for (const key of keys) await page.keyboard.press(key);
  await page.evaluate("probes.drawn()");
}

const edited = (text) => async (page) => {
  await open(page, text());
  await type(page, ".cm-content", "ControlOrMeta+End", "Space");
};

const pasted = (words) => async (page) => {
  await open(page, "S -> S a | a\n");
  await page.evaluate((count) => navigator.clipboard.writeText("a ".repeat(count)), words);
  // Filling the clipboard is the benchmark's work.
  await page.evaluate("probes.drawn().then(probes.longestTask)");
  await type(page, "#tape-input", "ControlOrMeta+v");
  await type(page, "#tab-Forest", "Enter");
};

const throughTabs = (text, tabs) => async (page) => {
  await open(page, text());
  for (const tab of tabs) await type(page, `#tab-${tab}`, "Enter");
};

const sixtyPhrases = () => readFileSync(new URL("../../grammars/sixty-phrases.zw", import.meta.url), "utf8");
const most = limits.documentMegabytes;

export const hardCases = [
  ["A 3 MB grammar, opened and edited", edited(() => lexicon(3)), /^Accepted/],
  [`A ${most} MB grammar, opened and edited`, edited(() => lexicon(most)), /^Accepted/],
  ["One line of 3 MB, opened and edited", edited(() => oneLine(3)), /^Accepted/],
  ["100,000 words, pasted, in two tabs", pasted(100_000), /^Accepted/],
  [`${limits.inputWords.toLocaleString("en")} words, pasted, in two tabs`, pasted(limits.inputWords), /^Accepted/],
  ["10⁴⁰ readings, in four tabs", throughTabs(sixtyPhrases, ["Transfer", "Passes", "Forest", "Readings"]), /10⁴⁰/],
  ["A count of 157,827 digits, in two tabs", throughTabs(() => squarings(19), ["Forest", "Derivation"]), /10¹⁵⁷⁸²⁶/],
].map(([name, run, verdict]) => ({ name, run, verdict }));
