/** Colours the visible text with the engine's tokens. Until the next reading comes, the last one moves with the edits. */
import {
  type ChangeDesc,
  ChangeSet,
  type Extension,
  RangeSetBuilder,
  StateEffect,
  StateField,
} from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { type PackedTokens, ROLES } from "../engine/protocol.js";
import { tokensBetween } from "../engine/tokens.js";

export const setTokens = StateEffect.define<PackedTokens>();

/** The editor lays out far more of a long line than shows, and thousands of coloured words would slow every key. */
const LONGEST_COLOURED_LINE = 20_000;

const MARKS = new Map(ROLES.map((role) => [role, Decoration.mark({ class: `token-${role}` })]));

const tokenField = StateField.define<{ tokens: PackedTokens; since: ChangeDesc }>({
  create: (state) => ({ tokens: new Uint32Array(), since: ChangeSet.empty(state.doc.length).desc }),
  update(value, transaction) {
    const fresh = transaction.effects.find((effect) => effect.is(setTokens));
    if (fresh) return { tokens: fresh.value, since: ChangeSet.empty(transaction.newDoc.length).desc };
    return transaction.docChanged ? { ...value, since: value.since.composeDesc(transaction.changes.desc) } : value;
  },
});

function colour(view: EditorView): DecorationSet {
  const { tokens, since } = view.state.field(tokenField);
  const back = since.invertedDesc;
  const builder = new RangeSetBuilder<Decoration>();
  let end = 0;
  let line = view.state.doc.line(1);
  for (const visible of view.visibleRanges) {
    for (const token of tokensBetween(tokens, back.mapPos(visible.from, -1), back.mapPos(visible.to, 1))) {
      const from = Math.max(end, since.mapPos(token.from, 1));
      const to = since.mapPos(token.to, 1);
      const mark = MARKS.get(token.role);
      if (from >= to || !mark) continue;
      if (from > line.to) line = view.state.doc.lineAt(from);
      if (line.length <= LONGEST_COLOURED_LINE) builder.add(from, to, mark);
      end = to;
    }
  }
  return builder.finish();
}

class Painter {
  decorations: DecorationSet;

  constructor(view: EditorView) {
    this.decorations = colour(view);
  }

  update(update: ViewUpdate): void {
    const changed = update.state.field(tokenField) !== update.startState.field(tokenField);
    if (changed || update.viewportChanged) this.decorations = colour(update.view);
  }
}

export const colours: Extension = [
  tokenField,
  ViewPlugin.fromClass(Painter, { decorations: (painter) => painter.decorations }),
];
