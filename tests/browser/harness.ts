/** Serves the built site on localhost and drives it in Chromium. */
import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { type Browser, type BrowserContextOptions, chromium, type Frame, type Page } from "playwright-core";
import sirv from "sirv";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { findChromium } from "../../.setup/system.mjs";

export const SITE = fileURLToPath(new URL("../../dist/site", import.meta.url));
/** The site is served from a folder, as many static hosts would. */
const FOLDER = "/some/folder";
const FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-first-run",
  "--disable-quic",
];

function listen(server: Server) {
  return new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
}

function originOf(server: Server) {
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export class Playground {
  /** Uncaught errors, breaches of the site's policy, and requests to other origins. Any of them fails the test. */
  readonly faults: string[] = [];
  readonly page: Page;
  /** The site's address. */
  readonly site: string;
  /** Where the site is shown: the page itself, or a frame in it. */
  readonly frame: Frame;
  private readonly hosts: Server[] = [];

  constructor(page: Page, site = "", frame = page.mainFrame()) {
    this.page = page;
    this.site = site;
    this.frame = frame;
  }

  owns(url: string) {
    return [new URL(this.site).origin, ...this.hosts.map(originOf)].includes(new URL(url).origin);
  }

  async close() {
    await this.page.context().close();
    for (const host of this.hosts) host.close();
  }

  /** Opens `address` in another tab of the same browser. */
  async newTab(address = this.site) {
    const other = new Playground(await this.page.context().newPage(), this.site);
    await other.page.goto(address);
    await other.settled();
    return other;
  }

  /** Shows an embed code, or an embed's address, in a page of another origin, and gives the site in its frame. */
  async embed(code: string) {
    const html = code.startsWith("<")
      ? code
      : `<iframe title="Zipwood" width="100%" height="800" src="${code}"></iframe>`;
    const record = '<script>var told = []; addEventListener("message", (event) => told.push(event.data))</script>';
    const host = createServer((_request, response) => {
      response.setHeader("Content-Type", "text/html; charset=utf-8");
      response.end(`<!doctype html><title>A course</title>${record}<h1>A course</h1>${html}`);
    });
    this.hosts.push(host);
    await listen(host);
    const page = await this.page.context().newPage();
    await page.goto(originOf(host));
    const frame = await (await page.waitForSelector("iframe")).contentFrame();
    if (!frame) throw new Error("the frame did not load");
    await frame.waitForSelector(".embed");
    return new Playground(page, this.site, frame);
  }

  /** For an embed: the messages that its host has had. */
  told() {
    return this.page.evaluate<Record<string, unknown>[]>("told");
  }

  /** What the Share dialog gives. */
  async shared(what: "Link" | "Embed code" = "Link") {
    await this.button("Share").click();
    const value = await this.frame.getByRole("textbox", { name: what }).inputValue();
    await this.page.keyboard.press("Escape");
    return value;
  }

  get picture() {
    return this.frame.getByRole("tabpanel");
  }

  get editor() {
    return this.frame.getByRole("textbox", { name: "Document" });
  }

  field(name: "Input" | "Output") {
    return this.frame.getByRole("textbox", { name, exact: true });
  }

  button(name: string | RegExp) {
    return this.frame.getByRole("button", { name, exact: true });
  }

  async verdict() {
    return (await this.frame.locator(".verdict-result").innerText()).replace(/\s+/g, " ").trim();
  }

  /** Waits until nothing on the page is being worked out. */
  async settled() {
    const idle = () =>
      this.frame.evaluate(async () => {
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
    await this.frame.locator(".menu .entry", { has: this.frame.getByText(title, { exact: true }) }).click();
    await this.settled();
  }

  /** Opens `contents` as a file. */
  async load(contents: string | Buffer, name = "test.zw") {
    await this.frame
      .locator("input[type=file]")
      .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(contents) });
    await this.frame.waitForFunction(() => document.querySelector<HTMLInputElement>("input[type=file]")?.value === "");
    await this.settled();
  }

  async block(name: string) {
    await this.frame.getByRole("combobox", { name: "Block" }).selectOption(name);
    await this.settled();
  }

  async tab(name: string) {
    await this.frame.getByRole("tab", { name }).click();
    await this.settled();
  }

  /** An empty string clears the field, so that the tape is not given. */
  async fill(name: "Input" | "Output", value: string) {
    await this.field(name).fill(value);
    await this.settled();
  }

  /** The text of the rules that are lit in the editor. */
  litRules() {
    return this.frame.locator(".cm-lit").allInnerTexts();
  }

  /** What axe-core finds wrong with the page as it stands. */
  async violations() {
    await this.frame.evaluate(axe.source);
    const { violations } = await this.frame.evaluate<axe.AxeResults>("axe.run({ preload: false })");
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id}: ${target} ${failureSummary}`),
    );
  }
}

export interface Visit extends BrowserContextOptions {
  /** What follows the site's address: a query or a fragment. */
  at?: string;
}

/** Call at the top of a test file. The function that it returns opens the site for a first-time visitor. */
export function usePlayground(folder = SITE) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (request.url?.startsWith(FOLDER)) {
      request.url = request.url.slice(FOLDER.length);
      files(request, response);
    } else response.writeHead(404).end();
  });
  const opened: Playground[] = [];
  let browser: Browser;

  beforeAll(async () => {
    if (!existsSync(SITE)) throw new Error("The site is not built. Run: npm run build");
    await listen(server);
    browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
  });
  afterEach(async () => {
    const playgrounds = opened.splice(0);
    for (const playground of playgrounds) await playground.close();
    expect(playgrounds.flatMap(({ faults }) => faults)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  /** `prepare` runs before the page loads. */
  return async ({ at = "", ...options }: Visit = {}, prepare?: (page: Page) => Promise<unknown>) => {
    const site = `${originOf(server)}${FOLDER}/`;
    const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, ...options });
    // Storing the whole site is slow, so only a test that allows service workers has it done.
    if (options.serviceWorkers !== "allow") await context.addInitScript("delete Navigator.prototype.serviceWorker");
    const playground = new Playground(await context.newPage(), site);
    opened.push(playground);
    context.on("weberror", (error) => playground.faults.push(String(error.error().stack)));
    context.on("console", (line) => {
      if (line.text().includes("Content Security Policy")) playground.faults.push(line.text());
    });
    context.on("request", (request) => {
      const url = request.url();
      if (!url.startsWith("data:") && !playground.owns(url)) playground.faults.push(`request to ${url}`);
    });
    await prepare?.(playground.page);
    await playground.page.goto(site + at);
    await playground.settled();
    return playground;
  };
}
