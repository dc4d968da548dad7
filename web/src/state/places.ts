/**
 * Where the user is: a document and a view of it. Each entry of the tab's history has a place. The entry holds only its
 * name, since an entry cannot be written to once Back has left it.
 */
import { soundView, type View } from "../../../engine/js/view.js";
import { type Document, newId, soundDocument, stringOrNothing } from "./drafts.js";
import { embedded } from "./embed.js";
import { lasting, ofThisTab } from "./storage.js";

export interface Place {
  example?: string;
  draft?: string;
  link?: string;
  /** Given when it is stored nowhere else. */
  document?: Document;
  view: View;
}

const LAST = "place";

/** An embed has one entry, and leaves its host's history alone. */
let entry = "entry:";

function soundPlace(stored: Record<string, unknown>): Place {
  const [example, draft, link] = [stored.example, stored.draft, stored.link].map(stringOrNothing);
  return { example, draft, link, document: soundDocument(Object(stored.document)), view: soundView(stored) };
}

/** Takes up the entry that the browser is at, and gives its place if it has one. */
export function enterEntry(): Place | undefined {
  if (!embedded) {
    if (typeof history.state?.entry !== "string") history.replaceState({ entry: newId() }, "");
    entry = `entry:${history.state.entry}`;
  }
  const stored = ofThisTab.read(entry);
  return Object.keys(stored).length > 0 ? soundPlace(stored) : undefined;
}

export function pushEntry(): void {
  if (embedded) return;
  history.pushState({ entry: newId() }, "", location.pathname + location.search);
  enterEntry();
}

/** Once the text is changed, the link in the address is no longer what the page shows. */
export function dropLinkFromAddress(): void {
  const isHere = entry === `entry:${history.state?.entry}`;
  if (isHere && location.hash) history.replaceState(history.state, "", location.pathname + location.search);
}

/** Where the user left off, in whichever tab. */
export function lastPlace(): Place {
  return soundPlace(lasting.read(LAST));
}

export function writePlace({ view, ...source }: Place): void {
  const place = { ...source, ...view };
  ofThisTab.write(entry, place);
  // A link that was only looked at does not take the place of the user's own work.
  if (source.draft !== undefined || source.link === undefined) lasting.write(LAST, place);
}
