import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { saved, zipwoodJson } from "../cli/support.js";
import { type Playground, usePlayground } from "./harness.js";

const open = usePlayground();

const COUNTING = "grammars/course/01-counting.zw";
const RIGHT = "grammar Counting\n  S -> a b | a S b\n";
/** It passes every test of the exercise. */
const NEARLY = "grammar Counting\n  S -> a b | a a b b | a a a a b b b b\n";

const SET = `exercise Rows
  prompt "Write <b>rows</b> of \`a\`."
  answer Mine
  reference Secret
  accept "a" "aa"
  reject ""
  hint "Recur."

grammar Mine
  S -> a

grammar Secret
  Hidden -> a | a Hidden
`;

const checks = (app: Playground) => app.frame.locator(".checks");
const outcome = async (app: Playground) => (await checks(app).locator(".outcome-line").textContent()) ?? "";
const check = (app: Playground, name: string) => checks(app).getByRole("button", { name, exact: true });
const written = async (app: Playground) => (await app.editor.locator(".cm-line").allTextContents()).join("\n");
const entry = (app: Playground, title: string) =>
  app.frame.locator(".menu .entry", { has: app.frame.getByText(title, { exact: true }) });

async function exercises(app: Playground) {
  await app.button("Examples").click();
  await app.button("Exercises").click();
}

async function lesson(app: Playground, title: string) {
  await exercises(app);
  await entry(app, title).click();
  await app.frame.locator(".brief h2", { hasText: title }).waitFor();
  await app.settled();
}

async function answer(app: Playground, text: string) {
  await app.editor.click();
  await app.page.keyboard.press("ControlOrMeta+a");
  await app.page.keyboard.insertText(text);
  await app.settled();
}

async function dialog(app: Playground, button: string, field = "Link") {
  await app.button(button).click();
  const value = await app.frame.getByRole("textbox", { name: field }).inputValue();
  await app.page.keyboard.press("Escape");
  return value;
}

async function download(app: Playground, button: string) {
  const [file] = await Promise.all([app.page.waitForEvent("download"), app.button(button).click()]);
  return readFileSync(await file.path(), "utf8");
}

test("an exercise is failed with a counterexample, and then passed", async () => {
  const app = await open();
  await lesson(app, "Counting");
  expect(await outcome(app)).toContain("Not yet");
  await check(app, "failed: aaaabbbb").click();
  await app.settled();
  expect(await app.field("Input").inputValue()).toBe("aaaabbbb");
  expect(await app.verdict()).toMatch(/^Rejected/);

  await answer(app, NEARLY);
  expect(await checks(app).locator(".check.passed").count()).toBe(6);
  expect(await outcome(app)).toContain("Not yet");
  await check(app, "failed: a a a b b b").click();
  await app.settled();
  expect(await app.field("Input").inputValue()).toBe("a a a b b b");
  expect(await app.verdict()).toMatch(/^Rejected/);
  expect(await app.violations()).toEqual([]);

  await answer(app, "grammar Counting\n  S -> a [x] -> [-1]\n  S(");
  expect(await outcome(app)).toContain("Not checked");

  await answer(app, RIGHT);
  expect(await outcome(app)).toMatch(/Passed.*\b14\b/);
  expect(await app.verdict()).toBe("Accepted 1 derivation");
});

test("an ambiguity opens two derivations, which stay until it is mended", async () => {
  const app = await open();
  await lesson(app, "One tree each");
  await checks(app).getByRole("button", { name: "unambiguous" }).click();
  await app.settled();
  expect(await app.field("Input").inputValue()).toBe("( ) ( ) ( )");
  const trees = await app.page.locator(".side-by-side .derivation-tree").all();
  expect(new Set(await Promise.all(trees.map((tree) => tree.textContent()))).size).toBe(2);
  expect(await app.violations()).toEqual([]);

  await answer(app, "grammar Brackets\n  S -> G | S G\n  G -> ( ) | ( S )\n");
  expect(await outcome(app)).toContain("Passed");
  expect(await app.page.locator(".side-by-side").count()).toBe(0);
  expect(await app.picture.locator(".derivation-tree").count()).toBe(1);
});

test("a failed test of a transfer narrows the pictures to its reading", async () => {
  const app = await open();
  await lesson(app, "A heavy smoker");
  expect(await app.verdict()).toMatch(/4 source derivations/);
  await checks(app).locator("button.check.failed").first().click();
  await app.settled();
  expect(await app.verdict()).toMatch(/1 source derivation\b/);
});

test("a reading that is packed twice narrows the pictures to both its derivations", async () => {
  const app = await open();
  await lesson(app, "Choices that interact");
  await answer(app, "packed Attachments\n  S -> eat(1) A | eat(1) mod(1,3) | eat(1) mod(2,3)\n  A -> mod(1,3)\n");
  await checks(app).getByRole("button", { name: "unambiguous" }).click();
  await app.settled();
  expect(await app.picture.textContent()).toMatch(/2\D+of 3/);
});

test("answers, hints and ticks outlast a reload, until the student starts over", async () => {
  const app = await open();
  await lesson(app, "Counting");
  const starter = await written(app);
  expect(await app.page.locator(".hints li").count()).toBe(0);
  await app.button("Show hint 1 of 2").click();
  await answer(app, RIGHT);
  await app.button("Next exercise").click();
  await app.page.locator(".brief h2", { hasText: "Agreement" }).waitFor();
  await answer(app, "grammar English\n  S -> the dog barks\n");

  await app.page.reload();
  await app.settled();
  expect(await written(app)).toContain("S -> the dog barks");
  expect(await outcome(app)).toContain("Not yet");
  await exercises(app);
  expect(await entry(app, "Counting").textContent()).toContain("passed");
  expect(await entry(app, "Agreement").textContent()).toContain("begun");
  expect(await app.page.locator(".menu .draft").count()).toBe(0);
  expect(await app.violations()).toEqual([]);
  await app.page.keyboard.press("Escape");

  await lesson(app, "Counting");
  expect(await written(app)).toBe(RIGHT);
  expect(await app.page.locator(".hints li").count()).toBe(1);

  await app.button("Start over").click();
  await app.settled();
  expect(await written(app)).toBe(starter);
  expect(await app.page.locator(".hints li").count()).toBe(0);
  await exercises(app);
  expect(await entry(app, "Counting").textContent()).not.toMatch(/passed|begun/);
  await app.page.locator(".menu .draft .entry").click();
  await app.settled();
  expect(await written(app)).toBe(RIGHT);
});

test("what is handed in, as a link or a file, is graded; and opening it is not passing it", async () => {
  const app = await open();
  await lesson(app, "Counting");
  await answer(app, NEARLY);
  await app.button("Hand in").click();
  const file = await download(app, "Save the file");
  await app.page.keyboard.press("Escape");
  await answer(app, RIGHT);
  const link = await dialog(app, "Hand in");

  const { answers } = zipwoodJson(["grade", COUNTING, saved(file), link]);
  expect(answers).toMatchObject([{ passed: false, state: "failed" }, { passed: true }]);

  const teacher = await open({ at: new URL(link).hash });
  expect(await written(teacher)).toBe(RIGHT);
  expect(await outcome(teacher)).toContain("Passed");
  await exercises(teacher);
  expect(await entry(teacher, "Counting").textContent()).not.toMatch(/passed|begun/);
});

test("a student's link shows no part of the reference, and comes back to the student's answer", async () => {
  const teacher = await open();
  await teacher.load(SET);
  const link = await dialog(teacher, "Link for students");

  const app = await open({ at: new URL(link).hash });
  expect(await written(app)).toBe("grammar Mine\n  S -> a\n");
  expect(await app.field("Input").inputValue()).toBe("a");
  expect(await app.page.locator(".brief p").textContent()).toBe("Write <b>rows</b> of a.");
  expect(await app.page.content()).not.toMatch(/Secret|Hidden|Recur/);
  expect(await download(app, "Save")).toBe("grammar Mine\n  S -> a\n");

  await answer(app, "grammar Mine\n  S -> a | a a\n");
  expect(await app.page.content()).not.toMatch(/Secret|Hidden/);
  expect(await written(await app.newTab(link))).toBe("grammar Mine\n  S -> a | a a\n");
});

test("without the reference, a link judges by its tests alone", async () => {
  const teacher = await open();
  await teacher.load(SET);
  await teacher.page.getByRole("checkbox", { name: "with the reference" }).uncheck();
  const link = await dialog(teacher, "Link for students");
  expect(zipwoodJson(["open", link]).answer.exercise).toMatch(/^exercise Rows(?!.*(Secret|Hidden))/s);

  const app = await open({ at: new URL(link).hash });
  await answer(app, "grammar Mine\n  S -> a | a a\n");
  expect(await outcome(app)).toContain("Passed");
});

test("the teacher previews an exercise and comes back, even after a reload", async () => {
  const app = await open();
  await app.load(SET);
  expect(await outcome(app)).toContain("The reference passes");
  expect(await app.violations()).toEqual([]);
  await app.button("Preview as a student").click();
  await app.settled();
  expect(await written(app)).toBe("grammar Mine\n  S -> a\n");
  await answer(app, "grammar Mine\n  S -> a | S a\n");
  expect(await outcome(app)).toContain("Passed");

  await app.page.reload();
  await app.button("Back to editing").click();
  await app.settled();
  expect(await written(app)).toBe(SET);
  await exercises(app);
  await entry(app, "Counting").waitFor();
  expect(await app.page.locator(".menu .draft").count()).toBe(0);
});

test("the teacher is told of a reference that fails, and of a starter that passes", async () => {
  const app = await open();
  await app.load(SET.replace("a | a Hidden", "ε | a Hidden"));
  expect(await outcome(app)).toContain("The reference fails its own exercise");
  await check(app, "failed: ε").click();
  await app.settled();
  expect(await app.page.getByRole("combobox", { name: "Block" }).inputValue()).toBe("Secret");
  expect(await app.verdict()).toMatch(/^Accepted/);

  await answer(app, SET.replace("S -> a", "S -> a | S a"));
  expect(await outcome(app)).toContain("The reference passes");
  expect(await checks(app).textContent()).toContain("The starter passes already");
});

test("an embedded exercise tells its host each result", async () => {
  const teacher = await open();
  await teacher.load(SET);
  const app = await teacher.embed(await dialog(teacher, "Link for students", "Embed code"));
  const results = async () => (await app.told()).filter(({ type }) => type === "result");
  await expect.poll(results).toMatchObject([{ source: "zipwood", exercise: "Rows", passed: false, state: "failed" }]);

  const right = "grammar Mine\n  S -> a | S a\n";
  await answer(app, right);
  await expect.poll(results).toMatchObject([{ passed: false }, { passed: true, state: "passed", answer: right }]);
  expect(await app.violations()).toEqual([]);
});

/** The worker never hears of the full judging of an answer marked "endless", so it seems to be at it for ever. */
function withEndlessComparison() {
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (this: Worker, ...args: unknown[]) {
    const call = JSON.stringify(args[0]);
    if (!/"judge".*endless/.test(call) || call.includes("testsOnly")) Reflect.apply(post, this, args);
  };
}

test("while a comparison goes on and on, the tests turn green, the pictures follow, and an edit ends it", async () => {
  const app = await open({}, (page) => page.addInitScript(withEndlessComparison));
  await lesson(app, "Counting");
  await app.editor.click();
  await app.page.keyboard.press("ControlOrMeta+a");
  await app.page.keyboard.insertText(`# endless\n${RIGHT}`);

  await check(app, "passed: aaaabbbb").waitFor();
  await app.field("Input").fill("aab");
  await expect.poll(() => app.verdict()).toMatch(/^Rejected/);
  expect(await outcome(app)).toContain("Checking");

  await answer(app, RIGHT);
  expect(await outcome(app)).toContain("Passed");
});
