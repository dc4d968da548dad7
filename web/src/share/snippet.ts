import type { EmbedMode } from "../state/address.js";

/** Where a host removes scripts, the frame keeps this height and scrolls. */
const HEIGHT = 640;

function quoted(text: string): string {
  return `"${text.replace(/[&<>"]/g, (special) => `&#${special.charCodeAt(0)};`)}"`;
}

/** The HTML that embeds `link`, which points to `site`. */
export function snippetFor(site: string, link: string, mode: EmbedMode, name: string): string {
  const source = `${site}?embed=${mode}${link.slice(site.length)}`;
  const style = "border:1px solid #8884;border-radius:8px;box-sizing:border-box";
  return [
    `<iframe data-zipwood title=${quoted(`Zipwood: ${name}`)} width="100%" height="${HEIGHT}" loading="lazy" allow="clipboard-write" style="${style}" src=${quoted(source)}></iframe>`,
    `<script async src=${quoted(new URL("embed.js", site).href)}></script>`,
  ].join("\n");
}
