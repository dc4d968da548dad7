// Measures the built site in Chromium: its first visit, its answer to a key, and its longest task.
import { readdirSync, readFileSync } from "node:fs";
import { encodeLink } from "zipwood";
import { startDriver, startMeter } from "./page-driver.mjs";
import { hardCases } from "./page-hard.mjs";

const GALLERY = new URL("../../grammars/", import.meta.url);
const KINDS = {
  WebAssembly: /\.wasm$/,
  Scripts: /\.js$/,
  Fonts: /\.woff2$/,
  "HTML, styles and icon": /(\/|\.css|\.svg)$/,
};
/** For each run, in each field of each example. */
const KEYS = 4;

const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const percentile95 = (times) => times.toSorted((a, b) => a - b)[Math.ceil(0.95 * times.length) - 1];
const milliseconds = (time) => (time === undefined ? "–" : Math.round(time));
const task = (time) => (time === 0 ? "under 50" : Math.round(time));

function head(first, ...others) {
  console.log(`\n| ${[first, ...others].join(" | ")} |\n|---|${"--:|".repeat(others.length)}`);
}

/** The answers, headers included, to all that was asked for before the first picture was painted in its own fonts. */
async function firstVisit(driver, encoding) {
  const meter = await startMeter(driver.site, encoding);
  const page = await driver.visit(meter.address);
  const painted = await page.evaluate("probes.firstPicture");
  await page.close();
  meter.close();
  return meter.log.filter(({ time }) => time <= painted);
}

async function printFirstVisit(driver) {
  const visits = [await firstVisit(driver, "br"), await firstVisit(driver, "gzip")];
  head("Before the first picture", "Brotli (kB)", "gzip (kB)");
  for (const [kind, pattern] of Object.entries({ ...KINDS, All: /./ })) {
    const bytesIn = (visit) => visit.reduce((sum, { path, bytes }) => sum + (pattern.test(path) ? bytes : 0), 0);
    row(kind, ...visits.map((visit) => (bytesIn(visit) / 1000).toFixed(1)));
  }
}

/** Presses the keys in turn, each once the picture of the last is there. */
async function timeKeys(page, keys, count) {
  const times = [];
  for (let index = 0; index < count; index++) {
    await page.evaluate("void (probes.time = probes.nextKey())");
    await page.keyboard.press(keys[index % keys.length]);
    times.push(await page.evaluate("probes.time"));
  }
  return times;
}

/**
 * The last letter is deleted and typed again, which changes both the verdict and the picture. Then a space comes and goes,
 * since the page keeps a sentence's transfer while its last word is misspelt, and only a new text makes it work afresh.
 */
async function typeInInput(page, count) {
  const input = await page.evaluate(() => document.getElementById("tape-input")?.value);
  if (!input) return [];
  await page.focus("#tape-input");
  await page.keyboard.press("ControlOrMeta+End");
  return timeKeys(page, ["Backspace", input.at(-1), "Space", "Backspace"], count);
}

/** Any change has the whole text read and run again. One in the title keeps it free of errors, which would draw nothing. */
async function typeInGrammar(page, count) {
  await page.focus(".cm-content");
  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.press("End");
  return timeKeys(page, ["x", "Backspace"], count);
}

async function printKeystrokes(driver, runs) {
  const page = await driver.visit();
  const all = { input: [], grammar: [], longest: 0 };
  const print = (name, { input, grammar, longest }) =>
    row(name, milliseconds(percentile95(input)), milliseconds(percentile95(grammar)), task(longest));
  head("Key to picture, 95th percentile", "In the input (ms)", "In the grammar (ms)", "Longest task (ms)");
  for (const file of readdirSync(GALLERY).filter((name) => name.endsWith(".zw"))) {
    const name = file.slice(0, -".zw".length);
    await page.goto(await encodeLink({ name, text: readFileSync(new URL(file, GALLERY), "utf8") }, driver.site));
    await page.waitForFunction((title) => document.title.endsWith(` ${title}`), name);
    await page.evaluate("probes.drawn()");
    const [input, grammar] = [await typeInInput(page, KEYS * runs), await typeInGrammar(page, KEYS * runs)];
    const longest = await page.evaluate("probes.longestTask()");
    print(name, { input, grammar, longest });
    all.input.push(...input);
    all.grammar.push(...grammar);
    all.longest = Math.max(all.longest, longest);
  }
  print("All examples", all);
  await page.close();
}

async function printHardCases(driver) {
  head("Hard case", "Longest task (ms)", "In all (s)");
  for (const { name, run, verdict } of hardCases) {
    const page = await driver.visit();
    await page.evaluate("probes.longestTask()");
    const start = performance.now();
    await run(page);
    const seconds = (performance.now() - start) / 1000;
    // Leaving the page keeps the draft, which would otherwise be done some seconds later.
    await page.evaluate(() => setTimeout(() => document.dispatchEvent(new Event("visibilitychange"))));
    const longest = await page.evaluate("probes.drawn().then(probes.longestTask)");
    const said = await page.evaluate(
      () => (document.querySelector(".verdict-result") ?? document.querySelector(".results")).textContent,
    );
    if (verdict.test(said)) row(name, task(longest), seconds.toFixed(1));
    else {
      row(name, "failed", said.slice(0, 100));
      process.exitCode = 1;
    }
    await page.close();
  }
}

const TABLES = { visit: printFirstVisit, keys: printKeystrokes, hard: printHardCases };

export async function printPage(runs, tables = Object.keys(TABLES)) {
  const driver = await startDriver();
  try {
    for (const table of tables) await TABLES[table](driver, runs);
  } finally {
    await driver.close();
  }
}
