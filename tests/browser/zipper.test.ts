import { expect, test } from "vitest";
import { usePlayground } from "./harness.js";
import { misplacedTexts, overflowsSideways } from "./lettering.js";

const open = usePlayground();

const PALINDROMES = `zipper Palindromes
  final q r
  q -> q : a .. a
  q -> q : b .. b
  q -> r : a .. | b ..
`;

async function zipper(source?: string, options = {}) {
  const app = await open({ reducedMotion: "reduce", ...options });
  if (source) await app.load(source);
  else await app.example("Sandwich");
  await app.tab("Zipper");
  return app;
}

const texts = (app, selector) => app.picture.locator(selector).allTextContents();
const configuration = async (app) => (await texts(app, "[aria-current=step] .step-text")).join();
const sliderY = async (app) => (await app.picture.locator(".zipper-body").first().boundingBox()).y;
async function scrub(app, step) {
  await app.picture.getByRole("slider", { name: "Step" }).fill(String(step));
  await app.settled();
}

test("the sandwich steps through its five zipper transitions", async () => {
  const app = await zipper();
  expect(await configuration(app)).toBe("⟨qS, b l t - sandwich, bread lettuce tomato mayonnaise bacon bread⟩");
  const steps = [
    ["⟨qF, b l t -, lettuce tomato mayonnaise bacon⟩", "ε/bread .. sandwich/bread", ["sandwich", "bread", "bread"]],
    ["⟨qF, l t -, lettuce tomato mayonnaise⟩", "b/ε .. ε/bacon", ["b", "bacon"]],
    ["⟨qF, t -, tomato mayonnaise⟩", "l/lettuce ..", ["l", "lettuce"]],
    ["⟨qF, -, mayonnaise⟩", "t/tomato ..", ["t", "tomato"]],
    ["⟨q', ε, ε⟩ accepted", "-/mayonnaise ..", ["-", "mayonnaise"]],
  ];
  for (const [expected, label, joined] of steps) {
    const before = await sliderY(app);
    await app.button("Next step").click();
    expect(await configuration(app)).toBe(expected);
    expect(await texts(app, ".states-label[data-live]")).toEqual([label]);
    expect(await texts(app, ".zipper-row[data-live] .zipper-word")).toEqual(joined);
    expect(await sliderY(app)).toBeGreaterThan(before);
  }
  expect(await texts(app, ".stepper-position")).toEqual(["step 5 of 5"]);
  await scrub(app, 2);
  expect(await texts(app, ".zipper-caption")).toEqual([
    "Step 2 takes “b” off the front of the input, and “bacon” off the back of the output.",
  ]);
});

test("a laptop shows the zipper, the diagram and the controls together", async () => {
  const app = await zipper(undefined, { viewport: { width: 1366, height: 768 } });
  const controls = await app.picture.locator(".controls").boundingBox();
  expect(controls.y + controls.height).toBeLessThanOrEqual(768);
  for (const drawing of await app.picture.locator(".zipper-tape, .states svg").all()) {
    const { y, height } = await drawing.boundingBox();
    expect(y + height).toBeLessThanOrEqual(controls.y);
  }
});

test("the slider glides to the end when played, and can be dragged back", async () => {
  const app = await zipper(`${PALINDROMES}try Palindromes "abba"`, { reducedMotion: "no-preference" });
  const start = await sliderY(app);
  await app.button("Play").click();
  await expect.poll(() => configuration(app)).toBe("⟨q, ε⟩ accepted");
  await app.picture.locator(".zipper-slider").hover();
  expect(await sliderY(app)).toBeGreaterThan(start + 60);
  await app.page.mouse.down();
  await app.page.mouse.move((await app.picture.locator(".zipper-body").boundingBox()).x, start, { steps: 4 });
  await app.page.mouse.up();
  expect(await configuration(app)).toBe("⟨q, a b b a⟩");
  await expect.poll(() => sliderY(app)).toBeCloseTo(start, 0);
});

test("rows, transitions and rules light each other, by pointer and by keyboard", async () => {
  const app = await zipper(`${PALINDROMES}try Palindromes "abaaba"`);
  await app.picture.locator("[aria-description^='Step 1 takes “a” off the front and “a” off the back']").focus();
  await app.page.keyboard.press("ArrowDown");
  await expect.poll(async () => (await app.litRules()).join("")).toContain("b .. b");
  expect(await texts(app, ".states-label[data-lit]")).toEqual(["b .. b"]);
  expect(await app.page.locator(".tape-copy [data-lit]").allTextContents()).toEqual(["b", "b"]);
  await app.page.keyboard.press("Enter");
  expect(await configuration(app)).toBe("⟨q, a a⟩");

  await app.page.locator(".cm-line", { hasText: "a .. a" }).getByText("..").hover();
  await expect.poll(() => texts(app, ".zipper-row[data-lit] .zipper-word")).toEqual(["a", "a", "a", "a"]);
});

test("a rejected input opens where the furthest run stops, with what it needed", async () => {
  const app = await zipper(`grammar Counting\n S -> a S b | c\ntry Counting "aabab"`);
  expect(await configuration(app)).toBe("⟨S, a b a⟩ rejected");
  expect(await texts(app, ".zipper-needed li")).toEqual(["input a .. b", "input c .. ε"]);
  expect(await texts(app, ".zipper-unread[data-jammed] .zipper-word")).toEqual(["a", "b", "a"]);
  expect(await texts(app, ".states-state")).toEqual(["S", "S'"]);
  expect(await app.violations()).toEqual([]);
});

test("the live state is lit when a new input starts the picture somewhere else", async () => {
  const app = await zipper(`zipper P\n final q r\n q -> q : a .. a\n q -> r : b ..\ntry P "aba"`);
  const stroke = () =>
    app.page
      .locator(".states-state[data-live] rect")
      .first()
      .evaluate((ring) => getComputedStyle(ring).stroke);
  const lit = await stroke();
  await app.fill("Input", "abba");
  expect(await texts(app, ".states-state[data-live]")).toEqual(["r"]);
  expect(await stroke()).toBe(lit);
});

test("the runs of an ambiguous transducer are paged", async () => {
  const app = await zipper(`fst Either\n final q\n q -> q : a/x | a/y\ntry Either "a"`);
  const first = await configuration(app);
  await app.button("Next run").click();
  await app.settled();
  expect([first, await configuration(app)].sort()).toEqual(["⟨q, a, x⟩", "⟨q, a, y⟩"]);
});

test("a run of 20,000 steps is windowed, and says so", async () => {
  const app = await zipper(
    `grammar Counting\n S -> a S b | a b\ntry Counting "${"a".repeat(20_000)}${"b".repeat(20_000)}"`,
  );
  await scrub(app, 10_000);
  expect(await texts(app, ".zipper-note")).toEqual(["19,992 words above", "19,992 words below"]);
  expect(await app.picture.innerText()).toContain("showing steps 9,990 to 10,019 of 20,000");
  expect(await app.picture.locator("*").count()).toBeLessThan(1000);
});

test("a large machine is drawn around the live state, or any state that is asked for", async () => {
  const chain = Array.from({ length: 300 }, (_, i) => `q${i} -> q${i + 1} : a/b`).join("\n");
  const app = await zipper(`fst Chain\nfinal q300\n${chain}\ntry Chain "${"a".repeat(300)}"`);
  await scrub(app, 150);
  expect(await texts(app, ".states-state[data-live]")).toEqual(["q150"]);
  expect(await app.picture.innerText()).toContain("of 301 states");
  await app.tab("States");
  await app.picture.getByLabel("Go to state").fill("q299");
  await app.button("q300").click();
  expect(await app.picture.innerText()).toContain("around q300");
});

test.each([
  ["light", 1440],
  ["dark", 390],
])("long words and uneven reads are legible and accessible: %s, %d pixels", async (colorScheme, width) => {
  const source = `transduction Uneven
    S -> (the quick brown)/猫が好きです S fox/(Donaudampfschifffahrt x y) | T
    T -> ε/ε | end/ε
    try Uneven "the quick brown the quick brown end fox fox"`;
  const app = await zipper(source, { colorScheme, viewport: { width, height: 900 } });
  for (const step of [0, 1, 4]) {
    await scrub(app, step);
    expect(await misplacedTexts(app)).toEqual([]);
  }
  expect(await overflowsSideways(app)).toBe(false);
  expect(await app.violations()).toEqual([]);
});
