/**
 * A derivation as one tree for each tape. A node stands where its first component does. Where that leaves the words
 * out of order, as a discontinuous constituent does, each word carries its position.
 */
import type { Derivation, DerivationNode } from "../types.js";
import { type LatexOptions, latexDocument, requireWithinTex } from "./latex-document.js";
import { EPSILON, estimatedWidth, latexText } from "./latex-text.js";

/** A tree in reading order. It may be too deep for recursion. */
type Mark = { open: number; depth: number } | { close: number } | { word: number };
type Part = { node: number } | { word: number };

/** A child that is deleted on this tape comes last. */
function partsOf({ components, children }: DerivationNode, tape: number): Part[] {
  const pieces = components.filter((component) => component.tape === tape).flatMap(({ pieces }) => pieces);
  const unplaced = new Set(children);
  return [...pieces, ...children.map((node) => ({ node }))].filter(
    (part) => "word" in part || unplaced.delete(part.node),
  );
}

function marksOf({ nodes }: Derivation, tape: number): Mark[] {
  const marks: Mark[] = [];
  const stack: Mark[] = [{ open: 0, depth: 0 }];
  for (let mark = stack.pop(); mark; mark = stack.pop()) {
    marks.push(mark);
    if (!("open" in mark)) continue;
    const node = nodes[mark.open];
    stack.push({ close: mark.open });
    for (const part of node ? partsOf(node, tape).reverse() : []) {
      stack.push("word" in part ? part : { open: part.node, depth: mark.depth + 1 });
    }
  }
  return marks;
}

const inOrder = (marks: Mark[]): boolean =>
  marks.flatMap((mark) => ("word" in mark ? [mark.word] : [])).every((position, place) => position === place);

const treebankText = (text: string): string =>
  text.replaceAll("(", "-LRB-").replaceAll(")", "-RRB-").replace(/\s/g, "_");

/** One line for each tape, as in the Penn Treebank. Words out of order are written `0=word`, as discbracket has them. */
export function treeAsBrackets(derivation: Derivation): string {
  const lines = derivation.tapes.map((words, tape) => {
    const marks = marksOf(derivation, tape);
    const ordered = inOrder(marks);
    const spell = (mark: Mark, place: number): string => {
      if ("open" in mark) return ` (${treebankText(derivation.nodes[mark.open]?.symbol ?? "")}`;
      if ("word" in mark) return ` ${ordered ? "" : `${mark.word}=`}${treebankText(words[mark.word]?.text ?? "")}`;
      // To NLTK, \) is an escaped bracket.
      const before = marks[place - 1];
      return before && "word" in before && words[before.word]?.text.endsWith("\\") ? " )" : ")";
    };
    return `${marks.map(spell).join("").trimStart()}\n`;
  });
  return lines.join("");
}

const LEVEL_HEIGHT = 1.1;
const LEAF_GAP = 0.35;
const MAX_INDENT = 20;

function forestOf(derivation: Derivation, tape: number): string[] {
  const { nodes, tapes } = derivation;
  const marks = marksOf(derivation, tape);
  const ordered = inOrder(marks);
  const lines: string[] = [];
  let [line, width] = ["", 0];
  for (const [place, mark] of marks.entries()) {
    if ("open" in mark) {
      const { symbol = "", components = [] } = nodes[mark.open] ?? {};
      const link = tapes.length > 1 ? `$_{${mark.open + 1}}$` : "";
      const deleted = components.every((component) => component.tape !== tape || !component.range);
      const empty = !deleted && "close" in (marks[place + 1] ?? {});
      requireWithinTex(mark.depth * LEVEL_HEIGHT, "This tree", "Export it as bracketed text.");
      if (line) lines.push(line);
      line = `${"  ".repeat(1 + Math.min(mark.depth, MAX_INDENT))}[{${latexText(symbol)}${link}}`;
      line += deleted ? ", edge=dashed" : empty ? ` [{${EPSILON}}]` : "";
      if (empty || deleted) width += estimatedWidth(symbol) + LEAF_GAP;
    } else if ("word" in mark) {
      const text = tapes[tape]?.[mark.word]?.text ?? "";
      line += ` [{\\textit{${latexText(text)}}${ordered ? "" : `$_{${mark.word + 1}}$`}}]`;
      width += estimatedWidth(text) + LEAF_GAP;
    } else line += "]";
  }
  requireWithinTex(width * tapes.length, "This tree", "Export it as bracketed text.");
  const style =
    "  for tree={parent anchor=south, child anchor=north, inner sep=2pt, s sep=3mm, text height=1.6ex, text depth=0.4ex}";
  return ["\\begin{forest}", style, ...lines, line, "\\end{forest}"];
}

/** For the `forest` package. Of two trees, the nodes that belong together have the same number. */
export function treeAsLatex(derivation: Derivation, options?: LatexOptions): string {
  const body = derivation.tapes.flatMap((_, tape) => [...(tape > 0 ? ["\\qquad"] : []), ...forestOf(derivation, tape)]);
  return latexDocument({ body, needs: ["\\usepackage{forest}"] }, options);
}
