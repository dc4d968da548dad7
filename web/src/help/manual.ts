/** The pages of `web/docs`, fetched and rendered on demand. */
import { Marked } from "marked";

export const CONTENTS = "README";

const files = import.meta.glob<string>("../../docs/*.md", { query: "?raw", import: "default" });
const loaders = new Map(Object.entries(files).map(([path, load]) => [path.replace(/^.*\/|\.md$/g, ""), load]));
const markdown = new Marked();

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

/** As GitHub makes them, so that the same links work in the repository. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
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
    // The rest of the repository is not on the site.
    else if (!placeOf(href, page)) link.replaceWith(...link.childNodes);
  }
  for (const scrolling of content.querySelectorAll<HTMLElement>("pre, table")) scrolling.tabIndex = 0;
  for (const header of content.querySelectorAll("thead")) if (!header.textContent?.trim()) header.remove();
  return content;
}

/** The pages in the order, and under the names, that the contents page gives them. */
export async function listPages(): Promise<{ page: string; title: string }[]> {
  const titles = new Map([[CONTENTS, "Contents"]]);
  for (const link of (await renderPage(CONTENTS)).querySelectorAll("table a")) {
    const place = placeOf(link.getAttribute("href") ?? "", CONTENTS);
    if (place && !titles.has(place.page)) titles.set(place.page, link.textContent ?? place.page);
  }
  return [...titles].map(([page, title]) => ({ page, title }));
}
