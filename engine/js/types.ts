/** The plain values that the engine takes and returns. All of them survive `structuredClone` and JSON. */

/** An exact decimal of any size, or `"infinite"`. */
export type Count = string;

/** A natural logarithm. */
export type LogWeight = number | "infinite" | "-infinite";

export interface Limits {
  /** For each call. Default 60. */
  seconds?: number;
  /** For everything the engine holds. Default 1536. */
  megabytes?: number;
}

/** `from` and `to` are string offsets; `line` and `column` count from 1. What was not written down has line 0. */
export interface Span {
  from: number;
  to: number;
  line: number;
  column: number;
}

/** Word positions on a tape, counted from 0; `to` is one past the last. */
export interface Range {
  from: number;
  to: number;
}

/** A list that holds each result once. */
export interface Listing {
  /** Whether there are no others. */
  complete: boolean;
}

// Documents

export interface QuickFix {
  title: string;
  edits: { from: number; to: number; insert: string }[];
}

export interface Diagnostic extends Span {
  severity: "error" | "warning";
  message: string;
  fixes: QuickFix[];
}

/** States count as nonterminals and registers as variables; `input` and `output` are words. */
export type Role =
  "keyword" | "name" | "nonterminal" | "input" | "output" | "variable" | "weight" | "punctuation" | "comment";

export interface Token {
  from: number;
  to: number;
  role: Role;
}

export type BlockKind = "grammar" | "transduction" | "zipper" | "fst" | "sst" | "packed" | "transfer";

export interface BlockInfo {
  name: string;
  kind: BlockKind;
  /** The tightest class, as a reader would say it: "linear transduction". */
  class: string;
  /** Such as "normal form", "nondeleting", "uni-lexicalized", "deterministic", "weighted". */
  properties: string[];
  /** How many rules or transitions were written. */
  rules: number;
  rank: number;
  fanout: number;
  /** The time to parse that follows from the class: "O(n³)". Empty if the block reads no strings. */
  complexity: string;
  /** 0 if the block reads no strings. */
  tapes: 0 | 1 | 2;
  /** Whether its derivations are zipper runs. */
  linear: boolean;
  /** Whether its output words have origins. */
  origins: boolean;
  span: Span;
}

/** A `try` line. */
export interface SavedInput {
  block: string;
  input: string;
  output?: string;
  span: Span;
}

export interface CheckResult {
  diagnostics: Diagnostic[];
  blocks: BlockInfo[];
  tries: SavedInput[];
}

/** The names that a block uses, for completion. */
export interface Vocabulary {
  block: string;
  /** Or states. */
  nonterminals: string[];
  /** Or element labels. */
  words: string[];
  registers: string[];
}

/** Every `rule` number in a result is an index into its block's list of these. */
export interface RuleInfo {
  text: string;
  span: Span;
}

export interface StateDiagram {
  states: { name: string; start: boolean; final: boolean }[];
  /** `from` and `to` are indices into `states`. */
  transitions: { from: number; to: number; rule: number; label: string }[];
}

// Forests

/** With neither tape given, the forest holds every derivation of the block. */
export interface Query {
  /** If absent, the first block that fits. */
  block?: string;
  input?: string;
  output?: string;
}

export interface ForestSummary {
  block: string;
  accepted: boolean;
  derivations: Count;
  /** Of all derivations together, and of the best. Present if accepted. */
  logWeight?: LogWeight;
  bestLogWeight?: LogWeight;
  /** The words of each tape that was given. */
  input?: string[];
  output?: string[];
  /** Given words that the block never has on their tape. */
  unknownWords: string[];
  /** For a rejected input, a sentence on where it went wrong. */
  reason?: string;
}

/**
 * One derivation of a forest, counted from 0: by `index` in a fixed order that reaches each derivation once, even of
 * infinitely many; by its place among the `best`; or drawn uniformly with a `seed`, which needs a finite count.
 */
export type Choice = { index: Count } | { best: number } | { seed: number };

/** A word by its position on the component's tape, or one component of a child node. */
export type DerivationPiece = { word: number } | { node: number; component: number };

export interface DerivationComponent {
  tape: 0 | 1;
  /** Absent if a rule above deletes the component, which then has no pieces either. */
  range?: Range;
  pieces: DerivationPiece[];
}

export interface DerivationNode {
  symbol: string;
  rule: number;
  /** Absent at the root. */
  parent?: number;
  /** In the order of the rule's right side. */
  children: number[];
  /** Those of the input tape first. */
  components: DerivationComponent[];
}

export interface DerivationWord {
  text: string;
  /** The node whose rule wrote the word. */
  node: number;
  /** For an output word of a block with origins: the position of its input word, counted from 1. */
  origin?: number;
}

export interface Derivation {
  /** Its place in the forest's fixed order. Absent if it was chosen as one of the best of infinitely many. */
  index?: Count;
  logWeight: LogWeight;
  /** In preorder, which is the order of a leftmost derivation. The root is first. */
  nodes: DerivationNode[];
  tapes: DerivationWord[][];
}

export interface ZipperConfiguration {
  /** An index into the block's state diagram. */
  state: number;
  /** The rule that led here. Absent at the start. */
  rule?: number;
  /** What is still unread on each tape. */
  unread: Range[];
}

export interface ZipperRun {
  accepted: boolean;
  /** Of a tape that was not given, a rejected run has just the words that it wrote at the two ends. */
  tapes: string[][];
  configurations: ZipperConfiguration[];
  /** For a rejected input: what each transition out of the last state would have read at the ends of each tape. */
  needed: { rule: number; left: string[][]; right: string[][] }[];
  /** For a rejected input, a sentence on why the run stops. */
  reason?: string;
}

/** Indices into the run's `written`. A long register lists only its two ends, and `omitted` words lie between them. */
export interface RegisterContents {
  head: number[];
  omitted: number;
  tail: number[];
}

export interface RegisterStep {
  /** An index into the block's state diagram. */
  state: number;
  /** The transition that led here. Absent at the start. */
  rule?: number;
  /** For each register, what that transition put in it: old registers, and indices into `written`. Empty at the start. */
  assignment: ({ register: number } | { word: number })[][];
  contents: RegisterContents[];
}

export interface RegisterRun {
  accepted: boolean;
  input: string[];
  registers: string[];
  outputRegister: number;
  /** Every word that the run writes, with the position of the input word that wrote it, counted from 1. */
  written: { text: string; origin: number }[];
  /** Step i comes after i input words. A rejected input has the run that got furthest. */
  steps: RegisterStep[];
  reason?: string;
}

export interface ForestAlternative {
  /** In a transfer's target, which no one wrote, this is absent. */
  rule?: number;
  derivations: Count;
  /** The rule's words and child nodes in reading order, each child once. */
  items: ({ word: string; tape: 0 | 1 } | { node: number })[];
  /** In a transfer's target: the rules of the transfer block that fire here. */
  fired: number[];
}

/** An OR node. The root of an accepting forest is node 0. */
export interface ForestNode extends Listing {
  id: number;
  symbol: string;
  /** The stretches of the given tapes that it covers. */
  covers: (Range & { tape: 0 | 1 })[];
  derivations: Count;
  alternatives: ForestAlternative[];
  /** In a transfer's target: the node of the source forest that it translates, if there is just one. */
  source?: number;
}

/** A forest as a block in the notation. */
export interface ForestText extends Listing {
  text: string;
}

export interface Translation {
  text: string;
  /** The distinct origin mappings: for each output word its input position, counted from 1; 0 if a rule deletes that. */
  origins?: number[][];
  /** Whether there are no other mappings. */
  originsComplete?: boolean;
}

export interface Translations extends Listing {
  derivations: Count;
  /** Shortest first. */
  outputs: Translation[];
}

export interface Strings extends Listing {
  /** Shortest first; pairs for two tapes. */
  strings: string[] | [string, string][];
}

// Transfer

export interface TransferQuery {
  /** Block names. If absent, the first `packed` and the first `transfer` block. */
  source?: string;
  rules?: string;
  require?: string[];
  forbid?: string[];
}

export interface GraphElement {
  /** "mod(2,7)" */
  text: string;
  label: string;
  arguments: string[];
}

export interface TransferSummary {
  /** `size` is the number of rules plus the number of right-hand symbols. */
  source: { block: string; derivations: Count; size: number };
  target: { derivations: Count; size: number };
  /** The transfer block's name. */
  rules: string;
  /** Source elements that match nothing on any rule's left side. */
  lost: string[];
  /** Source elements that are to blame for a reading with no covering, whether or not they are `lost`. */
  blamed: string[];
  /** Whether the search for those ran to its end. */
  blamedComplete: boolean;
  /** Every element of the source block, with the number of source derivations that hold it. */
  elements: (GraphElement & { derivations: Count })[];
}

export interface Readings extends Listing {
  /** Smallest first. */
  readings: string[][];
}

/** One derivation of the target, as the graph that it came from and the graph that it gives. */
export interface TransferredReading {
  index: Count;
  source: GraphElement[];
  target: GraphElement[];
  /** The covering: each rule that fired, with indices into `source` and `target`. */
  firings: { rule: number; source: number[]; target: number[] }[];
}

// Constructions

export type Form =
  | "normal-form"
  | "zipper"
  | "grammar"
  | "transduction"
  | "fst"
  | "nondeleting"
  | "uni-lexicalized"
  | "input"
  | "output"
  | "inverse"
  | "zw";

export interface ConversionOffer {
  to: Form;
  title: string;
  /** Why it does not apply to this block. Absent if it does. */
  obstacle?: string;
}

export interface ConversionSummary {
  /** The new block's name, which no block of the document has. The form `zw` keeps the old name. */
  name: string;
  kind: BlockKind;
  /** A document with that one block. */
  text: string;
  /** A sentence or two on the construction. */
  explanation: string;
  /** Where each new rule stands in `text`, and the rules that it came from. */
  rules: { span: Span; sources: { block: string; rule: number }[] }[];
}

/** For each register, its new contents. */
export type AssignmentText = { text: string; role: "register" | "word" | "variable" }[][];

/** How one input argument of a rule from Lemma 5.1 gets its pattern and its residue. */
export interface Composition {
  from: string;
  to: string;
  /** The argument's words and variables in order, each with the state after it and the assignment that it stands for. */
  steps: { text: string; role: "word" | "variable"; state: string; assignment: AssignmentText }[];
  composed: AssignmentText;
  pattern: AssignmentText;
  /** The strings around the registers of `composed`, which are the rule's output arguments. */
  residue: AssignmentText;
}

export interface RuleComposition {
  registers: string[];
  /** One for each input argument. Empty if the rule composes nothing. */
  arguments: Composition[];
}
