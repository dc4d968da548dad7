import { expect, test } from "vitest";
import { decodeLink, encodeLink } from "../../dist/index.js";
import { type Playground, usePlayground } from "./harness.js";

const open = usePlayground();

const TEXT = 'S -> a S b | c\ntry G "acb"\n';

/** By how much the frame's page is taller than the frame. */
function overflow({ frame }: Playground) {
  return frame.evaluate(() => Math.ceil(document.body.getBoundingClientRect().height) - innerHeight);
}

test("the embed code works in a page of another origin, and the frame fits what it shows", async () => {
  const app = await open({ viewport: { width: 800, height: 900 } });
  await app.load(TEXT, 'a "quoted" <name>.zw');
  const embed = await app.embed(await app.shared("Embed code"));
  await embed.settled();
  expect(new URL(embed.page.url()).origin).not.toBe(new URL(app.site).origin);
  expect(await embed.page.locator("iframe").getAttribute("title")).toBe('Zipwood: a "quoted" <name>');
  expect(await embed.verdict()).toBe("Accepted 1 derivation");
  await expect.poll(() => overflow(embed)).toBe(0);
  expect(await embed.violations()).toEqual([]);

  const height = () => embed.frame.evaluate(() => innerHeight);
  const before = await height();
  await embed.fill("Input", "aaaacbbbb");
  await expect.poll(height).toBeGreaterThan(before);
  await embed.fill("Input", "acb");
  await expect.poll(height).toBe(before);
  expect((await embed.told()).at(-1)).toEqual({ source: "zipwood", version: 1, type: "resize", height: before });
});

test("an embed keeps its edits to itself, hands them to the full page, and can start again", async () => {
  const app = await open();
  await app.load("S -> mine\n");
  const stored = () => app.page.evaluate(() => JSON.stringify(Object.entries(localStorage).sort()));
  await app.page.reload();
  await app.settled();
  await expect.poll(stored).not.toContain("strain");
  const before = await stored();

  const embed = await app.embed(await encodeLink({ text: TEXT }, `${app.site}?embed`));
  const entries = await embed.page.evaluate(() => history.length);
  await embed.editor.fill("S -> changed");
  const link = embed.frame.getByRole("link", { name: "Open in Zipwood" });
  await expect.poll(async () => (await decodeLink((await link.getAttribute("href")) ?? "")).text).toBe("S -> changed");
  expect(await link.getAttribute("href")).toContain(`${app.site}#`);

  await Promise.all([embed.page.waitForEvent("framenavigated"), embed.frame.evaluate(() => location.reload())]);
  await expect.poll(() => embed.editor.innerText()).toBe("S -> changed");
  await embed.button("Start again").click();
  await expect.poll(() => embed.editor.innerText()).toContain("a S b");
  await embed.button("Undo").click();
  await expect.poll(() => embed.editor.innerText()).toBe("S -> changed");
  expect(await stored()).toBe(before);
  expect(await embed.page.evaluate(() => history.length)).toBe(entries);
});

test("a read-only embed takes inputs but no edits, and a picture-only one shows no text", async () => {
  const app = await open();
  const embed = await app.embed(await encodeLink({ text: TEXT }, `${app.site}?embed=view`));
  await embed.editor.click();
  await embed.page.keyboard.type("junk");
  await embed.fill("Input", "ab");
  expect(await embed.verdict()).toMatch(/^Rejected/);
  expect(await embed.editor.innerText()).not.toContain("junk");

  const picture = await app.embed(await encodeLink({ text: TEXT }, `${app.site}?embed=picture`));
  await picture.settled();
  expect(await picture.verdict()).toBe("Accepted 1 derivation");
  expect(await picture.editor.isVisible()).toBe(false);
});

test("an embed with a cut link says so, and shows nothing else", async () => {
  const app = await open();
  const embed = await app.embed((await encodeLink({ text: TEXT }, `${app.site}?embed`)).slice(0, -9));
  expect(await embed.frame.locator("body").innerText()).toMatch(/^This link was cut short[^\n]*$/);
});
