/** Serves the built site on localhost and drives it in Chromium. */
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import sirv from "sirv";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { findChromium } from "../../.setup/system.mjs";

const SITE = fileURLToPath(new URL("../../dist/site", import.meta.url));
/** The site is served from a folder, as many static hosts would. */
const FOLDER = "/some/folder";
const FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-first-run",
  "--disable-quic",
];

export class Playground {
  /** Uncaught errors, and requests to other origins. Any of them fails the test. */
  readonly faults: string[] = [];
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  get picture() {
    return this.page.getByRole("tabpanel");
  }

  get editor() {
    return this.page.getByRole("textbox", { name: "Document" });
  }

  field(name: "Input" | "Output") {
    return this.page.getByRole("textbox", { name, exact: true });
  }

  button(name: string | RegExp) {
    return this.page.getByRole("button", { name, exact: true });
  }

  async verdict() {
    return (await this.page.locator(".verdict-result").innerText()).replace(/\s+/g, " ").trim();
  }

  /** Waits until nothing on the page is being worked out. */
  async settled() {
    const idle = () =>
      this.page.evaluate(async () => {
        for (let frame = 0; frame < 4; frame++) {
          await new Promise(requestAnimationFrame);
          if (document.querySelector('[aria-busy="true"], .working') || !document.querySelector(".cm-editor"))
            return false;
        }
        return true;
      });
    while (!(await idle()));
  }

  /** By its title in the menu. */
  async example(title: string) {
    await this.button("Examples").click();
    await this.page.locator(".menu .entry", { has: this.page.getByText(title, { exact: true }) }).click();
    await this.settled();
  }

  /** Opens `contents` as a file. */
  async load(contents: string | Buffer, name = "test.zw") {
    await this.page
      .locator("input[type=file]")
      .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(contents) });
    await this.page.waitForFunction(() => document.querySelector<HTMLInputElement>("input[type=file]")?.value === "");
    await this.settled();
  }

  async block(name: string) {
    await this.page.getByRole("combobox", { name: "Block" }).selectOption(name);
    await this.settled();
  }

  async tab(name: string) {
    await this.page.getByRole("tab", { name }).click();
    await this.settled();
  }

  /** An empty string clears the field, so that the tape is not given. */
  async fill(name: "Input" | "Output", value: string) {
    await this.field(name).fill(value);
    await this.settled();
  }

  /** The text of the rules that are lit in the editor. */
  litRules() {
    return this.page.locator(".cm-lit").allInnerTexts();
  }

  /** What axe-core finds wrong with the page as it stands. */
  async violations() {
    await this.page.evaluate(axe.source);
    const { violations } = await this.page.evaluate<axe.AxeResults>("axe.run({ preload: false })");
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id}: ${target} ${failureSummary}`),
    );
  }
}

/** Call at the top of a test file. The function that it returns opens the site for a first-time visitor. */
export function usePlayground() {
  const files = existsSync(SITE) ? sirv(SITE, { dev: true }) : undefined;
  const server = createServer((request, response) => {
    if (files && request.url?.startsWith(FOLDER)) {
      request.url = request.url.slice(FOLDER.length);
      files(request, response);
    } else response.writeHead(404).end();
  });
  const opened: Playground[] = [];
  let browser: Browser;

  beforeAll(async () => {
    if (!files) throw new Error("The site is not built. Run: npm run build");
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
    browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
  });
  afterEach(async () => {
    const playgrounds = opened.splice(0);
    for (const { page } of playgrounds) await page.context().close();
    expect(playgrounds.flatMap(({ faults }) => faults)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  /** `prepare` runs before the page loads. */
  return async (options: BrowserContextOptions = {}, prepare?: (page: Page) => Promise<unknown>) => {
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, ...options });
    const playground = new Playground(await context.newPage());
    opened.push(playground);
    context.on("weberror", (error) => playground.faults.push(String(error.error().stack)));
    context.on("request", (request) => {
      const url = request.url();
      if (!url.startsWith("data:") && new URL(url).origin !== origin) playground.faults.push(`request to ${url}`);
    });
    await prepare?.(playground.page);
    await playground.page.goto(`${origin}${FOLDER}/`);
    await playground.settled();
    return playground;
  };
}
