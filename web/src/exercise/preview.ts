/** The teacher's way into the student's view and back. The way back outlasts a reload. */
import { keep, openDocument, openDraft } from "../state/documents.js";
import { listDrafts, removeDraft } from "../state/drafts.js";
import { ofThisTab } from "../state/storage.js";
import { message, origin, text } from "../state/workspace.js";

const KEY = "preview";

export function isPreview(exercise: string): boolean {
  return ofThisTab.read(KEY).exercise === exercise;
}

export function startPreview(exercise: string, starter: string): void {
  const { name } = origin.value;
  ofThisTab.write(KEY, { exercise, text: text.value });
  openDocument({ name, text: starter, exercise });
  message.value = undefined;
}

export function endPreview(): void {
  keep();
  const { name, draft: attempt } = origin.value;
  const written = String(ofThisTab.read(KEY).text);
  const draft = listDrafts().find((other) => other.text === written && other.exercise === undefined);
  if (draft) openDraft(draft);
  else openDocument({ name, text: written });
  if (attempt !== undefined) removeDraft(attempt);
  message.value = undefined;
}
