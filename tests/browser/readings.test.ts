import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { usePlayground } from "./harness.js";

const open = usePlayground();

const example = (name) => readFileSync(new URL(`../../grammars/${name}.zw`, import.meta.url), "utf8");
const SENTENCES = example("sentences");
const TELESCOPE = "I saw the green light on the hill with a telescope";

async function show(text, options = {}) {
  const app = await open(options);
  await app.load(text);
  return app;
}

const counts = async (app) => (await app.page.locator(".readings-count b").allInnerTexts()).join(" → ");
const element = (app, side, text) =>
  app.page.locator(`[data-stop].${side === "source" ? "input" : "output"}`, { hasText: `${text}, in` });
const named = (app, selector) =>
  app.page
    .locator(`.readings-drawing [data-stop]${selector}`)
    .evaluateAll((parts) => parts.map((part) => part.textContent.split(", ")[0]).sort());
const places = (app) =>
  app.page
    .locator(".readings-drawing [data-stop] > rect, .readings-question > button, .narrowing-back button")
    .evaluateAll((parts) => parts.map((part) => JSON.stringify(part.getBoundingClientRect())));

async function after(app, action) {
  await action;
  await app.settled();
  return counts(app);
}

test("a typed sentence shows 20 and 30, and two clicks narrow both without moving anything", async () => {
  const app = await show(SENTENCES);
  await app.fill("Input", "I saw a light");
  expect(await counts(app)).toBe("2 → 2");
  await app.fill("Input", "");
  await app.fill("Input", "I sa");
  expect(await app.picture.innerText()).toBe("Type a sentence to see its readings.");
  await app.field("Input").clear();
  expect(await after(app, app.field("Input").pressSequentially(TELESCOPE))).toBe("20 → 30");
  expect(await named(app, ".input[data-presence=some]")).toEqual(
    "green1(4) green2(4) mod(2,6) mod(2,9) mod(5,6) mod(5,9) mod(8,9) saw(2) see(2)".split(" "),
  );
  expect(await element(app, "source", "mod(2,6)").locator("text").textContent()).toBe("mod8");
  const before = await places(app);

  expect(await after(app, element(app, "source", "mod(2,6)").click())).toBe("8 → 12");
  expect(await named(app, ".input[data-presence=none]")).toEqual(["mod(5,6)", "mod(5,9)"]);
  expect(await after(app, element(app, "source", "green2(4)").click({ modifiers: ["Shift"] }))).toBe("4 → 8");
  expect(await places(app)).toEqual(before);
  expect(await app.violations()).toEqual([]);

  await app.tab("Transfer");
  await expect.poll(() => app.page.locator(".transfer-headline").innerText()).toBe("4 readings become 8");
  await app.tab("Readings");
  expect(await after(app, app.button("Undo").click())).toBe("8 → 12");
  expect(await after(app, app.button("Reset").click())).toBe("20 → 30");
  expect(await after(app, app.button("Undo").click())).toBe("8 → 12");
});

test("a target element tells where it comes from, and the keyboard sets a condition on it", async () => {
  const app = await show(SENTENCES, { colorScheme: "dark" });
  await element(app, "target", "feu(5)").focus();
  await expect.poll(() => named(app, ".input[data-lit]")).toEqual(["green1(4)", "light(5)", "mod(5,4)"]);
  await expect.poll(async () => (await app.litRules()).join("")).toContain("feu(X)");
  expect(await after(app, app.page.keyboard.press("Enter"))).toBe("10 → 10");
  expect(await named(app, ".input[data-presence=none]")).toEqual(["green2(4)"]);
  expect(await after(app, app.page.keyboard.press("Delete"))).toBe("20 → 20");
  expect(await after(app, app.page.keyboard.press("Delete"))).toBe("20 → 30");

  await app.field("Input").focus();
  await app.editor.getByText("scier").hover();
  await expect.poll(() => named(app, "[data-lit]")).toEqual(["saw(2)", "scier(2)"]);
});

test("answering the most telling questions ends at one reading", async () => {
  const app = await show(SENTENCES, { viewport: { width: 390, height: 844 } });
  expect(await after(app, app.button("Yes").click())).toMatch(/^10 → /);
  for (let asked = 0; asked < 6 && (await app.button("Yes").isEnabled()); asked++) {
    await after(app, app.button(asked % 2 ? "Yes" : "No").click());
  }
  expect(await counts(app)).toBe("1 → 1");
  expect(await app.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  expect(await app.violations()).toEqual([]);
});

test("a half-typed word keeps the picture, and a condition that no longer applies is set aside", async () => {
  const app = await show(SENTENCES);
  expect(await after(app, element(app, "source", "mod(8,9)").click())).toBe("8 → 12");
  await app.fill("Input", `${TELESCOPE} wi`);
  expect(await app.verdict()).toMatch(/^Rejected .*wi/);
  expect(await app.page.locator("[inert] .readings-count b").allInnerTexts()).toEqual(["8", "12"]);

  await app.fill("Input", "I saw the light on the hill");
  expect(await counts(app)).toBe("4 → 4");
  expect(await app.page.locator("[inert], .narrowing-conditions").allInnerTexts()).toEqual([
    expect.stringMatching(/^Set aside.*mod\(8,9\)/s),
  ]);
});

test("a sentence of 200 words is drawn through a window, and its far edges can be chosen", async () => {
  const app = await show(SENTENCES);
  await app.fill("Input", `I saw the green light${" on the hill".repeat(65)}`);
  // Two senses each of saw and green, and a Catalan number of attachments.
  const catalan = (n) => (n === 0n ? 1n : (catalan(n - 1n) * (4n * n - 2n)) / (n + 1n));
  const exactly = async () => {
    const amount = app.page.locator(".verdict .amount").first();
    if ((await amount.innerText()).includes("×")) await amount.click();
    return BigInt(await amount.innerText());
  };
  expect(await exactly()).toBe(4n * catalan(66n));

  await app.page.locator('.readings-lace path[d^="M"]').first().waitFor({ state: "attached" });
  await app.page.getByRole("slider").press("End");
  await app.page.getByText(/^Words \d+ to 200 of 200/).waitFor();
  expect((await named(app, "")).length).toBeLessThan(100);
  await app.button(/more source elements at node 198$/).click();
  await after(app, app.button("Require mod(2,198)").click());
  expect(await exactly()).toBe(4n * catalan(65n));
  expect(await app.violations()).toEqual([]);
  await app.page.keyboard.press("Escape");
  await expect.poll(() => app.button("1 more source element at node 198").getAttribute("data-presence")).toBe("every");

  await app.button("Keep one reading at random").click();
  await expect.poll(() => counts(app)).toBe("1 → 1");
  await after(app, app.button("Undo").click());
  expect(await exactly()).toBe(4n * catalan(65n));
});

test("a packed block draws opaque elements, long ones and fresh nodes, with rules or without", async () => {
  const source = "packed P\n S -> give(0,1,2) cat(1) rain | give(0,2,1) cat(1) snow\n";
  const app = await show(source);
  expect(await counts(app)).toBe("2");
  expect(await app.verdict()).toBe("All readings 2 derivations");
  expect(await after(app, element(app, "source", "rain").click())).toBe("1");
  expect(await named(app, "[data-presence=none]")).toEqual(["give(0,2,1)", "snow"]);
  expect(await app.verdict()).toBe("Narrowed 1 derivation");

  await app.load(`${source}transfer T\n cat(X) -> chat(X) det(X,D) le(D)\n keep give rain snow`);
  expect(await named(app, ".output[data-presence=every]")).toEqual(["chat(1)", "det(1,n1)", "le(n1)"]);
});

test("a dropped reading is shown with the element that could not be covered", async () => {
  const app = await show("packed P\n S -> a b | a c\ntransfer T\n a b -> x\n c -> y");
  expect(await named(app, "[data-blamed]")).toEqual(["a"]);
  expect(await app.page.locator(".transfer-dropped li").innerText()).toMatch(
    /^a c\s+Rule 1 would take a, b, but this reading lacks b\./,
  );
  expect(await app.violations()).toEqual([]);
});

test("with weights the best readings are listed, and a click keeps one", async () => {
  const app = await show("packed P\n S -> a b\ntransfer T\n a -> x [0.2] | y [0.8]\n b -> u [0.6] | v [0.4]");
  const rows = app.page.locator(".readings-best li");
  expect((await rows.allTextContents()).map((row) => row.trim().split(/\s+/).sort().join(" "))).toEqual([
    "0.48 u y",
    "0.32 v y",
    "0.12 u x",
    "0.08 v x",
  ]);
  expect(await after(app, rows.nth(1).getByRole("button").click())).toBe("1 → 1");
  expect(await named(app, ".output[data-presence=every]")).toEqual(["v", "y"]);
});

test("a fault that only a sentence brings out is reported", async () => {
  const app = await show("analysis A\n S -> W(X) { twice(X) }\n W(X) -> a@X { twice(X) }");
  await app.fill("Input", "a");
  expect(await app.verdict()).toMatch(/^No result .*twice\(1\)/);
});
