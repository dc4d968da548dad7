import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { usePlayground } from "./harness.js";

const open = usePlayground();

const TELESCOPE = readFileSync(new URL("../../grammars/telescope.zw", import.meta.url));

async function show(text, options = {}) {
  const app = await open(options);
  await app.load(text);
  await app.tab("Transfer");
  return app;
}

const headline = (app) => app.page.locator(".transfer-headline").innerText();
const titles = (app, side, selector) => app.page.locator(`[data-side=${side}] ${selector} > title`).allTextContents();

test("the telescope example shows 20 readings becoming 30", async () => {
  const app = await show(TELESCOPE);
  await expect.poll(() => headline(app)).toBe("20 readings become 30");
  expect((await titles(app, "source", ".forest-node"))[0]).toMatch(/: 20 derivations$/);
  expect((await titles(app, "target", ".forest-node"))[0]).toMatch(/: 30 derivations$/);
  expect(await app.violations()).toEqual([]);
});

test("a target alternative lights the rule that fired and the source node that it translates", async () => {
  const app = await show(TELESCOPE);
  await app.page.getByRole("img", { name: /→ voir\(0\)/ }).hover();
  await expect.poll(async () => (await app.litRules()).join("")).toContain("voir(X)");
  expect(await titles(app, "source", "[data-lit]")).toEqual(["D0: 2 derivations"]);

  await app.editor.getByText("scier").hover();
  await expect.poll(() => titles(app, "target", "[data-lit]")).toEqual([expect.stringContaining("scier(0)")]);
});

test("requiring and forbidding narrow both sides, and a reset undoes both", async () => {
  const app = await show(TELESCOPE, { colorScheme: "dark" });
  await app.button("Require green1(7)").click();
  await expect.poll(() => headline(app)).toBe("10 readings become 20");
  await app.button("Forbid saw(0)").click();
  await expect.poll(() => headline(app)).toBe("5 readings become 10");
  expect(await app.violations()).toEqual([]);
  expect(await app.button("Forbid see(0)").isDisabled()).toBe(true);
  await app.button("Undo").click();
  await expect.poll(() => headline(app)).toBe("10 readings become 20");
  await app.button("Reset").click();
  await expect.poll(() => headline(app)).toBe("20 readings become 30");
});

test("one reading is two graphs, linked by the covering", async () => {
  const text = `packed P
    S -> cat(1) big(2) mod(1,2) give(0,1,2) rain
    transfer T
    cat(X) big(Y) mod(X,Y) -> lion(X)
    rain -> pluie | averse
    keep give`;
  const app = await show(text, { viewport: { width: 390, height: 844 } });
  await app.button("One reading").click();
  await app.settled();
  const drawn = async (side) => [...new Set(await titles(app, side, "[data-stop]"))].sort();
  expect(await drawn("source")).toEqual(["big(2)", "cat(1)", "give(0,1,2)", "mod(1,2)", "rain"]);
  const first = await drawn("target");
  await app.page.getByRole("img", { name: "lion(1)" }).focus();
  await expect
    .poll(async () => (await titles(app, "source", "[data-lit]")).sort())
    .toEqual(["big(2)", "cat(1)", "mod(1,2)"]);

  await app.button("Next reading").click();
  await expect
    .poll(async () => [...new Set([...first, ...(await drawn("target"))])].sort())
    .toEqual(["averse", "give(0,1,2)", "lion(1)", "pluie"]);
  expect(await app.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  expect(await app.violations()).toEqual([]);
});

test("derivations that give one graph are not called readings", async () => {
  const app = await show("packed P\n S -> a | b\ntransfer T\n a -> x\n b -> x");
  await expect.poll(() => headline(app)).toBe("2 derivations become 2, with 1 distinct reading");
});

test("the elements that cost a reading are named", async () => {
  const app = await show("packed P\n S -> a b | a | fish(1)\ntransfer T\n a b -> x");
  const losses = await app.page.locator(".transfer-losses .notice").allInnerTexts();
  expect(losses).toEqual([
    expect.stringMatching(/^Lost: fish\(1\)\..*keep fish/),
    expect.stringMatching(/^Left over: a\./),
  ]);
});
