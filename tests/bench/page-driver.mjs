// Serves the built site with `zipwood serve`, and opens it in Chromium with the probes that time it from inside.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, request } from "node:http";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { findChromium } from "../../.setup/system.mjs";

const COMMAND = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));
const FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];

/** Runs in the page, before its own scripts. */
function installProbes() {
  const frame = () => new Promise(requestAnimationFrame);
  /** An exercise's verdict waits for a pause in the typing, and no picture waits for it. */
  const isBusy = () =>
    document.querySelector('[aria-busy="true"]:not(.checks *), .working') !== null || !document.querySelector("main");
  /** A message that is posted during a frame is delivered once the frame has been painted. */
  const painted = () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      port2.postMessage(0);
    });

  /** The end of the first frame that shows no work in hand, provided that the next two show none either. */
  const drawn = async () => {
    let time;
    for (let calm = 0; calm < 3; ) {
      await frame();
      calm = isBusy() || document.fonts.status !== "loaded" ? 0 : calm + 1;
      if (calm === 1) time = await painted();
    }
    return time;
  };

  /** From the next key's own time stamp. The page must be seen to begin work, or a key that did nothing would count. */
  const nextKey = () =>
    new Promise((resolve) => {
      let pressed;
      addEventListener("keydown", ({ timeStamp }) => (pressed = timeStamp), { capture: true, once: true });
      const observer = new MutationObserver(async () => {
        observer.disconnect();
        resolve((await drawn()) - pressed);
      });
      observer.observe(document.querySelector(".verdict"), { attributeFilter: ["aria-busy"] });
    });

  const tasks = [];
  const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
  observer.observe({ type: "longtask" });
  /** Since it was last asked. The browser reports no task under 50 ms. */
  const longestTask = () =>
    Math.max(0, ...[...tasks.splice(0), ...observer.takeRecords()].map((task) => task.duration));

  const firstPicture = drawn().then((time) => performance.timeOrigin + time);
  globalThis.probes = { drawn, nextKey, longestTask, firstPicture };
}

export async function startDriver() {
  const server = spawn(process.execPath, [COMMAND, "serve", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  process.on("exit", () => server.kill());
  const [line] = await once(server.stdout, "data");
  const site = `http://127.0.0.1:${/:(\d+)\//.exec(line)[1]}/`;
  const browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
  return {
    site,
    /** As a first-time visitor, in a context that ends with the page. */
    async visit(address = site) {
      const permissions = ["clipboard-read", "clipboard-write"];
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, permissions });
      page.setDefaultTimeout(90_000);
      await page.addInitScript(installProbes);
      await page.goto(address);
      await page.waitForSelector(".cm-editor");
      await page.evaluate("probes.drawn()");
      return page;
    },
    async close() {
      await browser.close();
      server.kill();
    },
  };
}

/** Stands before `site` as a browser that takes only `encoding`, and logs each request with the bytes of its answer. */
export async function startMeter(site, encoding) {
  const log = [];
  const meter = createServer((asked, answer) => {
    const entry = { path: asked.url, time: Date.now(), bytes: 0 };
    log.push(entry);
    const headers = { ...asked.headers, "accept-encoding": encoding };
    request(new URL(asked.url, site), { headers, agent: false }, (response) => {
      const { socket } = response;
      response.on("end", () => (entry.bytes = socket.bytesRead));
      response.pipe(answer.writeHead(response.statusCode, response.headers));
    }).end();
  });
  await once(meter.listen(0, "127.0.0.1"), "listening");
  return { address: `http://127.0.0.1:${meter.address().port}/`, log, close: () => meter.close() };
}
