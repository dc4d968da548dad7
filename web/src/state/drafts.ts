/** The user's documents, each under a key of its own so that two tabs never overwrite each other. */
import { soundView, type View } from "../../../engine/js/view.js";
import { lasting } from "./storage.js";

export interface Document {
  name: string;
  text: string;
  /** The whole text of the exercise that `text` answers. */
  exercise?: string;
}

export interface Draft extends Document {
  id: string;
  /** When it was last changed, in milliseconds since 1970. */
  changed: number;
  /** The `linkId` of the link that it began as. */
  link?: string;
}

const DRAFT = "draft:";
/** Apart from the draft, so that a step through a picture does not store the text again. */
const VIEW = "view:";

export function newId(): string {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
}

export function stringOrNothing(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}

export function soundDocument({ name, text, exercise }: Record<string, unknown>): Document | undefined {
  const sound = typeof name === "string" && typeof text === "string";
  return sound ? { name, text, exercise: stringOrNothing(exercise) } : undefined;
}

export function findDraft(id: string | undefined): Draft | undefined {
  if (id === undefined) return undefined;
  const stored = lasting.read(DRAFT + id);
  const document = soundDocument(stored);
  return document && { ...document, id, changed: Number(stored.changed) || 0, link: stringOrNothing(stored.link) };
}

/** The latest first. */
export function listDrafts(): Draft[] {
  const drafts = lasting.list(DRAFT).flatMap((id) => findDraft(id) ?? []);
  return drafts.sort((a, b) => b.changed - a.changed);
}

/** Whether it will outlast the page. */
export function storeDraft(draft: Draft): boolean {
  return lasting.write(DRAFT + draft.id, draft);
}

export function removeDraft(id: string): void {
  lasting.write(DRAFT + id);
  lasting.write(VIEW + id);
}

/** Whether the draft, or without `id` any draft, will be lost with the page. */
export function isUnstored(id = ""): boolean {
  return lasting.atRisk(DRAFT + id);
}

export function viewOfDraft(id: string): View {
  return soundView(lasting.read(VIEW + id));
}

export function storeViewOfDraft(id: string, view: View): void {
  lasting.write(VIEW + id, view);
}
