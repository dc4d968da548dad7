/** Puts each newly opened document in the editor. Cutting a large one into lines takes long, so it goes a piece at a time. */
import { EditorState, type Extension, Text } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { computed, signal } from "@preact/signals";
import { reading } from "../state/session.js";
import { generation, text } from "../state/workspace.js";
import { nextTask } from "../ui/next-task.js";

const PIECE_CHARACTERS = 2 ** 19;

/** Takes no change, from the user or from the page. */
export const locked: Extension = [
  EditorState.readOnly.of(true),
  EditorView.editable.of(false),
  EditorState.changeFilter.of(() => false),
];

const filled = signal<number | undefined>(undefined);

/** The latest reading, once the editor holds its document. */
export const readingInEditor = computed(() => (filled.value === generation.value ? reading.value : undefined));

export async function fill(view: EditorView, extensions: Extension): Promise<void> {
  const [source, opened] = [text.peek(), generation.peek()];
  const piece = (from: number): Text => Text.of(source.slice(from, from + PIECE_CHARACTERS).split("\n"));
  let doc = source.length <= PIECE_CHARACTERS ? piece(0) : Text.empty;
  if (doc.length < source.length) view.setState(EditorState.create({ extensions: locked }));
  while (doc.length < source.length) {
    await nextTask();
    if (generation.peek() !== opened) return;
    doc = doc.append(piece(doc.length));
  }
  view.setState(EditorState.create({ doc, extensions }));
  view.scrollDOM.scrollTo(0, 0);
  filled.value = opened;
}
