import { expect, test } from "vitest";
import { usePlayground } from "./harness.js";

const open = usePlayground();

test("the page opens on an example with its picture drawn", async () => {
  const app = await open();
  expect(await app.verdict()).toBe("Accepted 1 run");
  expect(await app.picture.locator("figure svg text").allTextContents()).toContain("mayonnaise");
  expect(await app.page.getByRole("tab").allInnerTexts()).toEqual([
    "Zipper",
    "States",
    "Origins",
    "Forest",
    "Strings",
    "Batch",
    "Convert",
  ]);
  expect(await app.page.locator(".cm-line .token-keyword").first().innerText()).toBe("transduction");
});

test("the fields parse a pair, translate either way, and tell the empty string from none", async () => {
  const app = await open();
  const translations = () => app.page.getByRole("list", { name: "Translations" }).getByRole("button").allInnerTexts();
  await app.load("transduction T\n  S -> a/x S | a/y S | ε\n");
  expect(await app.verdict()).toBe("Whole language infinitely many derivations");

  await app.fill("Input", "a");
  expect(await translations()).toEqual(["x", "y"]);
  await app.button("ε: empty output").click();
  await expect.poll(() => app.verdict()).toMatch(/^Rejected/);
  await app.fill("Input", "ε");
  expect(await app.verdict()).toBe("Accepted 1 derivation");

  await app.fill("Input", "");
  await app.fill("Output", "xy");
  expect(await translations()).toEqual(["a a"]);
});

test("a runaway input leaves the page responsive, and the next input works", async () => {
  const app = await open();
  // Each a has 2^8192 derivations, so counting takes minutes, yet too little memory for that budget to end it.
  const squarings = Array.from({ length: 13 }, (_, level) => `E${level + 1} -> E${level} E${level}\n`).join("");
  await app.load(`S -> S S | b | a E13\n${squarings}E0 -> ε | F\nF -> ε\n`);
  const runAway = async (length: number) => {
    await app.field("Input").fill("a ".repeat(length));
    await app.button("Stop").waitFor();
  };

  await runAway(100);
  await app.editor.click();
  await app.page.keyboard.press("ControlOrMeta+End");
  await app.page.keyboard.type("S -> Missing");
  await app.page.locator(".cm-lintRange-warning").waitFor();
  expect(await app.page.locator(".verdict").getAttribute("aria-busy")).toBe("true");

  await app.button("Stop").click();
  await expect.poll(() => app.verdict()).toMatch(/^Stopped/);

  await runAway(101);
  await app.fill("Input", "b b b b");
  expect(await app.verdict()).toBe("Accepted 5 derivations");
});

test("Strings lists the shortest first, gives more, and runs the one that is clicked", async () => {
  const app = await open();
  await app.load("S -> a S b | ε\n");
  await app.tab("Strings");
  const strings = app.picture.locator(".string .input");
  expect((await strings.allInnerTexts()).slice(0, 3)).toEqual(["ε", "a b", "a a b b"]);
  await app.button("Show more").click();
  await expect.poll(() => strings.count()).toBe(60);
  await strings.nth(2).click();
  await app.settled();
  expect(await app.field("Input").inputValue()).toBe("a a b b");
  expect(await app.verdict()).toBe("Accepted 1 derivation");
});

test("the copying transducer is intersected with a grammar, and the result runs", async () => {
  const app = await open();
  await app.example("Copy");
  await app.tab("Convert");
  await app.button("Intersect with Balanced").click();
  await app.settled();

  const rules = app.picture.getByRole("group", { name: "Result" }).getByRole("button");
  await rules.last().click();
  await app.settled();
  await rules.last().hover();
  const litSources = app.picture.getByRole("group", { name: /^Source/ }).locator("[data-lit]");
  await expect.poll(() => litSources.count()).toBe(2);
  const worked = app.picture.getByRole("region", { name: "How the selected rule is built" });
  expect(await worked.locator("code").innerText()).toBe(await rules.last().innerText());
  expect(await worked.locator("dd.split .residue").count()).toBeGreaterThanOrEqual(4);

  await app.button("Add to document").click();
  await app.settled();
  const blocks = app.page.getByRole("combobox", { name: "Block" });
  expect(await blocks.inputValue()).toMatch(/Copy.*Balanced/);
  await app.fill("Input", "aabb");
  expect(await app.verdict()).toContain("a a b b # a a b b");
  await app.fill("Input", "abab");
  expect(await app.verdict()).toMatch(/^No translation/);

  await app.editor.press("ControlOrMeta+z");
  await expect.poll(() => blocks.locator("option").count()).toBe(3);
});

test("a construction that does not apply says why", async () => {
  const app = await open();
  await app.load("S -> a\nS -> S S\n");
  await app.tab("Convert");
  await app.picture.getByRole("button", { name: /zipper.*does not apply/i }).click();
  expect(await app.picture.getByRole("status").innerText()).toMatch(/line 2/);
});

test("a newcomer is led to a context-free grammar, and its terms are explained", async () => {
  const app = await open();
  await app.button("a context-free grammar").click();
  await expect.poll(() => app.verdict()).toBe("Accepted 5 derivations");
  expect(await app.page.locator(".welcome").count()).toBe(0);
  await app.button("What these terms mean").click();
  await expect
    .poll(() => app.page.getByRole("term").allInnerTexts())
    .toEqual(["context-free grammar", "rank 2", "fanout 1", "nondeleting", "parses in O(n³)"]);
});
