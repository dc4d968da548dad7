import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { type Playground, usePlayground } from "./harness.js";

const open = usePlayground();

const gallery = (name: string) => readFile(new URL(`../../grammars/${name}.zw`, import.meta.url));

async function openMenu(playground: Playground) {
  await playground.button("Export").click();
  await playground.page.getByRole("region", { name: "Export" }).waitFor();
  await playground.settled();
}

/** With the menu open. */
async function downloaded(playground: Playground, what: string) {
  const [download] = await Promise.all([
    playground.page.waitForEvent("download"),
    playground.button(`Download ${what}`).click(),
  ]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

const svgOf = async (playground: Playground) => String((await downloaded(playground, "image as SVG")).bytes);

/** The words of an SVG file, which must be well formed. */
function wordsIn(playground: Playground, svg: string) {
  return playground.page.evaluate((text) => {
    const file = new DOMParser().parseFromString(text, "image/svg+xml");
    if (file.querySelector("parsererror")) throw new Error(file.documentElement.textContent ?? "");
    return [...file.querySelectorAll('text:not([fill="none"])')].map(({ textContent }) => textContent ?? "");
  }, svg);
}

/** The share of each image's ink that has no ink near it in the other, once both are cropped to their ink. */
function mismatch(playground: Playground, images: string[]) {
  return playground.page.evaluate(async (sources) => {
    const inks = await Promise.all(
      sources.map(async (source) => {
        const image = Object.assign(new Image(), { src: source });
        await image.decode();
        const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
        context?.drawImage(image, 0, 0);
        const data = context?.getImageData(0, 0, image.width, image.height).data ?? [];
        const darker = (limit: number) => {
          const points: number[][] = [];
          for (let at = 0; at < data.length / 4; at++) {
            if ((data[4 * at + 1] ?? 0) < limit) points.push([at % image.width, Math.floor(at / image.width)]);
          }
          return points;
        };
        const [strong, faint] = [darker(140), darker(215)];
        const [left = 0, top = 0] = [0, 1].map((axis) =>
          faint.reduce((least, point) => Math.min(least, point[axis] ?? 0), 1e6),
        );
        const keys = (points: number[][]) => points.map(([x = 0, y = 0]) => x - left + 1e5 * (y - top));
        return { strong: keys(strong), faint: new Set(keys(faint)) };
      }),
    );
    const near = [-1, 0, 1].flatMap((y) => [-2, -1, 0, 1, 2].map((x) => x + 1e5 * y));
    return inks.map(({ strong }, index) => {
      const lone = (slip: number) =>
        strong.filter((key) => !near.some((shift) => inks[1 - index]?.faint.has(key + shift + slip))).length;
      // A faint edge may move the crop by a row.
      return Math.min(lone(-1e5), lone(0), lone(1e5)) / strong.length;
    });
  }, images);
}

const dataUrl = (type: string, bytes: Buffer | string) =>
  `data:${type};base64,${Buffer.from(bytes).toString("base64")}`;

test.each([
  ["word-order", "Derivation", "Derivation tree"],
  ["sandwich", "Zipper", "Zipper"],
  ["increment", "States", "State diagram"],
  ["copy", "Origins", "Origin graph"],
  ["attachment", "Forest", "Forest graph"],
  ["telescope", "Readings", "All readings at once"],
  ["telescope", "Passes", "Pass 1"],
])("the SVG of %s's %s has its ink where the page has", async (example, tab, figure) => {
  const playground = await open({ reducedMotion: "reduce", viewport: { width: 1800, height: 1800 } });
  await playground.load(await gallery(example));
  await playground.tab(tab);
  const shown = await playground.picture.locator(`.figure:has(> [aria-label="${figure}"]) .figure-body`).screenshot();
  await openMenu(playground);
  await playground.page.getByRole("combobox", { name: "Part of the picture" }).selectOption(figure);
  const svg = await svgOf(playground);
  const shares = await mismatch(playground, [dataUrl("image/png", shown), dataUrl("image/svg+xml", svg)]);
  for (const share of shares) expect(share).toBeLessThan(0.02);
});

test.each(["sandwich", "copy", "telescope"])(
  "every picture of %s is a file that needs nothing else",
  async (example) => {
    const playground = await open();
    await playground.load(await gallery(example));
    const tabs = await playground.page.getByRole("tab").allInnerTexts();
    for (const tab of tabs.filter((name) => !["Strings", "Convert", "Batch"].includes(name))) {
      await playground.tab(tab);
      const lettering = await playground.picture.locator("svg text").allTextContents();
      await openMenu(playground);
      await playground.page.getByRole("combobox", { name: "Part of the picture" }).selectOption("Whole picture");
      const svg = await svgOf(playground);
      expect(svg).not.toMatch(/<(?:foreignObject|style|script|image)\b|\b(?:class|style)=|var\(|url\(|NaN/);
      const written = (await wordsIn(playground, svg)).join("");
      expect(written).not.toBe("");
      for (const text of lettering) expect(written).toContain(text.replace(/\s/g, ""));
      await playground.page.keyboard.press("Escape");
    }
  },
);

test("right-to-left and CJK words are exported in their places, without the marks that isolate them", async () => {
  const playground = await open({ reducedMotion: "reduce", viewport: { width: 1800, height: 1800 } });
  await playground.load("zipper Z\n final אחת\n אחת -> אחת : שלום/你好 .. مرحبا/こんにちは");
  await playground.tab("States");
  const shown = await playground.picture.locator(".figure-body").screenshot();
  await openMenu(playground);
  const svg = await svgOf(playground);
  expect(await wordsIn(playground, svg)).toEqual(["אחת", "שלום", "/", "你好", "..", "مرحبا", "/", "こんにちは"]);
  const shares = await mismatch(playground, [dataUrl("image/png", shown), dataUrl("image/svg+xml", svg)]);
  for (const share of shares) expect(share).toBeLessThan(0.02);
});

test("an image is light on a dark page unless dark is chosen, and the PNG is the SVG enlarged", async () => {
  const playground = await open({ colorScheme: "dark" });
  await playground.load(`S -> "<b>" & "\\"" 猫\ntry G "<b> & \\" 猫"`);
  await openMenu(playground);
  const light = await svgOf(playground);
  expect(light).toMatch(/<rect [^>]*fill="#ffffff"\/>.*fill="#23262b"/s);
  expect(await wordsIn(playground, light)).toEqual(expect.arrayContaining(["S", "<b>", "&", '"', "猫"]));

  const { name, bytes } = await downloaded(playground, "image as PNG");
  expect(name).toBe("G-derivation.png");
  const size = /viewBox="0 0 (\d+) (\d+)"/.exec(light)?.slice(1) ?? [];
  expect([bytes.readUInt32BE(16), bytes.readUInt32BE(20)]).toEqual(size.map((length) => 3 * Number(length)));
  const enlarged = light.replace(
    /width="\d+" height="\d+"/,
    `width="${3 * Number(size[0])}" height="${3 * Number(size[1])}"`,
  );
  expect(await mismatch(playground, [dataUrl("image/png", bytes), dataUrl("image/svg+xml", enlarged)])).toEqual([0, 0]);

  await playground.button("Dark").click();
  expect(await svgOf(playground)).toMatch(/<rect [^>]*fill="#191b1f"\/>.*fill="#e8e6e1"/s);
});

test("a drawing that scrolls on a phone is exported whole, from the keyboard", async () => {
  const playground = await open({ viewport: { width: 390, height: 844 } });
  const words = Array.from({ length: 14 }, (_, n) => `word${n}`);
  await playground.load(`S -> ${words.join(" ")}\ntry G "${words.join(" ")}"`);
  const { keyboard } = playground.page;
  await playground.button("Export").focus();
  await keyboard.press("Enter");
  await playground.button("Download rules as NLTK").waitFor();
  expect(await playground.violations()).toEqual([]);
  for (let stop = 0; stop < 4; stop++) await keyboard.press("ArrowDown");
  const [download] = await Promise.all([playground.page.waitForEvent("download"), keyboard.press("Enter")]);
  const svg = await readFile(await download.path(), "utf8");
  expect(await wordsIn(playground, svg)).toEqual(expect.arrayContaining(words));
  expect(Number(/width="(\d+)"/.exec(svg)?.[1])).toBeGreaterThan(500);
  await keyboard.press("Escape");
  await expect.poll(() => playground.page.locator(":focus").getAttribute("aria-expanded")).toBe("false");
});

test("text is of what is on show: copied as a fragment, saved as a document", async () => {
  const playground = await open({ permissions: ["clipboard-read", "clipboard-write"] });
  const copied = async (what: string) => {
    await playground.page.evaluate(() => navigator.clipboard.writeText(""));
    await playground.button(`Copy ${what}`).click();
    const read = () => playground.page.evaluate(() => navigator.clipboard.readText());
    await expect.poll(read).not.toBe("");
    return read();
  };
  await playground.load('S -> S S | a\ntry G "aaa"');
  await openMenu(playground);
  const first = await copied("tree as brackets");
  expect(await copied("tree as LaTeX")).toMatch(/^% In the preamble.*\\end\{forest\}\n$/s);
  expect(String((await downloaded(playground, "rules as LaTeX")).bytes)).toMatch(/^\\documentclass/);
  await playground.button("Copy image as PNG").click();
  await playground.page.getByText("Copied.").waitFor();
  expect(await playground.page.evaluate(async () => (await navigator.clipboard.read())[0]?.types)).toEqual([
    "image/png",
  ]);
  await playground.page.keyboard.press("Escape");
  await playground.button("Next derivation").click();
  await openMenu(playground);
  expect([first, await copied("tree as brackets")].sort()).toEqual([
    "(S (S (S a) (S a)) (S a))\n",
    "(S (S a) (S (S a) (S a)))\n",
  ]);

  await playground.load('sst T\nregisters r\nfinal q\nq -> q : a { r := r x } | a { r := r y }\ntry T "a"');
  await playground.tab("Origins");
  await playground.button("Next output").click();
  const shown = await playground.picture.locator(".origins-output text").first().textContent();
  await openMenu(playground);
  expect(await copied("origin graph as TikZ")).toContain(`(o1) at (0, 0) {${shown}}`);
});

test("the menu offers the formats that fit, and says why the others do not", async () => {
  const playground = await open();
  await playground.load("S' -> a\nS' -> cat S' b");
  await openMenu(playground);
  const menu = playground.page.getByRole("region", { name: "Export" });
  const { name, bytes } = await downloaded(playground, "rules as NLTK");
  expect([name, String(bytes)]).toEqual(["G.cfg", "# NLTK grammar\nS_prime -> 'a'\nS_prime -> 'cat' S_prime 'b'\n"]);
  await expect.poll(() => menu.getByRole("status").innerText()).toBe("Saved as G.cfg. Renamed S' to S_prime.");
  await menu.getByText("Why not JFLAP, Hiero or AT&T?").click();
  expect(await menu.innerText()).toContain('G does not fit JFLAP. The rule on line 2 has the word "cat"');
  expect(await playground.violations()).toEqual([]);
});
