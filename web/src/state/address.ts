/** What the page's address asks for, and the addresses that it gives out. */
import { encodeLink, type Shared } from "../../../engine/js/link.js";

/** What an embed shows: an editor, the text read-only, or no text at all. */
const EMBED_MODES = ["edit", "view", "picture"] as const;
export type EmbedMode = (typeof EMBED_MODES)[number];

const asked = new URLSearchParams(location.search).get("embed");
export const embedMode = asked === null ? undefined : (EMBED_MODES.find((mode) => mode === asked) ?? "edit");

export const SITE = location.href.replace(/[?#].*/s, "");

export function linkTo(shared: Shared): Promise<string> {
  return encodeLink(shared, SITE);
}

/** A short name for the link in the address: its FNV-1a hash. */
export function linkId(): string {
  const { hash } = location;
  let id = 0x811c9dc5;
  for (let at = 0; at < hash.length; at++) id = Math.imul(id ^ hash.charCodeAt(at), 0x01000193);
  return (id >>> 0).toString(36);
}
