/** Opened or pasted text in another tool's format becomes notation, as a step of its own in the undo history. */
import { isolateHistory } from "@codemirror/commands";
import type { Extension } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import { signal } from "@preact/signals";
import type { Imported, Range } from "../../../engine/js/types.js";
import { reader } from "../engine/client.js";
import type { Reading } from "../state/reading.js";
import { reading } from "../state/session.js";
import { arrived, generation, text } from "../state/workspace.js";
import { readingInEditor } from "./filling.js";

export interface Conversion extends Pick<Imported, "title" | "notices"> {
  /** For pasted lines that could not be converted: why not. */
  refusal?: string;
  /** The document before the conversion, and after it. */
  before: string;
  after: string;
}

/** The latest, until it is dismissed or undone. */
export const conversion = signal<Conversion | undefined>(undefined);

function replace(view: EditorView, { from, to }: Range, insert: string, { title, notices }: Imported): void {
  const before = text.peek();
  view.dispatch({
    changes: { from, to, insert },
    selection: { anchor: from },
    scrollIntoView: true,
    annotations: isolateHistory.of("full"),
  });
  conversion.value = { title, notices, before, after: text.peek() };
}

/** Does nothing unless the editor holds the text that was read, and that text can be converted. */
export function convertDocument(view: EditorView, source = reading.peek()): void {
  if (source?.imported.notation === undefined || source.text !== text.peek()) return;
  replace(view, { from: 0, to: view.state.doc.length }, source.imported.notation, source.imported);
}

/** Imported blocks are called G or T, as others in the document may be. */
function withFreeNames(notation: string, { blocks }: Reading): string {
  const taken = new Set(blocks.map(({ name }) => name));
  return notation.replace(/^(grammar|transduction|zipper|fst) (\S+)$/gm, (_, kind: string, name: string) => {
    let free = name;
    for (let suffix = 2; taken.has(free); suffix++) free = `${name}_${suffix}`;
    taken.add(free);
    return `${kind} ${free}`;
  });
}

/** Whole lines pasted into a document of notation become a block of their own. */
async function convertLines(view: EditorView, range: Range, around: Reading): Promise<void> {
  const whole = text.peek();
  const pasted = whole.slice(range.from, range.to);
  const { error, ...imported } = await reader.run(whole, (api) => api.importOf(pasted));
  // A number alone is a machine in AT&T text, but hardly meant as one.
  if (text.peek() !== whole || imported.format === "zw" || /^\s*\d+\s*$/.test(pasted)) return;
  if (imported.notation !== undefined) return replace(view, range, withFreeNames(imported.notation, around), imported);
  const line = view.state.doc.lineAt(range.from).number + (error?.line ?? 1) - 1;
  conversion.value = { ...imported, refusal: `Line ${line}: ${error?.message}`, before: "", after: whole };
}

function onPaste({ transactions, changes, state, view }: ViewUpdate): void {
  if (!transactions.some((one) => one.isUserEvent("input.paste") || one.isUserEvent("input.drop"))) return;
  const ranges: Range[] = [];
  changes.iterChangedRanges((_from, _to, from, to) => ranges.push({ from, to }));
  const [range, another] = ranges;
  if (!range || another) return;
  const whole = text.peek();
  const [before, after] = [whole.slice(0, range.from), whole.slice(range.to)];
  const around = reading.peek();
  if (before.trim() === "" && after.trim() === "") {
    conversion.value = undefined;
    arrived.value = whole;
  } else if (around?.imported.format === "zw") {
    const last = state.doc.lineAt(range.to);
    const startsLine = whole.slice(state.doc.lineAt(range.from).from, range.from).trim() === "";
    const endsLine = range.to === last.from || whole.slice(range.to, last.to).trim() === "";
    // It fails when more typing has cancelled it, and the lines then stay as they are.
    if (startsLine && endsLine) convertLines(view, range, around).catch(() => {});
  }
}

/** It comes after the listener that keeps `text` up to date. */
export const pasting: Extension = EditorView.updateListener.of(onPaste);

/** Converts what arrives, until the function that it returns is called. */
export function followArrivals(view: EditorView): () => void {
  const stops = [
    generation.subscribe(() => {
      conversion.value = undefined;
    }),
    readingInEditor.subscribe((source) => {
      if (source && source.text === conversion.peek()?.before) conversion.value = undefined;
      if (!source || source.text !== arrived.peek()) return;
      arrived.value = undefined;
      convertDocument(view, source);
    }),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}
