/** The editor's half of linked highlighting: it points at the rule under the mouse or the caret, and lights rules. */
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { RulePlace, Span } from "../../../engine/js/types.js";
import { reader, remoteDocument } from "../engine/client.js";
import type { Reading } from "../state/reading.js";
import { reading } from "../state/session.js";
import { text } from "../state/workspace.js";
import { pointed, type RuleRef, type Target, unpoint } from "../ui/highlight.js";

const MAX_LIT = 500;
/** Of a longer rule only the start is lit. */
const MAX_LIT_LENGTH = 400;
/** A pointer that only crosses a picture should not scroll the text. */
const REVEAL_AFTER_MS = 350;

const setLit = StateEffect.define<Span[]>();
const LIT = Decoration.mark({ class: "cm-lit" });

const litField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(value, transaction) {
    const spans: Span[] | undefined = transaction.effects.find((effect) => effect.is(setLit))?.value;
    if (!spans) return transaction.docChanged ? Decoration.none : value;
    const distinct = new Map(
      spans.map((span) => [span.from, LIT.range(span.from, Math.min(span.to, span.from + MAX_LIT_LENGTH))]),
    );
    return Decoration.set([...distinct.values()], true);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Rule numbers mean something only in a reading of this very text. */
function currentReading(): Reading | undefined {
  const current = reading.peek();
  return current?.text === text.peek() && current.errors === 0 ? current : undefined;
}

async function rulesAt(position: number): Promise<RuleRef[]> {
  const current = currentReading();
  const block = current?.blocks.findLast(({ span }) => span.from <= position)?.name;
  if (!current || block === undefined) return [];
  const find = (from: number, to: number): Promise<RulePlace[]> =>
    remoteDocument(reader, current.text).findRules(block, { from, to, limit: MAX_LIT });
  const lineStart = current.text.lastIndexOf("\n", position - 1) + 1;
  const lineEnd = current.text.indexOf("\n", position);
  const [within, onLine] = await Promise.all([
    find(position, position),
    find(lineStart, lineEnd < 0 ? current.text.length : lineEnd),
  ]);
  // The head of a line stands for all its alternatives.
  const isHead = !onLine.some(({ span }) => lineStart <= span.from && span.from < position);
  const found = within.length > 0 || !isHead ? within : onLine.filter(({ span }) => position < span.from);
  return found.map(({ rule }) => ({ block, rule }));
}

let ownTarget: Target | undefined;
let latestRequest = 0;

async function pointAt(position?: number): Promise<void> {
  const request = ++latestRequest;
  const rules = position === undefined ? [] : await rulesAt(position).catch(() => []);
  if (request !== latestRequest) return;
  const owned = pointed.peek() === ownTarget;
  if (rules.length === 0) {
    if (owned) unpoint();
  } else if (!owned || JSON.stringify(rules) !== JSON.stringify(ownTarget?.rules)) {
    ownTarget = { rules };
    pointed.value = ownTarget;
  }
}

function positionUnder(view: EditorView, event: MouseEvent): number | undefined {
  const position = view.posAtCoords({ x: event.clientX, y: event.clientY });
  const box = position === null ? null : view.coordsAtPos(position);
  if (position === null || !box) return undefined;
  const near = Math.abs(box.left - event.clientX) <= view.defaultCharacterWidth;
  return near && Math.abs((box.top + box.bottom) / 2 - event.clientY) <= view.defaultLineHeight ? position : undefined;
}

export const links: Extension = [
  litField,
  EditorView.domEventObservers({
    mousemove: (event, view) => void pointAt(event.buttons === 0 ? positionUnder(view, event) : undefined),
    mouseleave: () => void pointAt(),
    blur: () => void pointAt(),
  }),
  EditorView.updateListener.of(({ docChanged, selectionSet, state, view }) => {
    if (docChanged) void pointAt();
    else if (selectionSet && view.hasFocus) {
      void pointAt(state.selection.main.empty ? state.selection.main.head : undefined);
    }
  }),
];

async function spansOf(current: Reading, refs: RuleRef[]): Promise<Span[]> {
  const lit = refs.slice(0, MAX_LIT);
  const rules = await Promise.all(
    current.blocks.flatMap(({ name }) => {
      const ids = lit.flatMap(({ block, rule }) => (block === name ? rule : []));
      return ids.length > 0 ? remoteDocument(reader, current.text).rules(name, ids) : [];
    }),
  );
  const spans = rules.flat().map(({ span }) => span);
  return spans.filter(({ line, from, to }) => line > 0 && from < to);
}

/** Scrolls the editor alone: `scrollIntoView` would also move the page from under the pointer. */
function reveal(view: EditorView, { from }: Span): void {
  const { top, bottom } = view.lineBlockAt(from);
  const { scrollTop, clientHeight } = view.scrollDOM;
  if (top >= scrollTop && bottom + view.documentPadding.top <= scrollTop + clientHeight) return;
  view.scrollDOM.scrollTo({ top: top - clientHeight / 3 });
}

/** Lights whatever is pointed at, until the function that it returns is called. */
export function followPointer(view: EditorView): () => void {
  return pointed.subscribe(async (target) => {
    const current = currentReading();
    const spans = await (current ? spansOf(current, target?.rules ?? []).catch(() => []) : []);
    const stillWanted = (): boolean => pointed.peek() === target && currentReading() === current;
    if (!stillWanted()) return;
    view.dispatch({ effects: setLit.of(spans) });
    const [first] = spans;
    if (first && target !== ownTarget) setTimeout(() => stillWanted() && reveal(view, first), REVEAL_AFTER_MS);
  });
}
