import { expect, test } from "vitest";
import { usePlayground } from "./harness.js";

const open = usePlayground();

const SUMS = 'E -> E + E | n\ntry G "n + n + n"';

async function show(text, options = {}) {
  const app = await open(options);
  await app.load(text);
  await app.tab("Derivation");
  return app;
}

const texts = (app, selector) => app.picture.locator(selector).allTextContents();
const leaves = (app, tape = 0) => texts(app, `[data-tape="${tape}"] .derivation-leaf text`);
const form = (app) => app.picture.locator("[aria-current=step] .derivation-form").textContent();

test("the tree stands over its words, and the sentential forms step", async () => {
  const app = await show('S -> a S b | ε\ntry G "aabb"');
  expect(await leaves(app)).toEqual(["a", "a", "ε", "b", "b"]);
  await app.button("First step").click();
  for (const expected of ["S", "a S b", "a a S b b"]) {
    await expect.poll(() => form(app)).toBe(expected);
    await app.button("Next step").click();
  }
  await expect.poll(() => form(app)).toBe("a a b b");
  expect(await app.violations()).toEqual([]);
});

test("a node lights its rule and its words, and a rule lights its nodes", async () => {
  const app = await show('S -> NP sleeps\nNP -> the cat\ntry G "the cat sleeps"');
  await app.picture.getByRole("img", { name: /^NP:/ }).hover();
  await expect.poll(async () => (await app.litRules()).join("")).toContain("the cat");
  expect(await texts(app, ".derivation-leaf[data-lit] text")).toEqual(["the", "cat"]);

  await app.editor.getByText("sleeps").first().hover();
  await expect.poll(() => texts(app, ".derivation-node[data-lit] text")).toEqual(["S"]);
  expect(await texts(app, ".derivation-leaf[data-lit] text")).toEqual(["sleeps"]);
});

test("the keyboard reaches the tree and moves within it", async () => {
  const app = await show('S -> A B\nA -> a\nB -> b\ntry G "ab"');
  await app.picture.getByRole("region", { name: "Derivation tree" }).focus();
  for (const [key, lit] of [
    ["Tab", "S"],
    ["End", "B"],
    ["ArrowLeft", "A"],
    ["Home", "S"],
  ]) {
    await app.page.keyboard.press(key);
    await expect.poll(() => texts(app, ".derivation-node[data-lit] text")).toEqual([lit]);
  }
  expect(await form(app)).toBe("a b");
});

test("paging shows another tree, also among infinitely many", async () => {
  const app = await show(SUMS);
  const first = await texts(app, ".derivation-form");
  await app.button("Next derivation").click();
  await expect.poll(() => texts(app, ".derivation-form")).not.toEqual(first);

  await app.load('S -> S | a\ntry G "a"');
  await app.tab("Derivation");
  const number = app.page.getByRole("textbox", { name: "Number of the derivation" });
  await number.fill("7");
  await number.press("Enter");
  await expect.poll(() => app.picture.locator(".derivation-node").count()).toBe(7);
});

test("two tapes have linked trees, alignment lines and a mark on the inverted node", async () => {
  const app = await show('transduction T\n S -> <A A>\n A -> a/x | b/y\ntry T "ab"');
  expect([await leaves(app, 0), await leaves(app, 1)]).toEqual([
    ["a", "b"],
    ["y", "x"],
  ]);
  expect(await app.picture.locator(".derivation-alignment").count()).toBe(2);
  expect(await app.picture.locator(".derivation-inverted").count()).toBe(2);
  await app.picture.getByRole("img", { name: "a", exact: true }).hover();
  await expect.poll(() => texts(app, ".derivation-leaf[data-lit] text")).toEqual(["a", "x"]);
});

test("a tuple shows its components, and marks the one that is deleted", async () => {
  const app = await show('S(x c z) -> A(x, y, z)\nA(a, b, d)\ntry G "acd"');
  expect(await leaves(app)).toEqual(["a", "c", "d"]);
  expect(await texts(app, ".derivation-node text")).toEqual(["S", "A", "(a, ✕, d)"]);
});

test("a deep tree folds, says so, opens further down, and fits a phone", async () => {
  const text = `S -> a S b | ε\ntry G "${"a".repeat(1000)}${"b".repeat(1000)}"`;
  const app = await show(text, { viewport: { width: 390, height: 844 }, colorScheme: "dark" });
  expect(await app.picture.innerText()).toMatch(/Showing \d\d? of 1,001 nodes/);
  await app.picture.getByRole("button", { name: /^Open the subtree/ }).press("Enter");
  await app.button("Back to the root").waitFor();
  expect(await app.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  expect(await app.violations()).toEqual([]);
});
