import { expect, test } from "vitest";
import { usePlayground } from "./harness.js";
import { misplacedTexts, overflowsSideways } from "./lettering.js";

const open = usePlayground();

async function playground(source?: string, options = {}) {
  const app = await open({ reducedMotion: "reduce", ...options });
  if (source) await app.load(source);
  else await app.example("Copy");
  return app;
}

const texts = (app, selector) => app.picture.locator(selector).allTextContents();
const labels = (app, selector) => app.picture.locator(selector).evaluateAll((all) => all.map((one) => one.ariaLabel));
const outputWords = async (app) => (await texts(app, ".origins-output text:not(.origins-number)")).join(" ");
const origins = async (app) => (await texts(app, ".origins-output .origins-number")).join(" ");

test("step the w#w transducer on ab and see the origins 1 2 2 1 2", async () => {
  const app = await playground();
  await app.fill("Input", "ab");
  await app.tab("Registers");
  for (const [state, first, second] of [
    ["q0", "ε", "ε"],
    ["q1", "a", "a"],
    ["qf", "a b # a b", "ε"],
  ]) {
    if (state !== "q0") await app.button("Next step").click();
    expect(await texts(app, ".registers-head, .states-state[data-live]")).toEqual([state, state]);
    expect(await labels(app, ".registers-after")).toEqual([
      `r1 is the output register and holds ${first}`,
      `r2 holds ${second}`,
    ]);
  }
  expect(await texts(app, ".registers-new text.output")).toEqual(["b", "#", "b"]);
  expect(await app.picture.locator(".registers-ribbon").count()).toBe(2);

  await app.tab("Origins");
  expect(await outputWords(app)).toBe("a b # a b");
  expect(await origins(app)).toBe("1 2 2 1 2");
  expect(await app.picture.locator(".origins-link").count()).toBe(5);
});

test("an origin lights its words and its rule, by pointer and by keyboard", async () => {
  const app = await playground();
  await app.tab("Origins");
  await app.picture.getByLabel("Input word 1: a").focus();
  await app.page.keyboard.press("ArrowRight");
  const lit = () => texts(app, ".origins-word[data-lit] text:not(.origins-number)");
  await expect.poll(lit).toEqual(["b", "b", "#", "b"]);
  await expect.poll(async () => (await app.litRules()).join("")).toContain('"#"');
  await app.picture.getByLabel("Output word 4: a").hover();
  await expect.poll(lit).toEqual(["a", "a"]);
});

test("outputs, and the distinct origin mappings of each, are paged", async () => {
  const app = await playground(
    `sst Either\n registers r\n final q\n q -> q : c in (a b) { r := c r }\n q -> q : c in (a b) { r := r c }`,
  );
  const seen = async (button) => {
    const first = `${await outputWords(app)}: ${await origins(app)}`;
    await app.button(button).click();
    return [first, `${await outputWords(app)}: ${await origins(app)}`];
  };
  await app.fill("Input", "ab");
  await app.tab("Origins");
  expect(await seen("Next output")).toEqual(["a b: 1 2", "b a: 2 1"]);
  await app.fill("Input", "aa");
  expect(await seen("Next mapping")).toEqual(["a a: 1 2", "a a: 2 1"]);
});

test("a uni-lexicalized transduction has origins, whichever tape is given", async () => {
  const app = await playground(`transduction Flip\n S -> <A S> | ε\n A -> a/(x y) | b/z\ntry Flip "ab"`);
  await app.tab("Origins");
  expect([await outputWords(app), await origins(app)]).toEqual(["z x y", "2 1 1"]);
  await app.fill("Input", "");
  await app.fill("Output", "xyz");
  expect([await outputWords(app), await origins(app)]).toEqual(["x y z", "2 2 1"]);
});

test("a dropped register is marked, and a rejected run opens where it stops", async () => {
  const app = await playground(
    `sst Forget\n registers r\n final q\n q -> q : a { r := r a }\n q -> p : b { r := b }\ntry Forget "aaba"`,
  );
  await app.tab("Registers");
  expect(await labels(app, ".registers-before")).toEqual(["r held a a, which is dropped"]);
  expect(await texts(app, "[data-stuck] text")).toEqual(["a", "4"]);
  expect(await app.picture.innerText()).toContain("it reads 3 of 4 words");
  expect(await app.violations()).toEqual([]);
});

test("the state diagram gathers parallel transitions, and has them as a table", async () => {
  const app = await playground();
  await app.tab("States");
  expect(await labels(app, ".states-state")).toEqual(["state q0, start", "state q1", "state qf, final"]);
  expect(await app.picture.locator(".states-arrow").count()).toBe(3);
  expect(await app.picture.locator(".states-label").count()).toBe(6);
  await app.picture.getByText("Transitions as a table").click();
  await expect.poll(() => app.picture.locator("tbody tr").count()).toBe(6);
  expect(await app.violations()).toEqual([]);
});

test("a run of 20,000 steps is windowed, and says so", async () => {
  const app = await playground();
  await app.fill("Input", "ab".repeat(10_000));
  await app.tab("Registers");
  await app.button("Last step").click();
  expect(await app.picture.innerText()).toContain("(40,001 words)");
  expect(await app.picture.locator("*").count()).toBeLessThan(1500);
  await app.tab("Origins");
  await app.picture.getByRole("slider").fill("20000");
  expect(await origins(app)).toMatch(/^20,000 20,000 1 2 /);
  expect(await app.picture.innerText()).toContain("of the output’s 40,001");
});

test.each([
  ["light", 1440],
  ["dark", 390],
])("long words are legible and accessible: %s, %d pixels", async (colorScheme, width) => {
  const source = `sst Wordy
    registers accumulated spare
    final listening
    listening -> listening : 猫 { accumulated := spare 猫が好きです accumulated, spare := Donaudampfschifffahrt }
    listening -> listening : extraordinarily { spare := ε }
    try Wordy "猫 猫 extraordinarily 猫"`;
  const app = await playground(source, { colorScheme, viewport: { width, height: 900 } });
  for (const tab of ["Registers", "Origins", "States"]) {
    await app.tab(tab);
    for (let step = 0; step < (tab === "Registers" ? 5 : 1); step++) {
      if (step > 0) await app.button("Next step").click();
      expect(await misplacedTexts(app), `${tab}, step ${step}`).toEqual([]);
    }
    expect(await overflowsSideways(app)).toBe(false);
    expect(await app.violations()).toEqual([]);
  }
});
