/** The pages of `web/docs`, fetched and rendered on demand. */
import { Marked, Renderer } from "marked";
import { anchorOf } from "./anchor.js";

export const CONTENTS = "README";

const files = import.meta.glob<string>("../../docs/*.md", { query: "?raw", import: "default" });
const loaders = new Map(Object.entries(files).map(([path, load]) => [path.replace(/^.*\/|\.md$/g, ""), load]));
const markdown = new Marked({
  renderer: {
    code(token) {
      return Renderer.prototype.code.call(this, token).replace("<pre>", `<pre data-info="${token.lang ?? ""}">`);
    },
  },
});

export interface Place {
  page: string;
  anchor?: string;
}

/** Where a link on `page` leads, if that is within the manual. */
export function placeOf(href: string, page: string): Place | undefined {
  const [path = "", anchor] = href.split("#");
  const name = path === "" ? page : path.replace(/^\.\/|\.md$/g, "");
  return loaders.has(name) ? { page: name, anchor: anchor && decodeURIComponent(anchor) } : undefined;
}

export async function renderPage(page: string): Promise<DocumentFragment> {
  const template = document.createElement("template");
  template.innerHTML = await markdown.parse((await loaders.get(page)?.()) ?? "");
  const { content } = template;
  for (const heading of content.querySelectorAll<HTMLElement>("h1, h2, h3, h4")) {
    heading.dataset.anchor = anchorOf(heading.textContent ?? "");
  }
  for (const link of content.querySelectorAll("a")) {
    const href = link.getAttribute("href") ?? "";
    if (/^https?:/.test(href)) Object.assign(link, { target: "_blank", rel: "noreferrer" });
    // Apart from the gallery, the rest of the repository is not on the site.
    else if (!placeOf(href, page) && !href.endsWith(".zw")) link.replaceWith(...link.childNodes);
  }
  for (const scrolling of content.querySelectorAll<HTMLElement>("pre, table")) scrolling.tabIndex = 0;
  for (const header of content.querySelectorAll("thead")) if (!header.textContent?.trim()) header.remove();
  return content;
}

export interface Chapter {
  title: string;
  pages: { page: string; title: string }[];
}

/** Each table of the contents page is a chapter, named by the heading above it. */
export async function listChapters(): Promise<Chapter[]> {
  return Array.from((await renderPage(CONTENTS)).querySelectorAll("table"), (table) => ({
    title: table.previousElementSibling?.textContent ?? "",
    pages: [...table.querySelectorAll("a")].flatMap((link) => {
      const place = placeOf(link.getAttribute("href") ?? "", CONTENTS);
      return place ? { page: place.page, title: link.textContent ?? place.page } : [];
    }),
  }));
}
