import { expect, test } from "vitest";
import { usePlayground } from "./harness.js";

const open = usePlayground();

const COUNTING = 'grammar G\n  S -> a S b | c\ntry G "acb"\n';

test("a typing error is marked on its line, and the results recover", async () => {
  const app = await open();
  const { page } = app;
  await app.load(COUNTING);
  await page.locator(".cm-line").nth(1).click();
  await page.keyboard.press("End");
  await page.keyboard.type(' | "d');

  await expect.poll(() => page.locator(".cm-line").nth(1).locator(".cm-lintRange-error").count()).toBeGreaterThan(0);
  expect(await page.getByRole("list", { name: "Problems" }).innerText()).toMatch(/\b2:\d+/);
  await expect.poll(() => app.picture.evaluate((panel) => Number(getComputedStyle(panel).opacity))).toBeLessThan(0.6);
  expect(await app.picture.locator("figure svg").count()).toBeGreaterThan(0);

  await page.keyboard.type('"');
  await expect.poll(() => page.locator(".cm-lintRange-error").count()).toBe(0);
  await app.fill("Input", "adb");
  expect(await app.verdict()).toBe("Accepted 1 derivation");
  expect(await app.picture.evaluate((panel) => getComputedStyle(panel).opacity)).toBe("1");
});

test.each(["button", "key"])("a quick fix is applied by its %s", async (way) => {
  const app = await open();
  await app.load('S -> aSb | c\ntry G "a c b"\n');
  expect(await app.verdict()).toMatch(/^Rejected/);
  if (way === "button") await app.page.locator(".problems .fix").first().click();
  else {
    await app.page.locator(".problems .problem").first().click();
    await app.page.keyboard.press("ControlOrMeta+.");
  }
  await expect.poll(() => app.verdict()).toBe("Accepted 1 derivation");
  expect(await app.editor.innerText()).toContain("S -> a S b | c");
});

test("completion offers the block's symbols, and Enter alone does not take one", async () => {
  const app = await open();
  const { keyboard } = app.page;
  const lines = () => app.page.locator(".cm-line").allTextContents();
  const offered = app.page.getByRole("option", { name: /Phrase/ });
  await app.load("Phrase -> word\nPhrase -> word");
  await app.editor.click();
  await keyboard.press("ControlOrMeta+End");
  await keyboard.type(" Phr");
  await offered.waitFor();
  // CodeMirror ignores keys for a moment after the list opens.
  await app.page.waitForTimeout(200);
  await keyboard.press("Tab");
  expect((await lines())[1]).toBe("Phrase -> word Phrase");

  await keyboard.type(" P");
  await offered.waitFor();
  await app.page.waitForTimeout(200);
  await keyboard.press("Enter");
  expect((await lines()).slice(1)).toEqual(["Phrase -> word Phrase P", ""]);
});

test("completion in an exercise offers its keywords, and then the blocks", async () => {
  const app = await open();
  await app.load("grammar Solution\n  S -> a\nexercise E\n");
  await app.editor.click();
  await app.page.keyboard.press("ControlOrMeta+End");
  await app.page.keyboard.type("refer");
  await app.page.getByRole("option", { name: /^reference/ }).waitFor();
  await app.page.keyboard.type("ence Sol");
  await app.page
    .locator(".cm-tooltip-autocomplete")
    .getByRole("option", { name: /^Solution/ })
    .waitFor();
});

test("rules and words light each other", async () => {
  const app = await open();
  await app.load(COUNTING);
  await app.page.locator(".cm-line .token-input", { hasText: /^c$/ }).hover();
  await expect.poll(() => app.page.locator(".tape-copy [data-lit]").allTextContents()).toEqual(["c"]);
  expect(await app.picture.locator("[data-lit]").count()).toBeGreaterThan(0);

  const word = await app.page.locator(".tape-copy span").first().boundingBox();
  if (!word) throw new Error("the input's words are not laid out");
  await app.page.mouse.move(word.x + word.width / 2, word.y + word.height / 2);
  await expect.poll(async () => (await app.litRules()).join("")).toMatch(/a S b$/);
});

test("a draft outlasts a reload and the opening of an example", async () => {
  const app = await open();
  await app.editor.click();
  await app.page.keyboard.press("ControlOrMeta+End");
  await app.page.keyboard.type("# my own note");
  await app.page.reload();
  await app.settled();
  expect(await app.editor.innerText()).toContain("my own note");

  await app.example("Sandwich");
  expect(await app.editor.innerText()).not.toContain("my own note");
  await app.button("Examples").click();
  await app.page.locator(".draft .entry").click();
  await expect.poll(() => app.editor.innerText()).toContain("my own note");
});

test("two windows that edit one draft keep both versions", async () => {
  const app = await open();
  await app.load("S -> a\n");
  await app.page.reload();
  await app.settled();
  const other = await app.page.context().newPage();
  await other.goto(app.page.url());
  const stored = () => other.evaluate(() => Object.values(localStorage).join());
  await other.getByRole("textbox", { name: "Document" }).fill("S -> theirs");
  await expect.poll(stored).toContain("theirs");
  await app.editor.fill("S -> mine");
  await expect.poll(stored).toContain("mine");
  expect(await stored()).toContain("theirs");
});

test("the page works when storage is damaged or full, and says when a draft is not kept", async () => {
  const app = await open({}, (page) =>
    page.addInitScript(() => {
      localStorage.setItem("zipwood:1:place", "{not json");
      Storage.prototype.setItem = () => {
        throw new DOMException("full", "QuotaExceededError");
      };
    }),
  );
  expect(await app.verdict()).toMatch(/^Accepted/);
  await app.editor.fill("S -> a");
  await app.page.getByText("will not store your draft").waitFor();
});

test("files open in any usual encoding, save as UTF-8, and are refused if they are not text", async () => {
  const app = await open();
  const text = 'S -> lumière\r\ntry G "lumière"\r\n';
  for (const bytes of [Buffer.from(text, "latin1"), Buffer.from(`\ufeff${text}`, "utf16le")]) {
    await app.load(bytes, "french.cfg");
    expect(await app.verdict()).toBe("Accepted 1 derivation");
  }

  await app.load(Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 0, 1]), "photo.png");
  await app.page.getByText("Cannot read photo.png: it is not").waitFor();

  const [download] = await Promise.all([app.page.waitForEvent("download"), app.button("Save").click()]);
  expect(download.suggestedFilename()).toBe("french.zw");
  const saved = Buffer.concat(await (await download.createReadStream()).toArray());
  expect(saved.toString()).toBe(text.replaceAll("\r", ""));
});

test("a stray byte in a UTF-8 file is reported with its line", async () => {
  const app = await open();
  await app.load(Buffer.concat([Buffer.from("S -> é\n# caf"), Buffer.from([0xe9])]), "mixed.zw");
  const notice = app.page.getByText("so all of mixed.zw was read as Windows-1252");
  expect(await notice.innerText()).toContain("Line 2 is not UTF-8");
});
