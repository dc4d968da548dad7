/** The manual as Help, and its examples that need a browser. */
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { expect, test } from "vitest";
import { encodeLink } from "zipwood";
import { usePlayground } from "../browser/harness";
import { newFolder, root } from "../cli/support";
import { PAGES, pageNamed, printedBy } from "./examples";

const open = usePlayground();
const blockOf = (page, fits) => pageNamed(page).blocks.find(fits).code;

async function openHelp(app, title?: string) {
  await app.button("Help").click();
  const help = app.page.getByRole("dialog", { name: "Help" });
  if (title) await help.getByRole("navigation").getByRole("button", { name: title }).click();
  return help;
}

/** The lines that any page of the browser logs from now on. */
function logOf(app) {
  const lines: string[] = [];
  app.page.context().on("console", (line) => line.type() === "log" && lines.push(line.text()));
  return lines;
}

test("Help has every page, and the licences", async () => {
  const app = await open();
  const help = await openHelp(app);
  await help.getByRole("link", { name: "Playground" }).click();
  await help.getByRole("heading", { name: "The playground" }).waitFor();
  const titles = [];
  for (const button of await help.getByRole("navigation").getByRole("button").all()) {
    const before = await help.locator("h1").innerText();
    await button.click();
    await expect.poll(() => help.locator("h1").innerText()).not.toBe(before);
    titles.push(await help.locator("h1").innerText());
  }
  const [, ...manual] = PAGES;
  expect(titles.sort()).toEqual(manual.map(({ headings }) => headings[0].text).sort());

  const licences = await help.getByRole("link", { name: "Licences" }).evaluate((link) => link.href);
  expect(await (await fetch(licences)).text()).toContain("Boost Software License");
  await app.page.keyboard.press("Escape");
  await help.waitFor({ state: "detached" });
});

test("an example opens on its picture, and Help comes back to the same spot", async () => {
  const app = await open();
  const help = await openHelp(app, "Streaming transducers");
  const example = help.locator(".manual-example", { hasText: "sst Twice" });
  await example.locator(".token-keyword").first().waitFor();
  await example.scrollIntoViewIfNeeded();
  expect(await app.violations()).toEqual([]);
  const spot = await example.boundingBox();
  await example.getByRole("button", { name: "Open in the playground" }).click();
  await help.waitFor({ state: "detached" });
  await app.settled();
  expect(await app.field("Input").inputValue()).toBe("abb.");
  expect(await app.page.getByRole("tab", { selected: true }).innerText()).toBe("Origins");

  await openHelp(app);
  await expect.poll(() => example.boundingBox()).toEqual(spot);
  await help.getByRole("link", { name: "Copy", exact: true }).click();
  await app.settled();
  expect(await app.editor.innerText()).toContain("sst Copy");
  expect(await app.page.getByRole("tab", { selected: true }).innerText()).toBe("Convert");
});

test("the guide's exercise, in the guide's embed, tells the manual's listener its verdict", async () => {
  const app = await open();
  const link = await encodeLink({ text: "", exercise: blockOf("teaching", ({ file }) => file === "counting.zw") });
  const html = blockOf("teaching", ({ language }) => language === "html");
  const listener = blockOf("links", ({ note }) => note === "host");
  const logged = logOf(app);
  const embed = html.replaceAll("https://example.org/zipwood/", app.site).replace("#zw1.…", link);
  await app.embed(`${embed}<script>${listener}</script>`);
  await expect.poll(() => [...new Set(logged)]).toEqual(printedBy(listener));
});

test("the API page's example for Vite builds and runs", async () => {
  const code = blockOf("api", ({ note }) => note === "vite");
  const folder = newFolder();
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/zipwood"));
  writeFileSync(join(folder, "index.html"), `<script type="module">${code}</script>`);
  await build({ root: folder, base: "./", logLevel: "error" });

  const app = await open();
  const logged = logOf(app);
  const address = `${app.site}other/`;
  await app.page.route(`${address}**`, (route) =>
    route.fulfill({ path: join(folder, "dist", route.request().url().slice(address.length)) }),
  );
  await app.page.goto(`${address}index.html`);
  await expect.poll(() => logged).toEqual(printedBy(code));
});
