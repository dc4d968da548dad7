import { readFileSync } from "node:fs";
import type { Page, Route } from "playwright-core";
import { expect, test } from "vitest";
import { encodeLink } from "zipwood";
import { usePlayground } from "./harness.js";

const open = usePlayground();

const WHOLE = "**/zipwood-*.wasm";
const TELESCOPE = readFileSync(new URL("../../grammars/telescope.zw", import.meta.url), "utf8");

test("the first picture needs only the starter module, and the rest is fetched after it, once", async () => {
  const held: Route[] = [];
  const noteRequests = () => {
    const ask = fetch;
    globalThis.asked = [];
    const note = (what: string) => globalThis.asked.push([what, document.querySelector("figure svg") !== null]);
    globalThis.fetch = (address, options) => {
      note(/(\w+)-[\w-]{8}\.wasm/.exec(String(address))[1]);
      return ask(address, options);
    };
    ServiceWorkerContainer.prototype.register = async () => note("service worker");
  };
  const app = await open({ serviceWorkers: "allow" }, async (page) => {
    await page.addInitScript(noteRequests);
    await page.route(WHOLE, (route) => held.push(route));
  });
  expect(await app.verdict()).toMatch(/^Accepted/);
  await expect.poll(() => held.length).toBe(1);

  // Work that waits for the download holds up no other.
  await app.page.getByRole("tab", { name: "Convert" }).click();
  await app.button("Stop").waitFor();
  await app.tab("Forest");
  expect(await app.picture.locator("figure svg").count()).toBeGreaterThan(0);

  await app.page.getByRole("tab", { name: "Convert" }).click();
  await held[0]?.continue();
  await app.settled();
  expect(await app.picture.innerText()).toContain("transduction");
  expect(await app.page.evaluate("asked")).toEqual([
    ["starter", false],
    ["zipwood", true],
    ["service worker", expect.any(Boolean)],
  ]);
});

test("a link that needs the whole module says when it cannot be downloaded, and tries again", async () => {
  const at = new URL(await encodeLink({ text: TELESCOPE }, "http://localhost/")).hash;
  const app = await open({ at }, (page: Page) => page.route(WHOLE, (route) => route.fulfill({ status: 503 })));
  expect(await app.page.locator(".results").innerText()).toContain("could not be downloaded (status 503)");
  await app.page.unroute(WHOLE);
  await app.button("Try again").first().click();
  await app.picture.locator("figure svg").first().waitFor();
});

test("so does a page that cannot download the starter", async () => {
  const app = await open({}, (page: Page) => page.route("**/starter-*.wasm", (route) => route.abort()));
  await expect.poll(() => app.page.locator(".trouble").innerText()).toContain("could not be downloaded");
  await app.page.unroute("**/starter-*.wasm");
  await app.button("Try again").click();
  await app.picture.locator("figure svg").first().waitFor();
});
