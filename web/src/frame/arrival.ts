/** What the page shows when it is opened, reloaded, or reached by Back and Forward; and keeping it from then on. */
import { decodeLink, isLink } from "../../../engine/js/link.js";
import { linkId } from "../state/address.js";
import { keep, keepAs, linkFailure, mentionLeftDraft, openDraft, originOf, show } from "../state/documents.js";
import { findDraft, isUnstored, listDrafts, newId } from "../state/drafts.js";
import { embedded } from "../state/embed.js";
import { FIRST_EXAMPLE, findExample, loadGallery } from "../state/gallery.js";
import { enterEntry, lastPlace, type Place } from "../state/places.js";
import { ofThisTab } from "../state/storage.js";
import {
  choice,
  generation,
  message,
  type Origin,
  origin,
  selection,
  settings,
  tab,
  text,
} from "../state/workspace.js";

/** Storing a large text holds up the typing, so it is done less often. */
const KEEP_AFTER_MS = { least: 300, most: 5000, perCharacter: 1 / 300 };

/** Counts arrivals, so that a link that is slow to read gives way to a later one. */
let arrivals = 0;
/** While a link is read, the history is at its entry but the page is not. */
let arriving = false;

function restore({ example: name, draft: id, link, document, view }: Place): boolean {
  const draft = findDraft(id);
  const example = findExample(name);
  if (draft && (!document || document.text === draft.text)) show(originOf(draft), view);
  else if (document) {
    show({ ...document, link }, view);
    // It was a draft that the browser would not store. Perhaps it will now.
    if (id !== undefined) keepAs(newId());
  } else if (example) show({ name: example.name, text: example.text, example: example.name }, view);
  return Boolean(draft ?? document ?? example);
}

function offerEarlierEdits(link: string): void {
  const draft = listDrafts().find((candidate) => candidate.link === link && candidate.text !== text.value);
  if (!draft) return;
  message.value = {
    text: "You have a draft that began from this link.",
    action: { label: "Open the draft", run: () => openDraft(draft) },
  };
}

async function openLink(isWanted: () => boolean): Promise<void> {
  const link = linkId();
  const { name = "untitled", text, exercise, ...view } = await decodeLink(location.hash);
  const isSet = exercise !== undefined && text === "";
  const resumed = isSet && (await (await import("../exercise/start.js")).resume(exercise));
  const next: Origin = { name, text, exercise, link, ...resumed };
  if (!isWanted()) return;
  mentionLeftDraft(next);
  show(next, view);
  if (!resumed) offerEarlierEdits(link);
}

/** Takes an embed back to what its host gave it. */
export async function reopenLink(): Promise<void> {
  keep();
  const draft = findDraft(origin.value.draft);
  for (const key of ofThisTab.list("")) ofThisTab.write(key);
  await openLink(() => true);
  message.value = draft && {
    text: "Your changes were dropped.",
    action: { label: "Undo", run: () => openDraft(draft) },
  };
}

async function arrive(): Promise<void> {
  const [arrival, shown] = [++arrivals, generation.value];
  const isWanted = (): boolean => arrival === arrivals && shown === generation.value;
  const place = enterEntry();
  const linked = embedded || isLink(location.hash);
  message.value = undefined;
  if (place && (!linked || place.link === linkId()) && restore(place)) return;

  let failure: Error | undefined;
  if (linked) {
    arriving = true;
    failure = await openLink(isWanted).then(
      () => undefined,
      (error: Error) => error,
    );
    if (arrival === arrivals) arriving = false;
    if (!failure || !isWanted()) return;
  } else if (place?.draft !== undefined) message.value = { text: "The draft that was here has been deleted." };

  const isBlank = shown === 0 && !embedded;
  if (isBlank && !(place && restore(place)) && !restore(lastPlace())) restore({ example: FIRST_EXAMPLE, view: {} });
  linkFailure.value = failure;
}

function keepEveryChange(): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const flush = (): void => {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    if (arriving) schedule();
    else if (generation.value > 0) keep();
  };
  const schedule = (): void => {
    const { least, most, perCharacter } = KEEP_AFTER_MS;
    timer ??= setTimeout(flush, Math.min(most, least + perCharacter * text.peek().length));
  };
  for (const changing of [text, selection, tab, choice, settings, origin]) changing.subscribe(schedule);
  // The first edit drops the link from the address, which cannot be left until the page is being reloaded.
  text.subscribe(() => origin.peek().draft === undefined && queueMicrotask(flush));
  // Only a clash calls for keeping: two tabs that answered each other's every write would never rest.
  addEventListener("storage", () => {
    const { draft, text: kept } = origin.value;
    if ((findDraft(draft)?.text ?? kept) !== kept) schedule();
  });
  document.addEventListener("visibilitychange", flush);
  addEventListener("pagehide", flush);
  addEventListener("beforeunload", (event) => {
    flush();
    if (isUnstored() && !embedded) event.preventDefault();
  });
  return flush;
}

/** Opens the link in the address, or what the user left, or the first example; and from then on keeps every change. */
export async function restoreWorkspace(): Promise<void> {
  const mayHaveLeftAnExample = history.state !== null || lastPlace().example !== undefined;
  if (mayHaveLeftAnExample) await loadGallery().catch(() => undefined);
  await arrive();
  const flush = keepEveryChange();
  addEventListener("popstate", () => {
    // An embed's storage is named after its link.
    if (embedded) return location.reload();
    flush();
    arriving = false;
    void arrive();
  });
}
