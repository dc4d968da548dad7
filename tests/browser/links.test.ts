import { expect, test } from "vitest";
import { decodeLink, encodeLink } from "../../dist/index.js";
import { type Playground, usePlayground } from "./harness.js";

const open = usePlayground();

const SCRIPTS = '# Ωμέγα, кириллица, עברית, 🌲\ngrammar 文法\n  S -> S S | 猫 | قط\ntry 文法 "猫"\n';
const lines = async (app: Playground) => (await app.frame.locator(".cm-line").allTextContents()).join("\n");
const stored = (app: Playground) => app.page.evaluate(() => JSON.stringify(Object.entries(localStorage).sort()));

test("a link with non-Latin text opens on the same picture in another browser", async () => {
  const app = await open({ permissions: ["clipboard-read", "clipboard-write"] });
  await app.load(SCRIPTS, "猫.zw");
  await app.fill("Input", "猫 قط 猫 猫");
  await app.button("Next derivation").click();
  await app.settled();
  await app.button("Previous step").click();
  await app.button("Share").click();
  await app.page.getByText("Copied").waitFor();
  expect(await app.violations()).toEqual([]);
  const link = await app.page.evaluate(() => navigator.clipboard.readText());
  await app.page.keyboard.press("Escape");
  expect(await decodeLink(link)).toMatchObject({ name: "猫", derivation: { index: "1" }, settings: { step: 6 } });

  const other = await open({ at: new URL(link).hash });
  expect(await lines(other)).toBe(SCRIPTS);
  expect(await other.field("Input").inputValue()).toBe("猫 قط 猫 猫");
  expect(await other.picture.textContent()).toBe(await app.picture.textContent());
  expect(await other.shared()).toBe(link);
});

test("a link carries the tab, and the step of that tab alone", async () => {
  const app = await open();
  await app.load('S -> a S b | c\ntry G "aacbb"\n');
  await app.button("Previous step").click();
  await app.tab("Zipper");
  expect(await app.picture.innerText()).toContain("step 0 of");
  await app.button("Next step").click();
  await app.button("Next step").click();
  await app.page.goto(await app.shared());
  await app.settled();
  expect(await app.page.getByRole("tab", { selected: true }).innerText()).toBe("Zipper");
  expect(await app.picture.innerText()).toContain("step 2 of");
  await app.tab("Forest");
  expect((await decodeLink(await app.shared())).settings).toBeUndefined();
});

test("a link carries the chosen elements", async () => {
  const app = await open();
  await app.example("Telescope");
  const free = await app.verdict();
  const narrowed = { ...(await decodeLink(await app.shared())), require: ["green1(7)"] };
  const other = await app.newTab(await encodeLink(narrowed, app.site));
  expect(await other.verdict()).not.toBe(free);
  expect((await decodeLink(await other.shared())).require).toEqual(["green1(7)"]);
});

test("a link that asks for what is not there still opens", async () => {
  const view = { block: "Gone", input: "a", tab: "Gone", settings: { step: 99, root: -1, forest: [] } };
  const app = await open({ at: await encodeLink({ text: "S -> a", ...view }) });
  expect(await app.verdict()).toBe("Accepted 1 derivation");
  expect(await app.picture.innerText()).toContain("step 1 of 1");
});

test.each([
  ["cut", (link: string) => link.slice(0, -25), /cut short: 2\d characters are missing/],
  ["damaged", (link: string) => link.replace(/(?<=\.e.{20})./, (was) => (was === "A" ? "B" : "A")), /is damaged/],
  ["newer", (link: string) => link.replace("#zw1", "#zw2"), /from a newer Zipwood/],
])("a %s link says so and overwrites nothing", async (_, spoil, words) => {
  const app = await open();
  await app.load("S -> mine\n");
  await app.page.reload();
  await app.settled();
  await expect.poll(() => stored(app)).not.toContain("strain");
  const before = await stored(app);
  const link = spoil(await encodeLink({ text: SCRIPTS }, app.site));

  await app.page.goto(link);
  for (const tab of [app, await app.newTab(link)]) {
    expect(await tab.page.getByRole("alert").innerText()).toMatch(words);
    expect(await lines(tab)).toBe("S -> mine\n");
  }
  await expect.poll(() => stored(app)).toBe(before);
  expect(await app.violations()).toEqual([]);
});

test("an edited link becomes a draft, which the link offers when it is opened again", async () => {
  const app = await open({ at: await encodeLink({ text: "S -> theirs" }) });
  const link = app.page.url();
  await app.editor.fill("S -> mine");
  await app.page.reload();
  await app.settled();
  expect(await lines(app)).toBe("S -> mine");
  await expect.poll(() => app.page.url()).toBe(app.site);

  const again = await app.newTab(link);
  expect(await lines(again)).toBe("S -> theirs");
  await again.button("Open the draft").click();
  await expect.poll(() => lines(again)).toBe("S -> mine");
});

test("a link too long for mail says so and offers the file", async () => {
  const app = await open();
  const words = Array.from({ length: 900 }, (_, at) => `w${((at * 7919) % 104729).toString(36)}`);
  const text = `S -> ${words.join(" | ")}\n`;
  await app.load(text, "long.zw");
  await app.button("Share").click();
  await app.page.getByText("mail or chat may cut it").waitFor();
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.button("Save the file").click()]);
  expect(download.suggestedFilename()).toBe("long.zw");
  expect(String(Buffer.concat(await (await download.createReadStream()).toArray()))).toBe(text);
});

test("a teacher is warned that a plain link shows the reference", async () => {
  const app = await open();
  await app.load("exercise E\n  answer Mine\n  reference Key\ngrammar Mine\n  S -> a\ngrammar Key\n  S -> b\n");
  await app.button("Share").click();
  await app.page.getByText("This link shows your whole text").waitFor();
  expect(await app.violations()).toEqual([]);
});
