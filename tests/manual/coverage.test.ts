/** The manual's links lead somewhere, and it names all that the package promises. */
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import * as api from "zipwood";
import * as figures from "zipwood/export";
import { USAGES } from "../../engine/js/cli/usage";
import { anchorOf } from "../../web/src/help/anchor";
import { example } from "../api/support";
import { PAGES, pageNamed } from "./examples";

test.for(PAGES)("the links of $path lead somewhere", ({ url, links }) => {
  const broken = links.filter(({ href }) => {
    const target = new URL(href, url);
    if (target.protocol !== "file:") return false;
    if (!target.hash) return !existsSync(target);
    const page = PAGES.find((other) => other.url.pathname === target.pathname);
    return !page?.headings.some(({ text }) => `#${anchorOf(text)}` === target.hash);
  });
  expect(broken.map(({ href }) => href)).toEqual([]);
});

const missingFrom = (text, names) => names.filter((name) => !new RegExp(`(?<![\\w-])${name}(?![\\w-])`).test(text));

test("the API's pages name every export and every method", () => {
  const [copy, telescope] = [example("copy"), example("telescope")];
  const handles = [copy, copy.parse({}), copy.convert("zw"), telescope.transfer(), telescope.passes()];
  const pages = pageNamed("api").text + pageNamed("links").text;
  expect(missingFrom(pages, [api, figures, ...handles].flatMap(Object.keys))).toEqual([]);
});

test("the manual names every command and every option", () => {
  const commands = Object.keys(USAGES).map((name) => `\`${name}`);
  expect(missingFrom(pageNamed("command-line").text, commands)).toEqual([]);
  const options = Object.values(USAGES).flatMap((usage) => usage.options.map(({ long }) => long));
  expect(missingFrom(PAGES.map(({ text }) => text).join("\n"), options)).toEqual([]);
});
