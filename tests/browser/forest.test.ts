import { expect, test } from "vitest";
import { usePlayground } from "./harness.js";

const open = usePlayground();

async function show(text, options = {}) {
  const app = await open(options);
  await app.load(text);
  await app.tab("Forest");
  return app;
}

const nodes = (app) => app.picture.locator(".forest-node title").allTextContents();
const lit = (app) => app.picture.locator(".forest-alternative[data-lit] title").allTextContents();

test("a small forest is whole, with each shared node once, as a graph and as text", async () => {
  const app = await show('E -> E + E | n\ntry G "n + n + n"');
  expect((await nodes(app)).sort()).toEqual([
    "E over 0–1: 1 derivation",
    "E over 0–3: 1 derivation",
    "E over 0–5: 2 derivations",
    "E over 2–3: 1 derivation",
    "E over 2–5: 1 derivation",
    "E over 4–5: 1 derivation",
  ]);
  expect(await app.violations()).toEqual([]);
  await app.button("Grammar text").click();
  await app.settled();
  await expect
    .poll(async () => {
      await app.picture.getByText(/E_4-5\s+-> n/).hover();
      return (await app.litRules()).join("");
    })
    .toMatch(/n$/);
});

test("an alternative lights its rule, and a rule lights its alternatives", async () => {
  const app = await show('S -> NP sleeps\nNP -> the cat\ntry G "the cat sleeps"');
  await app.picture.getByRole("img", { name: /^NP → the cat/ }).hover();
  await expect.poll(async () => (await app.litRules()).join("")).toContain("the cat");
  await app.editor.getByText("sleeps").first().hover();
  await expect.poll(() => lit(app)).toEqual([expect.stringMatching(/^S → NP sleeps/)]);
});

test("a cycle is drawn as an edge back", async () => {
  const app = await show('S -> A | a\nA -> S\ntry G "a"', { colorScheme: "dark" });
  expect(await nodes(app)).toEqual([
    "S over 0–1: infinitely many derivations",
    "A over 0–1: infinitely many derivations",
  ]);
  expect(await app.picture.locator(".forest-cycle").count()).toBe(1);
  expect(await app.violations()).toEqual([]);
});

test("10⁴¹ derivations draw as a few nodes that open and close on demand", async () => {
  const app = await show(`S -> S S | a\ntry G "${"a".repeat(75)}"`, { viewport: { width: 390, height: 844 } });
  const before = await nodes(app);
  expect(before[0]).toBe("S over 0–75: 3.11 × 10⁴¹ derivations");
  expect(before.length).toBeLessThan(15);

  await app.picture.getByRole("button", { name: /× 10/, expanded: false }).first().press("Enter");
  await expect.poll(async () => (await nodes(app)).length).toBeGreaterThan(before.length);
  await app.page.keyboard.press("Enter");
  await expect.poll(() => nodes(app)).toEqual(before);
  expect(await app.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
