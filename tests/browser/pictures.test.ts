/** What holds of every picture: access, other scripts, and a bound on what is drawn. */
import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { type Playground, usePlayground } from "./harness.js";
import { misplacedTexts, overflowsSideways } from "./lettering.js";

const open = usePlayground();

const gallery = (name: string) => readFile(new URL(`../../grammars/${name}.zw`, import.meta.url));
const times = (count: number, make: (n: number) => string, between = " ") =>
  Array.from({ length: count }, (_, n) => make(n)).join(between);

/** Every kind of view: its example, its tab, and a button that leads to it. */
const VIEWS = [
  ["word-order", ["Derivation", "Forest", "Forest/Grammar text"]],
  ["sandwich", ["Zipper", "States"]],
  ["copy", ["Registers", "Origins", "Convert"]],
  ["head-switching", ["Readings", "Transfer", "Transfer/Grammar text", "Transfer/One reading", "Passes"]],
] as const;

async function* everyView(app: Playground) {
  for (const [example, views] of VIEWS) {
    await app.load(await gallery(example));
    for (const view of views) {
      const [tab = "", button] = view.split("/");
      await app.tab(tab);
      if (button) await app.button(button).click();
      await app.settled();
      yield view;
    }
  }
}

test("in every view the keyboard reaches a part, which lights its rule", async () => {
  const app = await open({ reducedMotion: "reduce" });
  const { keyboard, mouse } = app.page;
  for await (const view of everyView(app)) {
    await mouse.move(0, 0);
    await app.button("Export").focus();
    await expect.poll(() => app.litRules(), { message: view }).toEqual([]);
    const reached = app.picture.locator("[data-stop]:focus");
    for (let presses = 0; presses < 10 && (await reached.count()) === 0; presses++) await keyboard.press("Tab");
    await keyboard.press(view === "Registers" ? "Enter" : "ArrowDown");
    await expect.poll(() => app.litRules(), { message: view }).not.toEqual([]);
  }
});

test("axe-core finds nothing in any view, with its text equivalent open", async () => {
  const app = await open({ colorScheme: "dark", reducedMotion: "reduce", viewport: { width: 390, height: 844 } });
  const equivalents: Record<string, string> = {};
  for await (const view of everyView(app)) {
    for (const details of await app.picture.locator(".as-text").all()) {
      await details.locator("summary").press("Enter");
      equivalents[view] = await details.locator("pre, table").innerText();
    }
    expect(await app.violations(), view).toEqual([]);
    expect(await overflowsSideways(app), view).toBe(false);
  }
  expect(equivalents).toEqual({
    Derivation: expect.stringContaining("NP: the fish / sakana"),
    States: expect.stringMatching(/qF\s+qF\s+t\/tomato \.\./),
    Origins: expect.stringContaining("Output word 3: #, from input word 2"),
    Readings: expect.stringContaining("across(3) is in 1 of 2 source readings."),
  });
});

test.each([
  ["no-preference", true],
  ["reduce", false],
] as const)("with the motion setting %s, a step is animated: %s", async (reducedMotion, animated) => {
  const app = await open({ reducedMotion });
  await app.load(await gallery("copy"));
  await app.button("Next step").click();
  const durations = await app.picture
    .locator(".registers-new, .registers-head")
    .evaluateAll((parts) =>
      parts.map((part) => getComputedStyle(part)).map((s) => s.animationDuration + s.transitionDuration),
    );
  expect(durations.map((both) => both !== "0s0s")).toEqual([animated, animated, animated]);
});

/** The words among `wanted` in an element, in the order in which they stand from left to right. */
function fromTheLeft(app: Playground, selector: string, wanted: string[]) {
  return app.picture
    .locator(selector)
    .first()
    .evaluate((element, words) => {
      const found: [number, string][] = [];
      const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      for (let node = walker.nextNode(); node; node = walker.nextNode()) {
        for (const { 0: word, index } of node.textContent.matchAll(new RegExp(words.join("|"), "g"))) {
          const range = new Range();
          range.setStart(node, index);
          range.setEnd(node, index + word.length);
          if (range.getClientRects().length > 0) found.push([range.getBoundingClientRect().x, word]);
        }
      }
      return found.sort(([a], [b]) => a - b).map(([, word]) => word);
    }, wanted);
}

test("a right-to-left string reads from the right, and notation from the left", async () => {
  const [one, two, cat, fish] = ["אחת", "اثنان", "猫", "さかな"];
  const app = await open({ reducedMotion: "reduce" });
  const order = (selector: string) => fromTheLeft(app, selector, [one, two, cat, fish]);
  await app.load(`transduction T\n S -> ${one}/${cat} E\n E -> ${two}/${fish}\ntry T "${one} ${two}"`);
  for (const [tab, selector, expected] of [
    ["Derivation", '[data-tape="0"]', [two, one]],
    ["Derivation", '[data-tape="1"]', [cat, fish]],
    ["Derivation", "[aria-current] .derivation-form", [two, one, cat, fish]],
    ["Zipper", ".step-text", [two, one, cat, fish]],
    ["Origins", ".origins-input", [two, one]],
  ] as const) {
    await app.tab(tab);
    expect(await order(selector), selector).toEqual(expected);
    expect(await misplacedTexts(app), tab).toEqual([]);
  }

  await app.load(`zipper Z\n final ${one}\n ${one} -> ${one} : ${one} .. ${two}\ntry Z "${one} ${two}"`);
  expect(await order(".states-label")).toEqual([one, two]);
  expect(await order(".step-text")).toEqual([one, two, one]);
  await app.tab("Convert");
  expect(await order(".listing-line:last-child")).toEqual([one, one, one, two]);
});

test("long words, long rules and many registers are drawn in part", async () => {
  const word = "w".repeat(2000);
  const turn = times(100, (n) => `r${n} := r${(n + 1) % 100} x`, ", ");
  const app = await open({ reducedMotion: "reduce" });
  for (const [text, tabs] of [
    [`transduction T\n S${word} -> ${word}/${word}\ntry T "${word}"`, ["Derivation", "Zipper", "Forest", "Convert"]],
    [`packed P\n S -> ${word}(1) | b(1)\ntransfer T\n keep b ${word}`, ["Readings", "Transfer", "Passes"]],
    [`S -> ${"A ".repeat(2000)}\nA -> a\ntry G "${"a".repeat(2000)}"`, ["Derivation", "Forest", "Convert"]],
    [`sst M\n registers ${times(100, (n) => `r${n}`)}\n final q\n q -> q : a { ${turn} }\ntry M "aaa"`, ["Registers"]],
  ] as const) {
    await app.load(text);
    for (const tab of tabs) {
      await app.tab(tab);
      expect(await app.picture.getByRole("alert").count(), tab).toBe(0);
      expect(await app.picture.locator("*").count(), tab).toBeLessThan(2500);
      expect(await app.picture.textContent(), tab).not.toMatch(/w{401}/);
    }
  }
  expect(await app.picture.innerText()).toContain("Showing 10 of 100 registers.");
});
