import { expect, test } from "vitest";
import { encodeLink } from "../../dist/index.js";
import { type Playground, usePlayground } from "./harness.js";

const open = usePlayground();

const shown = (app: Playground) => expect.poll(() => app.editor.innerText());
const stored = (app: Playground) => app.page.evaluate(() => JSON.stringify(Object.entries(localStorage)));

async function reload(app: Playground) {
  await app.page.reload();
  await app.settled();
}

test("a reload in the middle of an edit keeps the text, the input and the tab", async () => {
  const app = await open();
  await app.load('S -> a S | b\ntry G "b"\n');
  await app.fill("Input", "aab");
  await app.tab("Forest");
  await app.editor.click();
  await app.page.keyboard.press("ControlOrMeta+End");
  await app.page.keyboard.type('S -> "unfinis');
  await reload(app);
  await shown(app).toContain('S -> "unfinis');

  await app.editor.click();
  await app.page.keyboard.press("ControlOrMeta+End");
  await app.page.keyboard.type('hed"');
  await expect.poll(() => app.field("Input").inputValue()).toBe("aab");
  expect(await app.page.getByRole("tab", { selected: true }).innerText()).toBe("Forest");
});

test("two tabs each keep their own version of a draft, through a reload", async () => {
  const first = await open();
  await first.editor.fill("S -> first");
  await expect.poll(() => stored(first)).toContain("first");
  await expect.poll(() => stored(first)).not.toContain("strain");
  const second = await first.newTab();
  await shown(second).toBe("S -> first");
  await second.editor.fill("S -> second");
  await first.page.getByText("Another tab has changed this draft").waitFor();

  await reload(first);
  await reload(second);
  await shown(first).toBe("S -> first");
  await shown(second).toBe("S -> second");
});

test("back and forward go through drafts, examples and links, each as it was left", async () => {
  const app = await open();
  const { page } = app;
  await app.editor.fill('S -> a S | mine\ntry G "mine"');
  await app.settled();
  await app.fill("Input", "a a mine");
  await app.example("Sandwich");
  await app.tab("Forest");
  await page.goto(await encodeLink({ text: "S -> linked" }, app.site));
  await shown(app).toBe("S -> linked");
  await app.editor.fill("S -> linked | edited");

  await page.goBack();
  await shown(app).toContain("Sandwich");
  await expect.poll(() => page.getByRole("tab", { selected: true }).innerText()).toBe("Forest");
  await page.goBack();
  await shown(app).toContain("mine");
  await expect.poll(() => app.field("Input").inputValue()).toBe("a a mine");
  await page.goForward();
  await page.goForward();
  await shown(app).toBe("S -> linked | edited");
});

test("with storage blocked the page says so, and keeps drafts while it lasts", async () => {
  const app = await open({}, (page) =>
    page.addInitScript(() => {
      const get = () => {
        throw new DOMException("blocked", "SecurityError");
      };
      for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
    }),
  );
  await app.editor.fill("S -> mine");
  await app.page.getByText("will not store your draft").waitFor();
  expect(await app.page.getByRole("banner").innerText()).toContain("not stored");
  await app.example("Sandwich");
  await app.page.goBack();
  await shown(app).toBe("S -> mine");
});

test("with local storage full, a draft still outlasts a reload", async () => {
  const app = await open();
  await app.page.evaluate(() => {
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler ${size}`, "x".repeat(size));
      } catch {}
    }
  });
  const text = `S -> mine # ${"long ".repeat(100)}end`;
  await app.editor.fill(text);
  await app.page.getByText("will not store your draft").waitFor();
  app.page.on("dialog", (dialog) => dialog.accept());
  await reload(app);
  await shown(app).toBe(text);
});

test("a dropped file is opened", async () => {
  const app = await open();
  const dataTransfer = await app.page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["S -> dropped"], "dropped.zw"));
    return transfer;
  });
  await app.editor.dispatchEvent("drop", { dataTransfer });
  await shown(app).toBe("S -> dropped");
});

test("a draft that exhausted the budget reopens paused, and runs once it is mended", async () => {
  const app = await open();
  await app.load('S -> S S | a\ntry G "a"\n');
  await app.tab("Forest");
  // The engine's own clock is made to race, so that the budget is spent at once.
  for (const worker of app.page.workers()) {
    await worker.evaluate(() => {
      let now = performance.now();
      performance.now = () => (now += 5000);
    });
  }
  await app.fill("Input", "a".repeat(300));
  expect(await app.verdict()).toMatch(/time limit/);
  await reload(app);
  await app.page.getByRole("heading", { name: "Paused" }).waitFor();
  expect(await app.violations()).toEqual([]);

  await app.example("Sandwich");
  expect(await app.verdict()).toMatch(/^Accepted/);
  await app.button("Go back").click();
  await app.page.getByRole("heading", { name: "Paused" }).waitFor();
  await app.fill("Input", "aaa");
  await app.button("Run in the first tab").click();
  await expect.poll(() => app.verdict()).toBe("Accepted 2 derivations");
  expect(await app.page.getByRole("tab", { selected: true }).innerText()).toBe("Derivation");
  await reload(app);
  expect(await app.verdict()).toBe("Accepted 2 derivations");
});

test("a draft that hung the page reopens paused", async () => {
  const app = await open();
  await app.load('S -> mine\ntry G "mine"\n');
  await expect.poll(() => stored(app)).toContain("mine");
  await expect.poll(() => stored(app)).not.toContain("strain");
  const watcher = await app.page.context().newPage();
  await watcher.goto(`${app.site}embed.js`);

  const hang = app.page.evaluate(() => {
    document.getElementById("tab-Forest")?.click();
    for (;;);
  });
  const ended = expect(hang).rejects.toThrow();
  await expect.poll(() => watcher.evaluate(() => Object.keys(localStorage).join())).toContain("strain");
  await app.page.close();
  await ended;

  const next = await app.newTab();
  await next.page.getByRole("heading", { name: "Paused" }).waitFor();
  await shown(next).toContain("mine");
  await next.button("Run").click();
  await expect.poll(() => next.verdict()).toBe("Accepted 1 derivation");
});
