import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { type Playground, usePlayground } from "./harness.js";

const open = usePlayground();

const BNF = '<sum> ::= <one term> { "+" <one term> }\n<one term> ::= "x"';

const lines = async ({ page }: Playground) => (await page.locator(".cm-line").allTextContents()).join("\n");
const notice = ({ page }: Playground) => page.locator(".import-notice");

async function paste(app: Playground, text: string, keys: string) {
  await app.editor.click();
  await app.page.keyboard.press(keys);
  await app.editor.evaluate((editor, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

test("an opened file becomes notation, with a notice of what was dropped", async () => {
  const app = await open();
  await app.load(gzipSync("[X] ||| chat ||| cat ||| p=1\r\n"), "french.scfg.gz");
  await expect.poll(() => lines(app)).toContain("X -> chat/cat");
  expect(await notice(app).innerText()).toMatch(/Converted from a Hiero grammar.*S -> X \| S X.*not weights/s);
  await app.fill("Input", "chat chat");
  expect(await app.verdict()).toMatch(/^1 translation/);
  expect(await app.violations()).toEqual([]);
  await app.button("Dismiss the notice").click();
  expect(await notice(app).count()).toBe(0);
});

test("a dropped file is converted too", async () => {
  const app = await open();
  await app.editor.evaluate((editor) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["0 1 a b\n1\n"], "machine.att"));
    editor.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  });
  await expect.poll(() => lines(app)).toContain("q0 -> q1 : a/b");
});

test("undo gives a pasted text back, which still runs and can be converted again", async () => {
  const app = await open();
  await paste(app, BNF, "ControlOrMeta+A");
  await expect.poll(() => lines(app)).toContain("sum -> one_term sum_1");
  await app.page.keyboard.press("ControlOrMeta+Z");
  await expect.poll(() => notice(app).innerText()).toContain("This is BNF.");
  expect(await lines(app)).toBe(BNF);
  await app.fill("Input", "x+x");
  expect(await app.verdict()).toBe("Accepted 1 derivation");

  await app.button(/^Convert to/).click();
  await expect.poll(() => lines(app)).toContain("one_term -> x");
  await app.button("Show the original").click();
  await expect.poll(() => lines(app)).toBe(BNF);
});

test("a word processor's line breaks become the editor's lines, opened or pasted", async () => {
  const app = await open();
  await app.load("S -> a T\vT -> b\u2028T -> c");
  await expect.poll(() => lines(app)).toBe("S -> a T\nT -> b\nT -> c");
  await paste(app, "S -> U\u2029U -> d\vU -> e", "ControlOrMeta+A");
  await expect.poll(() => lines(app)).toBe("S -> U\nU -> d\nU -> e");
});

test("lines pasted into a document become a block with a name of its own", async () => {
  const app = await open();
  await app.load("grammar G\n  S -> a\n");
  await paste(app, BNF, "ControlOrMeta+End");
  await expect.poll(() => lines(app)).toContain("grammar G\n  S -> a\ngrammar G_2\n  sum ->");
  await paste(app, "0 1 a b\n1 1 <rho> b\n", "ControlOrMeta+Home");
  await expect.poll(() => notice(app).innerText()).toMatch(/AT&T text.*Line 2: “<rho>”/s);
});

test("a refused file stays as it is, with the place marked", async () => {
  const app = await open();
  await app.load("<structure>\n  <type>pda</type>\n</structure>", "stack.jff");
  await expect.poll(() => app.page.locator(".cm-lintRange-error").allInnerTexts()).toEqual(["<type>pda</type>"]);
  expect(await app.page.getByRole("list", { name: "Problems" }).innerText()).toMatch(/2:3.*pushdown automaton/s);
  expect(await notice(app).innerText()).toMatch(/JFLAP XML.*Line 2: Only/s);
  expect(await app.violations()).toEqual([]);
});

test("one click spaces out a textbook grammar", async () => {
  const app = await open();
  await app.load('S -> aSb | A\nA -> cA | cc\ntry G "acccb"');
  await app.button("Put in spaces throughout the block").click();
  await expect.poll(() => app.verdict()).toBe("Accepted 1 derivation");
  expect(await lines(app)).toContain("S -> a S b | A\nA -> c A | c c");
});
