/** The sentential forms of a leftmost derivation. Nodes are in preorder, so step k has rewritten just nodes 0 to k − 1. */

import type { Derivation, DerivationPiece } from "../../../../engine/js/types.js";
import { at } from "../drawing/at.js";
import type { Tape } from "../drawing/words.js";

/** A longer form keeps this many symbols around the place that was rewritten. */
const MAX_SYMBOLS = 40;

export interface Form {
  /** How many symbols are left out at each end. */
  before: number;
  after: number;
  /** A symbol is `fresh` if the last step wrote it. */
  symbols: { piece: DerivationPiece; fresh: boolean }[];
}

export function formAt({ nodes, tapes }: Derivation, step: number, tape: Tape): Form {
  const pieces: DerivationPiece[] = [];
  const stack = at(nodes, 0)
    .components.flatMap((own, component): DerivationPiece[] => (own.tape === tape ? [{ node: 0, component }] : []))
    .reverse();
  let rewritten: number | undefined;
  for (let piece = stack.pop(); piece; piece = stack.pop()) {
    if ("word" in piece || piece.node >= step) {
      pieces.push(piece);
      continue;
    }
    if (piece.node === step - 1) rewritten ??= pieces.length;
    const inner = at(at(nodes, piece.node).components, piece.component).pieces;
    for (let i = inner.length - 1; i >= 0; i--) stack.push(at(inner, i));
  }
  const before = Math.max(0, Math.min((rewritten ?? 0) - MAX_SYMBOLS / 4, pieces.length - MAX_SYMBOLS));
  const symbols = pieces.slice(before, before + MAX_SYMBOLS).map((piece) => ({
    piece,
    fresh: ("word" in piece ? at(at(tapes, tape), piece.word).node : at(nodes, piece.node).parent) === step - 1,
  }));
  return { before, after: pieces.length - before - symbols.length, symbols };
}
