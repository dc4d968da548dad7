/** Opening, keeping and saving documents. An example becomes a draft at its first edit; no draft is ever replaced. */
import { batch, signal } from "@preact/signals";
import { decodeText, strayByteLine } from "../../../engine/js/decode.js";
import {
  type Draft,
  findDraft,
  hasUnstoredDrafts,
  listDrafts,
  readPlace,
  removeDraft,
  storeDraft,
  writePlace,
} from "./drafts.js";
import { type Example, FIRST_EXAMPLE, findExample } from "./gallery.js";
import { generation, message, type Selection, selection, tab, text } from "./workspace.js";

const KEEP_AFTER_MS = 300;
const MAX_FILE_MEGABYTES = 32;
const BLANK = 'grammar G\n  S -> a S b | ε\n\ntry G "aabb"\n';

interface Origin {
  name: string;
  /** The text as it was opened or last kept. */
  text: string;
  example?: string;
  draft?: string;
}

export const origin = signal<Origin>({ name: "untitled", text: "" });

function newId(): string {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
}

function keepAs(id: string): void {
  const { name } = origin.value;
  const warned = hasUnstoredDrafts();
  if (!storeDraft({ id, name, text: text.value, changed: Date.now() }) && !warned) {
    message.value = {
      text: "This browser will not store your draft. Save it to a file before you leave.",
      action: { label: "Save", run: saveFile },
    };
  }
  origin.value = { name, text: text.value, draft: id };
}

export function keep(): void {
  const { draft, text: kept } = origin.value;
  if (text.value !== kept) {
    // If another window has changed the draft meanwhile, both versions are kept.
    keepAs(draft !== undefined && findDraft(draft)?.text === kept ? draft : newId());
  }
  const { example, draft: id } = origin.value;
  writePlace({ example, draft: id, tab: tab.value, ...selection.value });
}

function show(next: Origin, selected: Selection = {}, shownTab?: string): void {
  // The editor has one kind of line end, and the engine's offsets must be the editor's.
  const normal = next.text.replace(/\r\n?/g, "\n");
  batch(() => {
    origin.value = { ...next, text: normal };
    text.value = normal;
    selection.value = selected;
    tab.value = shownTab;
    generation.value++;
  });
}

function replaceWith(next: Origin): void {
  keep();
  const left = origin.value.draft === next.draft ? undefined : findDraft(origin.value.draft ?? "");
  message.value = left && {
    text: `Your draft “${left.name}” is kept in the Examples menu.`,
    action: { label: "Go back", run: () => openDraft(left) },
  };
  show(next);
}

export function openExample({ name, text }: Example): void {
  replaceWith({ name, text, example: name });
}

export function openBlank(): void {
  replaceWith({ name: "untitled", text: BLANK });
}

export function openDraft(draft: Draft): void {
  keep();
  const { name, text, id } = findDraft(draft.id) ?? draft;
  replaceWith({ name, text, draft: id });
}

export function deleteDraft(draft: Draft): void {
  removeDraft(draft.id);
  message.value = {
    text: `Deleted the draft “${draft.name}”.`,
    action: { label: "Undo", run: () => storeDraft(draft) },
  };
}

async function readFile(file: File): Promise<{ contents: string; strayLine: number | undefined }> {
  if (file.size > MAX_FILE_MEGABYTES * 2 ** 20) throw new Error(`it is larger than ${MAX_FILE_MEGABYTES} MB.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const contents = decodeText(bytes);
  if (contents.includes("\0")) throw new Error("it is not a text file.");
  return { contents, strayLine: strayByteLine(bytes, contents) };
}

export async function openFile(file: File): Promise<void> {
  try {
    const { contents, strayLine } = await readFile(file);
    const name = file.name.replace(/(?<=.)\.[^.]*$/, "");
    replaceWith({ name, text: contents });
    keepAs(listDrafts().find((draft) => draft.name === name && draft.text === text.value)?.id ?? newId());
    if (strayLine) {
      message.value = { text: `Line ${strayLine} is not UTF-8, so all of ${file.name} was read as Windows-1252.` };
    }
  } catch (error) {
    message.value = { text: `Could not open ${file.name}: ${(error as Error).message}` };
  }
}

export function saveFile(): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text.value], { type: "text/plain;charset=utf-8" }));
  link.download = `${origin.value.name}.zw`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Opens what the user left, or else the first example, and from then on keeps every change. */
export function restoreWorkspace(): void {
  const place = readPlace();
  const field = (name: string): string | undefined => (typeof place[name] === "string" ? place[name] : undefined);
  const selected = { block: field("block"), partner: field("partner"), input: field("input"), output: field("output") };
  const draft = findDraft(field("draft") ?? "");
  const example = findExample(place.example);
  const first = findExample(FIRST_EXAMPLE);
  if (draft) show({ name: draft.name, text: draft.text, draft: draft.id }, selected, field("tab"));
  else if (example) show({ name: example.name, text: example.text, example: example.name }, selected, field("tab"));
  else if (first) openExample(first);

  let timer: ReturnType<typeof setTimeout> | undefined;
  const flush = (): void => {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    keep();
  };
  const changes = [text, selection, tab];
  for (const changing of changes) {
    changing.subscribe(() => {
      timer ??= setTimeout(flush, KEEP_AFTER_MS);
    });
  }
  document.addEventListener("visibilitychange", flush);
  addEventListener("pagehide", flush);
  addEventListener("beforeunload", (event) => {
    flush();
    if (hasUnstoredDrafts()) event.preventDefault();
  });
}
