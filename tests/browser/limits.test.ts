import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Locator } from "playwright-core";
import { expect, test } from "vitest";
import { limits } from "zipwood";
import { type Playground, usePlayground } from "./harness.js";

const open = usePlayground();

const TOO_MANY_BYTES = limits.documentMegabytes * 2 ** 20 + 1;
const NAMES_THE_LIMIT = `limit of ${limits.documentMegabytes} MB`;
const CATALAN = 'S -> S S | a\ntry G "aaa"\n';

/** The text is made in the page, as sending it there would be slow. */
function paste(field: Locator, piece: string, times: number) {
  return field.evaluate(
    (target, [piece, times]) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", piece.repeat(times));
      target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    },
    [piece, times] as const,
  );
}

async function dismiss(app: Playground, message: string) {
  await app.page.locator(".toast", { hasText: message }).getByRole("button", { name: "Dismiss" }).click();
}

test("a file or a paste past the limit is refused by name, and changes nothing", async () => {
  const app = await open();
  await app.load(CATALAN);
  await app.load(gzipSync(Buffer.alloc(TOO_MANY_BYTES, "a")), "bomb.zw.gz");
  await dismiss(app, `${NAMES_THE_LIMIT} once unpacked`);
  await app.editor.evaluate((target, size) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(size)], "large.zw"));
    target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, TOO_MANY_BYTES);
  await dismiss(app, `large.zw: it is larger than the ${NAMES_THE_LIMIT}`);

  await app.tab("Batch");
  for (const field of [app.editor, app.field("Input"), app.picture.getByRole("textbox")]) {
    await paste(field, "a", TOO_MANY_BYTES);
    await dismiss(app, NAMES_THE_LIMIT);
  }
  expect(await app.editor.innerText()).toContain("S -> S S | a");
  expect(await app.verdict()).toBe("Accepted 2 derivations");
});

test("a long input runs whole, though the field shows only its start, until it passes the limit", async () => {
  const app = await open();
  await app.load("S -> S a | a\n");
  await app.tab("Strings");
  await paste(app.field("Input"), "a ", 15_000);
  await app.page.getByText("At 30,000 characters, this is too long to edit here").waitFor();
  await app.settled();
  expect(await app.verdict()).toBe("Accepted 1 derivation");
  expect((await app.field("Input").inputValue()).length).toBeLessThan(30_000);
  expect(await app.violations()).toEqual([]);

  await paste(app.field("Input"), "a ", limits.inputWords + 1);
  await expect.poll(async () => (await app.verdict()).replaceAll(",", "")).toContain(`${limits.inputWords} words`);
  await app.button("clear the input").click();
  await expect.poll(() => app.verdict()).toMatch(/^Whole language/);
});

test("work that spends its time goes on with a larger budget, which ends with the document", async () => {
  const app = await open();
  await app.load(CATALAN);
  // In the engine's clock, each call now takes two of the usual budgets.
  for (const worker of app.page.workers()) {
    await worker.evaluate((milliseconds) => {
      let [looks, start] = [0, performance.now()];
      performance.now = () => start + (looks++ > 1 ? milliseconds : 0);
      const post = postMessage;
      globalThis.postMessage = (...message) => {
        [looks, start] = [0, start + milliseconds];
        post(...message);
      };
    }, 2000 * limits.seconds);
  }
  for (const name of ["first.zw", "second.zw"]) {
    await app.load(CATALAN, name);
    await app.fill("Input", "a".repeat(60));
    expect(await app.verdict()).toContain(`time limit of ${limits.seconds} s`);
    await app.button(`Go on with ${5 * limits.seconds} s`).click();
    await expect.poll(() => app.verdict()).toMatch(/^Accepted 4\.06 × 10³²/);
  }
});

test("a picture's own long work shows the time spent, and can be stopped and tried again", async () => {
  const app = await open();
  await app.load(CATALAN);
  for (const worker of app.page.workers()) await worker.evaluate("postMessage = () => {}");
  await app.page.getByRole("tab", { name: "Strings" }).click();
  await app.page.getByText(`1 s of ${limits.seconds}`).waitFor();
  expect(await app.violations()).toEqual([]);
  await app.button("Stop").click();
  await app.picture.getByText("stopped before it finished").waitFor();
  expect(await app.verdict()).toBe("Accepted 2 derivations");

  // The reader was silenced too, and only ending it helps.
  for (const worker of app.page.workers()) await worker.evaluate("void setTimeout(close)").catch(() => undefined);
  await app.picture.getByRole("button", { name: "Try again" }).click();
  await app.picture.getByText("The 30 shortest strings").waitFor();
});

test("workers that die are replaced, with the text and its history kept", async () => {
  const app = await open();
  await app.load(CATALAN);
  await app.editor.press("ControlOrMeta+End");
  await app.page.keyboard.type("S -> b");
  await app.settled();
  // Each dies on its next call, without a word.
  for (const worker of app.page.workers()) {
    await worker.evaluate("postMessage = () => close()");
  }
  await app.fill("Input", "abab");
  expect(await app.verdict()).toBe("Accepted 5 derivations");
  await app.editor.press("ControlOrMeta+z");
  await expect.poll(() => app.verdict()).toMatch(/^Rejected/);
});

test("typing in the input does not have the text read again", async () => {
  const app = await open({}, (page) =>
    page.addInitScript(() => {
      const post = Worker.prototype.postMessage;
      globalThis.asked = [];
      Worker.prototype.postMessage = function (message, ...rest) {
        globalThis.asked.push(message.argumentList?.[0]?.value?.method ?? message.path.join());
        post.call(this, message, ...rest);
      };
    }),
  );
  await app.load(CATALAN);
  const asked = async () => new Set(await app.page.evaluate<string[]>("asked.splice(0)"));
  expect(await asked()).toContain("open");
  await app.fill("Input", "aaaa");
  expect(await asked()).toEqual(new Set(["summary", "derivation"]));
});

test("a document that fills the editor in pieces arrives whole, and is edited and saved", async () => {
  const app = await open();
  const text = `${`# ${"é".repeat(97)}\n`.repeat(12_000)}S -> a\ntry G "b"\n`;
  await app.load(text);
  expect(await app.verdict()).toMatch(/^Rejected/);
  await app.editor.press("ControlOrMeta+End");
  await app.page.keyboard.insertText("grammar H");
  const [file] = await Promise.all([app.page.waitForEvent("download"), app.button("Save").click()]);
  expect(readFileSync(await file.path(), "utf8") === `${text}grammar H`).toBe(true);
});

test("a large file is kept as a draft, and only its very long line goes without colours", async () => {
  const app = await open();
  const text = `S -> W\nW -> a${Array.from({ length: 60_000 }, (_, n) => ` | word${n}`).join("")}\ntry G "word7"\n`;
  await app.load(text);
  expect(await app.verdict()).toMatch(/^Accepted/);
  const coloured = (line: number) => app.page.locator(".cm-line").nth(line).locator('[class^="token-"]').count();
  await expect.poll(() => coloured(0)).toBeGreaterThan(0);
  expect(await coloured(1)).toBe(0);
  const drafts = await app.page.evaluate(() => Object.values(localStorage).map((stored) => JSON.parse(stored).text));
  expect(drafts.filter((draft) => draft === text)).toHaveLength(1);
});

test("a file too large to store, and not in UTF-8, is told of both", async () => {
  const app = await open();
  await app.load(Buffer.from(`S -> é\n${`# ${"x".repeat(97)}\n`.repeat(55_000)}`, "latin1"));
  await app.page.getByText(/will not store your draft.*read as Windows-1252/).waitFor();
});
