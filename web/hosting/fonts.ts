/**
 * Gives `virtual:fonts.css`: Fontsource's faces, with the commonest characters cut out into small files of their own.
 * Most documents need no others, and a browser fetches only the files whose characters are on the page.
 */
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import subsetFont from "subset-font";
import { normalizePath, type Plugin } from "vite";
import { BuildCache } from "./cache.js";

const SHEETS = [
  "source-serif-4/wght.css",
  "source-serif-4/wght-italic.css",
  "source-sans-3/wght.css",
  "source-code-pro/wght.css",
];
const COMMON = new Set(
  [..."\u00a0²³¹·×ε–—‘’“”…↑↓"].map((character) => character.charCodeAt(0)).concat(codesIn("U+20-7E")),
);
/** The site uses no other features or weights. Italics are hardly ever bold, and the browser can thicken those. */
const FEATURES = ["kern", "liga", "tnum"];
const WEIGHTS = { upright: { min: 400, max: 700, default: 400 }, italic: 400 };

function codesIn(ranges: string): number[] {
  return [...ranges.matchAll(/U\+(\w+)(?:-(\w+))?/g)].flatMap(([, from = "", to = from]) => {
    const first = Number.parseInt(from, 16);
    return Array.from({ length: Number.parseInt(to, 16) - first + 1 }, (_, offset) => first + offset);
  });
}

function rangesOf(codes: number[]): string {
  const all = new Set(codes);
  const lasts = codes.filter((code) => !all.has(code + 1));
  const firsts = codes.filter((code) => !all.has(code - 1));
  return firsts.map((first, index) => `U+${first.toString(16)}-${lasts[index]?.toString(16)}`).join();
}

/** One `@font-face` rule of the sheet in `folder` becomes two, if it has any common characters. */
async function split(rule: string, folder: string, cache: BuildCache): Promise<string> {
  const [, url = "", ranges = ""] = /url\((.*?)\).*unicode-range: (.*?);/s.exec(rule) ?? [];
  const italic = rule.includes("font-style: italic");
  const weighed = italic ? rule.replace(/font-weight: .*?;/, `font-weight: ${WEIGHTS.italic};`) : rule;
  const face = (file: string, codes: number[]): string =>
    weighed.replace(url, () => JSON.stringify(normalizePath(file))).replace(ranges, rangesOf(codes));
  const [whole, codes] = [join(folder, url), codesIn(ranges)];
  const common = codes.filter((code) => COMMON.has(code));
  const rare = codes.filter((code) => !COMMON.has(code));
  if (common.length === 0) return face(whole, rare);
  const [font, text] = [await readFile(whole), String.fromCodePoint(...common)];
  const options = { keepFeatures: FEATURES, variationAxes: { wght: WEIGHTS[italic ? "italic" : "upright"] } };
  const inputs = [font, text, JSON.stringify(options)];
  const small = await cache.file(`common-${basename(url)}`, inputs, () => subsetFont(font, text, options));
  return face(whole, rare) + face(small, common);
}

export function fonts(): Plugin {
  return {
    name: "fonts",
    async resolveId(id) {
      if (id !== "virtual:fonts.css") return undefined;
      const cache = new BuildCache("fonts");
      let css = "";
      for (const name of SHEETS) {
        const sheet = createRequire(import.meta.url).resolve(`@fontsource-variable/${name}`);
        const rules = (await readFile(sheet, "utf8")).match(/@font-face {.*?}/gs) ?? [];
        for (const rule of rules) css += await split(rule, dirname(sheet), cache);
      }
      const path = await cache.file("fonts.css", [css], async () => css);
      await cache.dropUnused();
      return path;
    },
  };
}
