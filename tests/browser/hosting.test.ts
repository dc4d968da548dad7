import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Route } from "playwright-core";
import { afterAll, beforeEach, expect, test } from "vitest";
import { type Playground, SITE, usePlayground } from "./harness.js";

/** A copy of the site, which the tests update and take down. */
const host = mkdtempSync(join(tmpdir(), "zipwood-"));
const open = usePlayground(host);

function takeDown() {
  for (const file of readdirSync(host)) rmSync(join(host, file), { recursive: true });
}

beforeEach(() => {
  takeDown();
  cpSync(SITE, host, { recursive: true });
});
afterAll(() => rmSync(host, { recursive: true }));

/** Puts up a release in which every script has another name, and removes the old one. */
function update() {
  const renamed = (text: string) => text.replace(/-[\w-]{8}(?=\.js\b)/g, "$&-next");
  for (const file of readdirSync(host, { recursive: true, encoding: "utf8" })) {
    if (!/\.(js|html)$/.test(file)) continue;
    const text = renamed(readFileSync(join(host, file), "utf8"));
    rmSync(join(host, file));
    writeFileSync(join(host, renamed(file)), text.replace('RELEASE = {"version":"', "$&next-"));
  }
}

async function openAndStore() {
  const app = await open({ serviceWorkers: "allow" });
  await expect.poll(() => app.page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
  // Only the service worker may have the files.
  await (await app.page.context().newCDPSession(app.page)).send("Network.clearBrowserCache");
  return app;
}

const isUpdated = (app: Playground) => app.page.evaluate(() => document.scripts[0]?.src.endsWith("-next.js"));

test("after one visit the site reloads offline, with the pictures that were never opened", async () => {
  const app = await openAndStore();
  await app.load('S -> a S b | c\ntry G "acb"\n');
  await app.page.context().setOffline(true);
  takeDown();
  await app.page.reload();
  await app.settled();
  expect(await app.verdict()).toBe("Accepted 1 derivation");
  for (const tab of ["Zipper", "Forest"]) {
    await app.tab(tab);
    expect(await app.picture.locator("figure svg").count()).toBeGreaterThan(0);
  }
  await app.button("Help").click();
  await app.page.getByRole("heading", { name: "The Zipwood manual" }).waitFor();
});

test("an update breaks no open tab and loses no draft", async () => {
  const old = await openAndStore();
  await old.load('S -> a S | mine\ntry G "a mine"\n');
  await expect.poll(() => old.page.evaluate(() => Object.keys(localStorage).join())).not.toContain("strain");
  update();

  const next = await old.newTab();
  expect(await isUpdated(next)).toBe(true);
  expect(await next.editor.innerText()).toContain("mine");
  const isWaiting = () => next.page.evaluate(async () => (await navigator.serviceWorker.ready).waiting !== null);
  await expect.poll(isWaiting).toBe(true);

  expect(await isUpdated(old)).toBe(false);
  await old.tab("Forest");
  expect(await old.picture.locator("figure svg").count()).toBeGreaterThan(0);

  // Once no tab needs the old release, it is dropped.
  await next.page.close();
  await old.page.goto("about:blank");
  const [worker] = old.page.context().serviceWorkers().slice(-1);
  await expect.poll(() => worker?.evaluate(() => caches.keys())).toEqual([expect.stringContaining("next-")]);
  await old.page.context().setOffline(true);
  takeDown();
  const offline = await old.newTab();
  expect(await isUpdated(offline)).toBe(true);
  expect(await offline.editor.innerText()).toContain("mine");
});

test("the policy stops inline script and style, and the editor is styled all the same", async () => {
  const app = await open();
  expect(await app.page.locator(".cm-scroller").evaluate((scroller) => getComputedStyle(scroller).display)).toBe(
    "flex",
  );
  const policy = await app.page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/'unsafe-|\*|https?:/);
  expect(app.faults).toEqual([]);

  await app.page.evaluate(() => {
    const add = (tag: string, textContent: string) =>
      document.head.append(Object.assign(document.createElement(tag), { textContent }));
    add("script", "document.body.remove()");
    add("style", "body { display: none }");
  });
  await expect.poll(() => app.faults.length).toBe(2);
  expect(await app.editor.isVisible()).toBe(true);
  app.faults.length = 0;
});

test("the first picture does not wait for the editor, which arrives without moving a letter or losing the focus", async () => {
  const { page, site } = await open();
  const places = () =>
    page
      .locator(".editor [class^=token]")
      .evaluateAll((tokens) => tokens.map((token) => token.getBoundingClientRect()).map(({ x, y }) => [x, y]));
  const live = await places();
  expect(live.length).toBeGreaterThan(50);

  const held: Route[] = [];
  await page.route("**/live-*.js", (route) => held.push(route));
  await page.goto(site);
  await page.locator("figure svg").first().waitFor();
  await expect.poll(places).toEqual(live);
  await page.locator(".still").click();
  await expect.poll(() => held.length).toBe(1);
  await held[0]?.continue();
  await page.locator(".cm-content:focus").waitFor();
});
