import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { usePlayground } from "./harness.js";

const open = usePlayground();

const CATALAN = "grammar G\n  S -> S S | a";
/** Takes far longer than a row is given. */
const ENDLESS = "a".repeat(6000);
const PATIENCE = { timeout: 60_000 };

const listField = (app) => app.page.getByRole("textbox", { name: "List of inputs" });
const summary = (app) => app.page.locator(".batch-summary[data-state=done]").innerText();
const rows = async (app) =>
  (await app.page.locator(".batch-table tbody tr").allInnerTexts()).map((row) => row.replace(/\s+/g, " ").trim());

async function run(document, list, options = {}) {
  const app = await open(options);
  await app.load(document);
  await app.tab("Batch");
  await listField(app).fill(list);
  return app;
}

test("a list gets verdicts and counts, its expectations are checked, and a row becomes the input", async () => {
  const app = await run(CATALAN, "# Catalan numbers\n\n5 : aaaa\n3 : aaa\n0 : ab\nε\n<b>");
  await expect
    .poll(() => summary(app), PATIENCE)
    .toBe("5 inputs: 2 accepted, 3 rejected. 1 of 3 expected counts is not met. 1 comment line skipped.");
  expect(await rows(app)).toEqual([
    "3 aaaa accepted 5 5 met",
    "4 aaa accepted 2 3 not met",
    "5 ab rejected 0 0 met",
    "6 ε rejected 0",
    "7 <b> rejected 0",
  ]);
  await app.button("Problems").click();
  await expect.poll(() => rows(app)).toEqual(["4 aaa accepted 2 3 not met"]);
  await app.page.getByRole("cell", { name: "accepted" }).click();
  await expect.poll(() => app.field("Input").inputValue()).toBe("aaa");
  await app.settled();
  expect(await app.violations()).toEqual([]);
});

test("the list outlives its tab, and runs again as the grammar changes", async () => {
  const app = await run(CATALAN, "1 : ab\n1 : ε", { colorScheme: "dark" });
  await expect.poll(() => summary(app), PATIENCE).toContain("0 accepted");
  await app.tab("Strings");
  await app.tab("Batch");
  await app.editor.fill("grammar G\n  S -> a S b | ε");
  await expect.poll(() => summary(app), PATIENCE).toBe("2 inputs: 2 accepted, 0 rejected. 2 of 2 expected counts met.");
  expect(await app.violations()).toEqual([]);
});

test("a pair is typed with a tab, and the results are saved as CSV", async () => {
  const app = await run("transduction T\n  S -> =/x S | é/y", "=é\txy\n", { viewport: { width: 390, height: 844 } });
  for (const keys of ["é", "\t", "x", "\t"]) {
    await (keys === "\t" ? app.page.keyboard.press("Tab") : app.page.keyboard.type(keys));
  }
  expect(await listField(app).inputValue()).toBe("=é\txy\né\tx");
  await expect.poll(() => summary(app), PATIENCE).toBe("2 inputs: 1 accepted, 1 rejected.");
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.button("Save as CSV").click()]);
  expect(readFileSync(await download.path(), "utf8").split("\r\n")).toEqual([
    "\ufeffline,input,output,verdict,derivations,expected,as expected,note",
    "1,'=é,xy,accepted,1,,,",
    expect.stringMatching(/^2,é,x,rejected,0,,,./),
    "",
  ]);
  expect(await app.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("a list file is read however it was saved, and one that is not text changes nothing", async () => {
  const app = await run("grammar G\n  S -> café noir", "noir");
  const choose = async (buffer) => {
    const [chooser] = await Promise.all([app.page.waitForEvent("filechooser"), app.button("Open a list…").click()]);
    await chooser.setFiles({ name: "list.txt", mimeType: "text/plain", buffer });
  };
  await choose(Buffer.from("\ufeff1 : café noir\r\n", "utf16le"));
  await expect.poll(() => rows(app), PATIENCE).toEqual(["1 café noir accepted 1 1 met"]);
  await choose(Buffer.from("# déjà\r1: café\u00a0noir", "latin1"));
  await expect.poll(() => rows(app), PATIENCE).toEqual(["2 café noir accepted 1 1 met"]);
  await choose(Buffer.from([0x89, 0x50, 0, 0, 0]));
  await app.page.getByText("Cannot read list.txt").waitFor();
  expect(await rows(app)).toHaveLength(1);
});

test("a run can be cancelled and continued, and an endless input costs only its row", async () => {
  const app = await run(CATALAN, `aa\n${ENDLESS}\naaa`);
  await app.page.locator(".batch-progress progress[value='1']").waitFor();
  await app.button("Cancel").click();
  await app.page.getByText("Cancelled at 1 of 3").waitFor();
  await app.button("Continue").click();
  await expect.poll(() => summary(app), PATIENCE).toBe("3 inputs: 2 accepted, 0 rejected, 1 stopped at a limit.");
  expect(await app.page.locator(".batch-failure").innerText()).toMatch(/^Line 2: Stopped at the \w+ limit/);
});

test("thousands of rows are drawn a few at a time, and the keyboard reaches the last", async () => {
  const list = Array.from({ length: 3000 }, (_, n) => n.toString(2)).join("\n");
  const app = await run("grammar Even\n  S -> 0 | 0 S | 1 S", list);
  await expect.poll(() => summary(app), PATIENCE).toBe("3,000 inputs: 1,500 accepted, 1,500 rejected.");
  expect((await rows(app)).length).toBeLessThan(100);
  await app.page.locator(".batch-table [tabindex='0']").press("End");
  await expect.poll(async () => (await rows(app)).at(-1)).toBe("3000 101110110111 rejected 0");
  await app.page.keyboard.press("Enter");
  await expect.poll(() => app.field("Input").inputValue()).toBe("101110110111");
});
