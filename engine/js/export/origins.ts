/** Origin graphs as TikZ: the input above, the output below, and a line from each output word to its origin. */
import type { Derivation, ForestSummary, Translations } from "../types.js";
import { type LatexOptions, latexDocument, requireWithinTex } from "./latex-document.js";
import { cm, EPSILON, estimatedWidth, latexText } from "./latex-text.js";

export interface OriginGraph {
  input: string[];
  output: string[];
  /** For each output word the position of its input word, counted from 1; 0 if it has none. */
  origins: number[];
}

export function originGraphOf({ tapes: [input = [], output = []] }: Derivation): OriginGraph {
  return {
    input: input.map(({ text }) => text),
    output: output.map(({ text }) => text),
    origins: output.map(({ origin = 0 }) => origin),
  };
}

/** Every graph of a forest's translations. One of its tapes, at least, was given. */
export function originGraphsOf({ input, output }: ForestSummary, { outputs }: Translations): OriginGraph[] {
  return outputs.flatMap(({ text, origins: mappings = [] }) => {
    const words = text ? text.split(" ") : [];
    return mappings.map((origins) => ({ input: input ?? words, output: output ?? words, origins }));
  });
}

const GAP = 0.5;
const ROW_DISTANCE = 2;

/** Centred on x = 0. */
function row(words: string[], prefix: string, y: number): string[] {
  if (words.length === 0) return [`  \\node[word] at (0, ${y}) {${EPSILON}};`];
  const widths = words.map((word) => estimatedWidth(word) + GAP);
  const total = widths.reduce((sum, width) => sum + width, 0);
  requireWithinTex(total, "This origin graph", "Try a shorter input.");
  let right = -total / 2;
  return words.map((word, place) => {
    const width = widths[place] ?? 0;
    right += width;
    return `  \\node[word] (${prefix}${place + 1}) at (${cm(right - width / 2)}, ${y}) {${latexText(word)}};`;
  });
}

function pictureOf({ input, output, origins }: OriginGraph): string[] {
  return [
    "\\begin{tikzpicture}[>=Stealth, word/.style={text height=1.6ex, text depth=0.4ex}]",
    ...row(input, "i", ROW_DISTANCE),
    ...row(output, "o", 0),
    ...origins.flatMap((origin, place) =>
      origin > 0 ? [`  \\draw[->] (o${place + 1}.north) -- (i${origin}.south);`] : [],
    ),
    "\\end{tikzpicture}",
  ];
}

/** In a whole document each graph has a page. */
export function originsAsTikz(graphs: OriginGraph[], options?: LatexOptions): string {
  return latexDocument(
    {
      documentClass: "\\documentclass[tikz, border=6pt]{standalone}",
      needs: ["\\usepackage{tikz}", "\\usetikzlibrary{arrows.meta}"],
      body: graphs.flatMap((graph, place) => [...(place > 0 ? [""] : []), ...pictureOf(graph)]),
    },
    options,
  );
}
