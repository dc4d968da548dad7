import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { usePlayground } from "./harness.js";

const open = usePlayground();

const TELESCOPE = readFileSync(new URL("../../grammars/telescope.zw", import.meta.url));

async function show(text, options = {}) {
  const app = await open(options);
  await app.load(text);
  await app.tab("Passes");
  return app;
}

/** As text, with `_{…}` for a subscript and `^` for a superscript. */
const texts = (app, selector) =>
  app.page.locator(selector).evaluateAll((elements) =>
    elements.map((element) => {
      const copy = element.cloneNode(true) as Element;
      for (const sub of copy.querySelectorAll("sub")) {
        if (!sub.matches("i + sub")) sub.replaceWith("_{", ...sub.childNodes, "}");
      }
      for (const sup of copy.querySelectorAll("sup")) sup.prepend("^");
      return copy.textContent?.replace(/\s+/g, " ").trim();
    }),
  );

async function press(app, name, times = 1) {
  for (let time = 0; time < times; time++) await app.button(name).click();
  await app.settled();
}

async function take(app, element) {
  await app.page.getByRole("combobox", { name: "Element to take next" }).selectOption(element);
  await app.button(`Leave ${element} as written`).waitFor();
  await app.settled();
}

test("taking i(1) and green1(7) first gives the two passes of the paper's section 6", async () => {
  const app = await show(TELESCOPE);
  await take(app, "i(1)");
  await take(app, "green1(7)");
  expect(await texts(app, ".pass-heading h2")).toEqual(["Pass 1 of 20: i(1)"]);
  await press(app, "Next step", 3);
  expect(await texts(app, "[data-change=added]")).toEqual([
    "+ (S)_{R1} → (SAW)_{R1} ON WITH D3 now S^1",
    "+ (SAW)_{R1} → D0 arg1(0,1) arg2(0,2) LIGHT je(1) now SAW^1",
  ]);
  expect(await texts(app, "[data-change=removed] .pass-head")).toEqual(["S →", "SAW →"]);

  await press(app, "Next step", 4);
  expect(await texts(app, ".pass-heading h2")).toEqual(["Pass 2 of 20: green1(7)"]);
  expect(await texts(app, "[aria-label=Group] li")).toHaveLength(2);
  expect(await texts(app, ".pass-rewrite .pass-side")).toEqual([
    "(GREEN)_{¬green1(7)} mod(2,7) light(2)",
    "(GREEN)_{green1(7) → ε} feu(2) mod(2,7) vert(7)",
    "(GREEN)_{green1(7) → vert(7)} mod(2,7) light(2)",
  ]);
  expect((await texts(app, ".pass-rewrite .pass-step")).join("")).toBe("(2)(3)(2)(5)(2)(4)");
  expect(await texts(app, ".pass-steps .pass-step[data-fired]")).toEqual(["(2)", "(3)", "(4)", "(5)"]);
  expect(await texts(app, ".pass-agenda [data-state=current]")).toEqual(["(LIGHT)_{R2} current"]);
  expect(await texts(app, ".pass-agenda [data-state=waiting]")).toHaveLength(3);
  expect(await app.violations()).toEqual([]);

  await press(app, "Next step", 4);
  expect((await texts(app, "[data-change=added]")).slice(3)).toEqual([
    "+ (GREEN)_{¬green1(7)} → green2(7) now GREEN^2a",
    "+ (GREEN)_{green1(7) → ε} → ε now GREEN^2b",
    "+ (GREEN)_{green1(7) → vert(7)} → vert(7) now GREEN^2c",
  ]);
  await press(app, "Last step");
  expect((await texts(app, ".pass-heading p"))[0]).toMatch(/had 20 derivations.*has 30 derivations/);
});

test("a pass and the editor light each other's rules", async () => {
  const app = await show(TELESCOPE, { colorScheme: "dark" });
  await press(app, /^Pass \d+: hill\(4\)$/);
  await app.page.locator("[aria-label=Group] li").focus();
  await expect.poll(async () => (await app.litRules()).join("")).toContain("colline(X)");
  await app.page.locator(".pass-grammar").getByText("telescope(6)").hover();
  await expect.poll(async () => (await app.litRules()).join("")).toContain("telescope(6)");
  await app.editor.getByText("colline").hover();
  await expect.poll(() => texts(app, ".passes [data-lit]")).toEqual(["hill(4) → colline(4)"]);
  expect(await app.violations()).toEqual([]);
});

test("an empty group drops readings, and what it makes unproductive is marked", async () => {
  const app = await show("packed P\n S -> A | b\n A -> a\ntransfer T\n b -> x", {
    viewport: { width: 390, height: 844 },
  });
  await press(app, /^Pass \d+: a$/);
  await press(app, "Next step", 3);
  expect(await texts(app, "[data-change=removed]")).toContain("− (A)_{¬a} → ∅ unproductive");
  expect(await texts(app, ".pass-grammar del")).toEqual(["(A)_{¬a}"]);
  expect(await app.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("a trace that doubles with each pass ends with its cause", async () => {
  const elements = Array.from({ length: 60 }, (_, n) => `w(${n})`).join(" ");
  const app = await show(`packed P\n S -> ${elements}\ntransfer T\n w(X) -> p(X) | q(X)`);
  await press(app, "Last step");
  expect(await app.picture.innerText()).toMatch(/The trace stops in pass \d+ of 60.*of size \d+,\d{3},.*step \(2\)/);
  await press(app, "Previous step", 2);
  expect(await app.picture.innerText()).toMatch(/and [\d,]+ more cases/);
  await press(app, "Show more");
  expect(await app.picture.locator(".pass-rewrite").count()).toBe(160);
});

test("a sentence's passes follow the Input field", async () => {
  const app = await show("analysis A\n S -> a { x } | a b { x y }\ntransfer T\n keep x y");
  await app.fill("Input", "a");
  await expect.poll(() => texts(app, ".pass-heading h2")).toEqual(["Pass 1 of 1: x"]);
  await app.fill("Input", "a b");
  await expect.poll(() => texts(app, ".pass-heading h2")).toEqual(["Pass 1 of 2: x"]);
});
