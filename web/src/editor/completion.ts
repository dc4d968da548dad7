import {
  type Completion,
  type CompletionContext,
  type CompletionResult,
  snippetCompletion,
} from "@codemirror/autocomplete";
import type { BlockInfo, BlockKind, Vocabulary } from "../../../engine/js/types.js";
import { reader, remoteDocument } from "../engine/client.js";
import { isMachine } from "../state/run.js";
import { reading } from "../state/session.js";
import { text } from "../state/workspace.js";

/** `«…»` marks a field that Tab moves to. */
const TEMPLATES: Record<BlockKind | "exercise", string> = {
  grammar: "«S» -> «a S b | ε»",
  transduction: "«S» -> «a/x S | ε»",
  zipper: "final q\n  q -> q : «a .. b»",
  fst: "final q\n  q -> q : «a/b»",
  sst: "registers r\n  final q\n  q -> q : «a» { r := «a r» }",
  packed: "«S» -> «see(0) | saw(0)»",
  transfer: "«see(X)» -> «voir(X)»",
  analysis: "«S(X)» -> «rains@X { rain(X) }»",
  exercise: 'prompt "«Write a grammar for …»"\n  answer «Mine»\n  reference «Solution»\n  accept "«ab»"',
};

const DIRECTIVES: Record<BlockKind | "exercise", string[]> = {
  grammar: ["start"],
  transduction: ["start"],
  zipper: ["start", "final"],
  fst: ["start", "final"],
  sst: ["start", "final", "registers", "output"],
  packed: ["start"],
  transfer: ["keep"],
  analysis: ["start"],
  exercise: ["prompt", "answer", "reference", "source", "accept", "reject", "require", "max-length", "hint"],
};

const NAMES_A_BLOCK = ["answer", "reference", "source"];
const EXERCISE_HEADER = /exercise(?<=^[^\S\n]*exercise)[^\S\n]+[^\s#]+[^\S\n]*(#.*)?$/m;

const MAX_OFFERED = 50;
const SYMBOL = /[^\s()[\]{},;|#/<>:"]*/;
const NEEDS_QUOTES = /[\s()[\]{},;|#/<>:"\\]|^['‘“]|\.\.|→|^(ε|ϵ|λ|eps|epsilon)$/;

const HEADERS = Object.entries(TEMPLATES).map(([kind, body]) =>
  snippetCompletion(`${kind} «Name»\n  ${body}`.replace(/«(.*?)»/g, "#{$1}"), { label: kind, detail: "new block" }),
);

function named(labels: string[], detail: string, boost = 0): Completion[] {
  return labels.map((label) => ({ label, detail, boost }));
}

function symbols(block: BlockInfo, { nonterminals, words, registers }: Vocabulary, typed: string): Completion[] {
  const prefix = typed.toLowerCase();
  // The half-typed symbol is in the vocabulary too.
  const fitting = (names: string[]): string[] =>
    names.filter((name) => name !== typed && name.toLowerCase().startsWith(prefix)).slice(0, MAX_OFFERED);
  const written = (word: string): string =>
    NEEDS_QUOTES.test(word) || nonterminals.includes(word) || registers.includes(word) ? JSON.stringify(word) : word;
  return [
    ...named(fitting(nonterminals), isMachine(block) ? "state" : "nonterminal", 2),
    ...named(fitting(registers), "register", 1),
    ...fitting(words).map((label) => ({ label, apply: written(label), detail: block.tapes === 0 ? "label" : "word" })),
    { label: "epsilon", displayLabel: "ε", apply: "ε", detail: "empty", boost: -1 },
  ];
}

export async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  const typed = context.matchBefore(SYMBOL);
  if (!typed || (typed.text === "" && !context.explicit)) return null;
  const line = context.state.doc.lineAt(context.pos);
  const before = line.text.slice(0, typed.from - line.from);
  if (/[#"]/.test(before.replace(/"(\\.|[^"\\])*"/g, ""))) return null;

  const vocabularies = await remoteDocument(reader, text.value)
    .vocabulary()
    .catch(() => []);
  const blocks = reading.value?.blocks ?? [];
  const [first = "", ...rest] = before.trim().split(/\s+/);
  if (rest.length === 0 && Object.hasOwn(TEMPLATES, first)) return null;
  if (first === "try") {
    const names = blocks.filter(({ tapes }) => tapes > 0).map(({ name }) => name);
    return rest.length === 0 ? { from: typed.from, options: named(names, "block") } : null;
  }

  const block = blocks.findLast(({ span }) => span.from <= context.pos);
  // An exercise is not among the blocks.
  const kind = EXERCISE_HEADER.test(text.value.slice(block?.span.from, line.from)) ? "exercise" : block?.kind;
  const vocabulary = vocabularies.find((entry) => entry.block === block?.name);
  const options = block && vocabulary && kind !== "exercise" ? symbols(block, vocabulary, typed.text) : [];
  if (first === "") options.push(...named([...DIRECTIVES[kind ?? "grammar"], "try"], "keyword"), ...HEADERS);
  if (kind === "exercise" && NAMES_A_BLOCK.includes(first) && rest.length === 0) {
    options.push(...blocks.map(({ name }) => ({ label: name, detail: "block" })));
  }
  return { from: typed.from, options };
}
