/** Opening, keeping and saving documents. A document becomes a draft at its first edit; no draft is ever replaced. */
import { batch, signal } from "@preact/signals";
import { withPlainBreaks } from "../../../engine/js/lines.js";
import type { Shared } from "../../../engine/js/link.js";
import { soundView, type View } from "../../../engine/js/view.js";
import { download } from "../ui/download.js";
import { nextTask } from "../ui/next-task.js";
import {
  type Document,
  type Draft,
  findDraft,
  isUnstored,
  listDrafts,
  newId,
  removeDraft,
  storeDraft,
  storeViewOfDraft,
  viewOfDraft,
} from "./drafts.js";
import { embedded } from "./embed.js";
import type { Example } from "./gallery.js";
import { dropLinkFromAddress, pushEntry, writePlace } from "./places.js";
import { result } from "./session.js";
import { wasTooMuch } from "./strain.js";
import {
  choice,
  exercise,
  generation,
  message,
  type Origin,
  openingChoice,
  origin,
  paused,
  selection,
  settings,
  tab,
  text,
} from "./workspace.js";

/** A place is written at every step through a picture, so it cannot hold a large text. */
const MAX_COPIED_CHARACTERS = 2 ** 19;
const BLANK = 'grammar G\n  S -> a S b | ε\n\ntry G "aabb"\n';

/** Why the link in the address could not be opened. */
export const linkFailure = signal<Error | undefined>(undefined);

function currentView(): View {
  const derivation = openingChoice.value ?? (result.value && choice.value);
  return soundView({ ...selection.value, tab: tab.value, derivation, settings: settings.value });
}

/** They were pasted, not typed, and would crowd the drafts out of the browser's storage. */
function withoutLongTapes(view: View): View {
  const isLong = [view.input, view.output].some((tape = "") => tape.length > MAX_COPIED_CHARACTERS);
  return isLong ? { ...view, input: undefined, output: undefined } : view;
}

function currentDocument(): Document {
  return { name: origin.value.name, text: text.value, exercise: exercise.value };
}

/** All that a link to the page, as it stands, holds. */
export function snapshot(): Shared {
  return { ...currentDocument(), ...currentView() };
}

export function keepAs(id: string): void {
  const [document, { link }] = [currentDocument(), origin.value];
  const warned = embedded || isUnstored();
  if (!storeDraft({ ...document, id, link, changed: Date.now() }) && !warned) {
    message.value = {
      text: "This browser will not store your draft: its storage is full or blocked. Save it before you leave.",
      action: { label: "Save", run: saveFile },
      lasting: true,
    };
  }
  origin.value = { ...document, draft: id, link };
  dropLinkFromAddress();
}

export function keep(): void {
  const { draft, text: kept } = origin.value;
  const stored = findDraft(draft);
  if (stored && stored.text !== kept) {
    message.value = { text: "Another tab has changed this draft, so the version here is kept as a draft of its own." };
    keepAs(newId());
  } else if (text.value !== kept) keepAs(draft ?? newId());
  keepPlace();
}

function keepPlace(): void {
  const { example, draft: id, link } = origin.value;
  const view = withoutLongTapes(currentView());
  const storedElsewhere = id === undefined ? example !== undefined : !isUnstored(id);
  const copied = !storedElsewhere && text.value.length <= MAX_COPIED_CHARACTERS;
  if (id !== undefined) storeViewOfDraft(id, view);
  writePlace({ example, draft: id, link, view, document: copied ? currentDocument() : undefined });
}

/** Puts a document in the present entry of the history. What was there must have been kept. */
export function show(next: Origin, view?: View): void {
  const { tab: shownTab, derivation, settings: kept = {}, ...selected } = view ?? {};
  // The editor has one kind of line end, and the engine's offsets must be the editor's.
  const normal = withPlainBreaks(next.text);
  batch(() => {
    origin.value = { ...next, text: normal };
    text.value = normal;
    exercise.value = next.exercise;
    selection.value = selected;
    tab.value = shownTab;
    openingChoice.value = derivation;
    settings.value = kept;
    paused.value = view !== undefined && wasTooMuch(next);
    linkFailure.value = undefined;
    generation.value++;
  });
}

/** Says where the draft on show has gone, when `next` is about to replace it. */
export function mentionLeftDraft(next: Origin): void {
  const left = embedded || origin.value.draft === next.draft ? undefined : findDraft(origin.value.draft);
  message.value = left && {
    text: `Your draft “${left.name}” is kept in the Examples menu.`,
    action: { label: "Go back", run: () => openDraft(left) },
  };
}

function enter(next: Origin, view?: View): void {
  keep();
  mentionLeftDraft(next);
  pushEntry();
  show(next, view);
}

function replaceWith(next: Origin, view?: View): void {
  enter(next, view);
  keep();
}

/** Keeps the document at once, unless a draft already holds it. */
export async function openAsDraft({ name, text: contents }: Document): Promise<void> {
  enter({ name, text: contents });
  if (contents.length > MAX_COPIED_CHARACTERS) {
    // Storing a large text takes as long again as showing it.
    const opened = origin.value;
    await nextTask();
    if (origin.value !== opened) return;
  }
  const same = listDrafts().find((draft) => draft.name === name && draft.text === text.value && !draft.exercise);
  keepAs(same?.id ?? newId());
  keepPlace();
}

export function openDocument({ name, text, exercise }: Document): void {
  replaceWith({ name, text, exercise });
}

export function openExample({ name, text }: Example): void {
  replaceWith({ name, text, example: name });
}

export function openBlank(): void {
  openDocument({ name: "untitled", text: BLANK });
}

export function originOf({ id, name, text, exercise, link }: Draft): Origin {
  return { name, text, exercise, link, draft: id };
}

export function openDraft(draft: Draft): void {
  keep();
  // It may have been deleted in another tab since it was listed.
  if (!findDraft(draft.id)) storeDraft(draft);
  replaceWith(originOf(findDraft(draft.id) ?? draft), viewOfDraft(draft.id));
}

export function deleteDraft(draft: Draft): void {
  removeDraft(draft.id);
  message.value = {
    text: `Deleted the draft “${draft.name}”.`,
    action: { label: "Undo", run: () => storeDraft(draft) },
  };
}

export function saveText(name: string, contents: string): void {
  download(`${name}.zw`, new Blob([contents], { type: "text/plain;charset=utf-8" }));
}

export function saveFile(): void {
  saveText(origin.value.name, text.value);
}
