import { expect, test } from "vitest";
import { usePlayground } from "./harness.js";

const open = usePlayground();

test.each([
  { colorScheme: "light", viewport: { width: 1440, height: 900 } },
  { colorScheme: "dark", viewport: { width: 390, height: 844 } },
] as const)("axe-core finds nothing, and nothing overflows: $colorScheme, $viewport.width wide", async (options) => {
  const app = await open(options);
  const audit = async (what: string) => {
    expect(await app.violations(), what).toEqual([]);
    expect(await app.page.evaluate(() => document.documentElement.scrollWidth), what).toBe(options.viewport.width);
  };
  await audit("at the start");

  await app.button("Examples").click();
  await app.page.locator(".menu").waitFor();
  await audit("Examples");
  await app.page.keyboard.press("Escape");

  await app.example("Copy");
  for (const name of ["Strings", "Convert"]) {
    await app.tab(name);
    await audit(name);
  }

  await app.load("S -> aSb | c\n");
  await app.button("What these terms mean").click();
  await app.tab("Batch");
  await app.picture.getByRole("textbox").fill("1 : c\n2 : c\nd");
  await app.page.locator(".batch-summary[data-state=done]").waitFor();
  await app.editor.press("ControlOrMeta+f");
  await audit("with a warning, a message, the glossary, a list and the search");

  await app.button("Share").click();
  await app.page.getByRole("textbox", { name: "Embed code" }).waitFor();
  await audit("Share");
  await app.page.keyboard.press("Escape");

  await app.load("<?xml version='1.0'?><structure><type>turing</type></structure>", "machine.jff");
  await app.page.evaluate("location.hash = 'zw1.99.cut'");
  await app.page.locator(".link-failure").waitFor();
  await app.page.locator(".trouble").waitFor();
  await audit("with a refused file and a cut link");

  await app.button("Help").click();
  await app.page.getByRole("link", { name: "Notation", exact: true }).click();
  await app.page.getByRole("heading", { level: 1, name: /notation/i }).waitFor();
  await audit("Help");
});

test("the keyboard alone opens an example, changes the picture and steps a run", async () => {
  const app = await open();
  const { keyboard } = app.page;
  const tabTo = async (selector: string) => {
    for (let presses = 0; presses < 40 && !(await app.page.locator(`${selector}:focus`).count()); presses++) {
      await keyboard.press("Tab");
    }
  };
  await keyboard.press("Tab");
  await keyboard.press("Enter");
  await app.page.locator(".menu").waitFor();
  await tabTo(".entry:has-text('Add one')");
  await keyboard.press("Enter");
  await app.settled();

  await tabTo("[role=tab]");
  await keyboard.press("ArrowRight");
  await app.settled();
  expect(await app.page.getByRole("tab", { selected: true }).innerText()).toBe("Zipper");

  await tabTo("[aria-label='Play']");
  await keyboard.press("Home");
  await expect.poll(() => app.page.locator(".stepper-position").innerText()).toBe("step 0 of 4");
  await keyboard.press("ArrowRight");
  await expect.poll(() => app.page.locator(".stepper-position").innerText()).toBe("step 1 of 4");
});
