/**
 * A block as it was written, set in a table whose arrows line up. Nonterminals and variables are italic, words upright
 * and keywords bold. Comments, the header and `try` lines are left out.
 */
import { LINE_BREAK } from "../lines.js";
import type { Span, Token } from "../types.js";
import { type LatexOptions, latexDocument } from "./latex-document.js";
import { EPSILON, estimatedWidth, latexName, latexText } from "./latex-text.js";

interface Written extends Token {
  text: string;
  /** Whether white space comes before it. */
  spaced: boolean;
}

/** In centimetres: a right side goes on in the next row past this width. */
const MAX_WIDTH = 10;
/** A longer table is set on pages. */
const MAX_ROWS = 60;

const ARROW = /^(?:--?>|→|::=|<-|←|:-)$/;
const EMPTY = /^(?:[εϵλ]|eps|epsilon|""|''|“”|‘’)$/;
const QUOTED = /^["'“”„‘].+["'“”‘’]$/su;
/** Without its quotes, such a word would pass for a mark. */
const MARK_LIKE = /^(?:[|/:;,{}<>[\]εϵλ…→]|\.\.|:=)$|\s/;
const MARKS: Record<string, string> = { "|": "$\\mid$", "<": "$\\langle$", ">": "$\\rangle$", "..": "\\dots{}" };

const isMark = ({ role, text }: Written, pattern: RegExp): boolean => role === "punctuation" && pattern.test(text);

function linesOf(text: string, tokens: Token[], span: Span): Written[][] {
  const lines: Written[][] = [];
  let end: number | undefined;
  for (const token of tokens) {
    if (token.from < span.from || token.to > span.to || token.role === "comment") continue;
    const gap = text.slice(end ?? token.from, token.from);
    if (end === undefined || gap.search(LINE_BREAK) >= 0) lines.push([]);
    lines.at(-1)?.push({ ...token, text: text.slice(token.from, token.to), spaced: gap !== "" });
    end = token.to;
  }
  return lines.filter(([first, second]) => !(first?.role === "keyword" && second?.role === "name"));
}

function spelled(symbol: Written): string {
  const { role, text } = symbol;
  if (role === "keyword") return `\\textbf{${latexText(text.replace(/^%/, ""))}}`;
  if (role === "nonterminal" || role === "variable") return latexName(text);
  if (isMark(symbol, EMPTY)) return EPSILON;
  if (role === "punctuation") return MARKS[text] ?? latexText(text);
  if (!QUOTED.test(text)) return latexText(text);
  const word = text.slice(1, -1).replace(/\\(["'“”„‘’\\])/g, "$1");
  return MARK_LIKE.test(word) ? `\`\`${latexText(word)}''` : latexText(word);
}

function sequence(symbols: Written[]): string {
  const spaced = symbols.map((symbol, place) => (place > 0 && symbol.spaced ? "\\ " : "") + spelled(symbol));
  return spaced.join("");
}

/** Splits at each bar. An alternative that is nothing at all becomes ε. */
function alternativesOf(symbols: Written[]): Written[][] {
  const alternatives: Written[][] = [[]];
  for (const symbol of symbols) {
    if (isMark(symbol, /^\|$/)) alternatives.push([]);
    else alternatives.at(-1)?.push(symbol);
  }
  const epsilon: Written = { from: 0, to: 0, role: "punctuation", text: "ε", spaced: true };
  return alternatives.map((each) => (each.every(({ role }) => role === "weight") ? [epsilon, ...each] : each));
}

const widthOf = (symbols: Written[]): number =>
  symbols.reduce((sum, { text, spaced }) => sum + estimatedWidth(spaced ? ` ${text}` : text), 0);

/** Breaks a long run of symbols at its spaces. */
function wrapped(symbols: Written[]): Written[][] {
  const stretches: Written[][] = [[]];
  let width = 0;
  for (const symbol of symbols) {
    if (width > MAX_WIDTH && symbol.spaced) {
      stretches.push([]);
      width = 0;
    }
    width += widthOf([symbol]);
    stretches.at(-1)?.push(symbol);
  }
  return stretches;
}

function rowsOfRule(head: string, sign: string, right: Written[]): string[] {
  const rows: string[] = [];
  let width = Number.POSITIVE_INFINITY;
  for (const alternative of alternativesOf(right)) {
    width += widthOf(alternative) + 0.5;
    if (width <= MAX_WIDTH) {
      rows[rows.length - 1] += ` \\ $\\mid$ \\ ${sequence(alternative)}`;
      continue;
    }
    width = widthOf(alternative);
    const lead = rows.length === 0 ? `${head} & ${sign} & ` : " & $\\mid$ & ";
    for (const [place, stretch] of wrapped(alternative).entries()) {
      rows.push((place === 0 ? lead : " & & \\quad ") + sequence(stretch));
    }
  }
  return rows;
}

function rowsOf(line: Written[]): string[] {
  const [first] = line;
  if (first && isMark(first, /^\|$/)) return rowsOfRule("", "$\\mid$", line.slice(1));
  const arrow = line.findIndex((symbol) => isMark(symbol, ARROW));
  if (arrow >= 0) {
    const sign = /^(?:<-|←|:-)$/.test(line[arrow]?.text ?? "") ? "$\\leftarrow$" : "$\\rightarrow$";
    return rowsOfRule(sequence(line.slice(0, arrow)), sign, line.slice(arrow + 1));
  }
  // A tuple rule may omit its arrow.
  if (first?.role === "nonterminal") return rowsOfRule(sequence(line), "$\\rightarrow$", []);
  return wrapped(line).map((stretch) => `\\multicolumn{3}{@{}l@{}}{${sequence(stretch)}}`);
}

/** `tokens` are those of the whole `text`, and `span` is the block's. */
export function rulesAsLatex(text: string, tokens: Token[], span: Span, options?: LatexOptions): string {
  const rows = linesOf(text, tokens, span).flatMap(rowsOf);
  const long = rows.length > MAX_ROWS;
  const table = long ? "longtable" : "tabular";
  // A * that follows \\ would be taken as part of it.
  const lines = rows.map((row) => `  ${row.startsWith("*") ? "{}" : ""}${row} \\\\`);
  const body = [`\\begin{${table}}{@{}r@{\\ \\ }c@{\\ \\ }l@{}}`, ...lines, `\\end{${table}}`];
  const paged = {
    documentClass: "\\documentclass{article}\n\\usepackage[margin=2cm]{geometry}",
    needs: ["\\usepackage{longtable}"],
  };
  return latexDocument({ body, ...(long && paged) }, options);
}
