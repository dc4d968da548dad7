/** The one CodeMirror view, kept in step with the workspace's text and the engine's reading of it. */
import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  moveCompletionSelection,
  startCompletion,
} from "@codemirror/autocomplete";
import {
  defaultKeymap,
  history,
  historyKeymap,
  insertNewlineKeepIndent,
  isolateHistory,
  undo,
} from "@codemirror/commands";
import { lintGutter, nextDiagnostic, type Diagnostic as Squiggle, setDiagnostics } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import { type ChangeSet, EditorState, type Extension, Prec } from "@codemirror/state";
import { drawSelection, EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { withPlainBreaks } from "../../../engine/js/lines.js";
import type { Diagnostic, QuickFix, Range } from "../../../engine/js/types.js";
import { mayPaste } from "../state/files.js";
import type { Reading } from "../state/reading.js";
import { reading } from "../state/session.js";
import { generation, text } from "../state/workspace.js";
import { colours, setTokens } from "./colours.js";
import { complete } from "./completion.js";
import { fill, readingInEditor } from "./filling.js";
import { hosted } from "./hosted.js";
import { convertDocument, followArrivals, pasting } from "./importing.js";
import { followPointer, links } from "./links.js";

export const view = new EditorView();

/** A fix's offsets hold only in the text that it was made for. */
export function applyFix(fix: QuickFix, source: Reading): void {
  if (source.text !== text.value) return;
  const changes = view.state.changes(fix.edits);
  const anchor = changes.mapPos(fix.edits[0]?.to ?? view.state.selection.main.head, 1);
  view.dispatch({ changes, selection: { anchor }, scrollIntoView: true, annotations: isolateHistory.of("full") });
  view.focus();
}

export function goTo({ from, to }: Range): void {
  const { length } = view.state.doc;
  view.dispatch({ selection: { anchor: Math.min(from, length), head: Math.min(to, length) }, scrollIntoView: true });
  view.focus();
}

/** Adds a block at the end, as one step of the undo history. */
export function appendBlock(block: string): void {
  // No other format can hold a block.
  convertDocument(view);
  const from = view.state.doc.length;
  const gap = from === 0 || text.value.endsWith("\n\n") ? "" : text.value.endsWith("\n") ? "\n" : "\n\n";
  view.dispatch({
    changes: { from, insert: gap + block },
    selection: { anchor: from + gap.length },
    effects: EditorView.scrollIntoView(from + gap.length, { y: "center" }),
    annotations: isolateHistory.of("full"),
  });
}

/** Undoes the last edit, provided that it is the one that gave `expected`. */
export function undoIfUnchanged(expected: string): boolean {
  return text.value === expected && undo(view);
}

function fixAtCaret(): boolean {
  const source = reading.value;
  const caret = view.state.selection.main.head;
  const line = view.state.doc.lineAt(caret).number;
  const fixable = source?.diagnostics.filter(({ fixes }) => fixes.length > 0) ?? [];
  const nearest = fixable.find(({ from, to }) => from <= caret && caret <= to) ?? fixable.find((d) => d.line === line);
  if (source && nearest?.fixes[0]) applyFix(nearest.fixes[0], source);
  return true;
}

/** Enter takes a completion only once the user has moved to it, so that ending a line never changes its last word. */
function completionKeys(): Extension {
  let chosen = false;
  const move = (forward: boolean) => (): boolean => {
    chosen = moveCompletionSelection(forward)(view);
    return chosen;
  };
  const keys = keymap.of([
    { key: "Ctrl-Space", run: () => (chosen = startCompletion(view)) },
    { key: "Escape", run: closeCompletion },
    { key: "ArrowDown", run: move(true) },
    { key: "ArrowUp", run: move(false) },
    { key: "Tab", run: acceptCompletion },
    { key: "Enter", run: () => chosen && acceptCompletion(view) },
  ]);
  const forget = EditorView.updateListener.of(({ docChanged }) => {
    if (docChanged) chosen = false;
  });
  return [Prec.highest(keys), forget];
}

/** Much quicker than joining the lines of a large document again. */
function changed(before: string, changes: ChangeSet): string {
  let [after, end] = ["", 0];
  changes.iterChanges((from, to, _from, _to, inserted) => {
    after += before.slice(end, from) + inserted.toString();
    end = to;
  });
  return after + before.slice(end);
}

const extensions: Extension = [
  lineNumbers(),
  lintGutter(),
  history(),
  drawSelection(),
  highlightSpecialChars(),
  search({ top: true }),
  placeholder("S -> a S b | ε"),
  autocompletion({ override: [complete], defaultKeymap: false, icons: false }),
  completionKeys(),
  keymap.of([
    { key: "Enter", run: insertNewlineKeepIndent },
    { key: "Mod-.", run: fixAtCaret },
    { key: "F8", run: nextDiagnostic },
    ...defaultKeymap,
    ...historyKeymap,
    ...searchKeymap,
  ]),
  colours,
  links,
  hosted,
  EditorView.lineWrapping,
  EditorView.clipboardInputFilter.of(withPlainBreaks),
  EditorState.languageData.of(() => [{ commentTokens: { line: "#" } }]),
  EditorView.contentAttributes.of({ "aria-label": "Document", tabindex: "0" }),
  EditorView.domEventHandlers({
    // A dropped file is opened by the page, not pasted.
    drop: (event) => (event.dataTransfer?.files.length ?? 0) > 0,
    paste({ clipboardData }, { state: { doc, selection } }) {
      const kept = doc.length - (selection.main.to - selection.main.from);
      return !mayPaste(kept + (clipboardData?.getData("text/plain").length ?? 0));
    },
  }),
  EditorView.updateListener.of(({ docChanged, changes }) => {
    if (docChanged) text.value = changed(text.peek(), changes);
  }),
  pasting,
];

function squiggle({ from, to, severity, message, fixes }: Diagnostic, source: Reading): Squiggle {
  const within = (offset: number): number => Math.min(offset, source.text.length);
  const actions = fixes.map((fix) => ({ name: fix.title, apply: () => applyFix(fix, source) }));
  return { from: within(from), to: within(to), severity, message, actions };
}

function mark(source?: Reading): void {
  if (source?.text !== text.peek() || source.text.length !== view.state.doc.length) return;
  const squiggles = source.diagnostics.map((diagnostic) => squiggle(diagnostic, source));
  view.dispatch(setDiagnostics(view.state, squiggles), { effects: setTokens.of(source.tokens) });
}

// Not left to `mountEditor`, as a picture may add a block before the editor is on show.
generation.subscribe(() => void fill(view, extensions));

/** Puts the editor in `parent`, until the function that it returns is called. */
export function mountEditor(parent: HTMLElement): () => void {
  parent.append(view.dom);
  const subscriptions = [readingInEditor.subscribe(mark), followPointer(view), followArrivals(view)];
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
  };
}
