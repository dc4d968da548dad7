/** The engine's handles. Each holds WebAssembly memory until it is closed, and stays valid whatever else is closed. */
import type {
  Ambiguity,
  AmbiguityQuery,
  BestReadings,
  CheckResult,
  Choice,
  CompareQuery,
  Comparison,
  ConversionOffer,
  ConversionSummary,
  Derivation,
  DroppedReading,
  ElementCounts,
  ExerciseInfo,
  ExportedBlock,
  ExportFormat,
  ExportOffer,
  ForestNode,
  ForestSummary,
  ForestText,
  Form,
  GenerateQuery,
  Imported,
  Judgement,
  JudgeQuery,
  Limits,
  OpenOptions,
  ParseQuery,
  Pass,
  PassesQuery,
  PassesSummary,
  PassNonterminal,
  PlaceQuery,
  Provenance,
  Readings,
  RegisterRun,
  RuleComposition,
  RuleInfo,
  RulePlace,
  Side,
  StateDiagram,
  Strings,
  Token,
  TransferQuery,
  TransferredReading,
  TransferSummary,
  TranslateQuery,
  Translations,
  Vocabulary,
  ZipperRun,
} from "./types.js";

export interface Handle {
  close(): void;
}

export interface Engine {
  /**
   * Takes the notation or any imported format; for gzip, see `textOfBytes`. Faults in the text do not throw: `check`
   * reports them. The limits bound each call on the document and its results.
   */
  open(text: string | Uint8Array, options?: OpenOptions): ZipwoodDocument;
  /** What the open handles hold together, which is what `megabytes` bounds. */
  bytesInUse(): number;
}

/** Apart from `check`, `imported`, `tokens`, `vocabulary`, `exercises` and `judge`, every method throws if the document has an error. */
export interface ZipwoodDocument extends Handle {
  /** For later calls on the document and on its results. */
  setLimits(limits: Limits): void;
  check(): CheckResult;
  imported(): Imported;
  tokens(): Token[];
  /** The same, for a large text: the gap before each token, its length, and its role's place in `Role`, from 0. */
  packedTokens(): number[];
  vocabulary(): Vocabulary[];
  /** All the block's rules, or just those that `ids` numbers, in that order. */
  rules(block: string, ids?: number[]): RuleInfo[];
  /** The rules that are written in a stretch of the text or touch it, in the order of the text. */
  findRules(block: string, query?: PlaceQuery): RulePlace[];
  /** For a machine, or for a linear block seen as a zipper. */
  diagram(block: string): StateDiagram;
  /** The derivations that agree with the given tapes. */
  parse(query: ParseQuery): Forest;
  translate(input: string, query?: TranslateQuery): Translations;
  generate(query?: GenerateQuery): Strings;
  transfer(query?: TransferQuery): Transfer;
  /** The formats of other tools, and whether the block fits each. */
  exportOffers(block: string): ExportOffer[];
  /** Without `block`, the first that fits. Throws if the block does not fit. */
  exportAs(format: ExportFormat, block?: string): ExportedBlock;
  /** The same transfer by the paper's algorithm, which is for study and can be exponentially slower. */
  passes(query?: PassesQuery): Passes;
  /** The constructions for the block's kind. */
  conversions(block: string): ConversionOffer[];
  convert(to: Form, block?: string): Conversion;
  intersect(sst: string, grammar: string): Conversion;
  /** A limit does not throw here, nor in `ambiguity` or `judge`: the result says how far the search got. */
  compare(query?: CompareQuery): Comparison;
  ambiguity(query?: AmbiguityQuery): Ambiguity;
  exercises(): ExerciseInfo[];
  /** Throws if the exercise, its reference or its source has an error. An error in the answer is a verdict. */
  judge(query?: JudgeQuery): Judgement;
}

export interface Forest extends Handle {
  summary(): ForestSummary;
  /** Throws a limit error for a derivation of more than `maxNodes` nodes. So do the two runs. */
  derivation(choice: Choice, maxNodes?: number): Derivation;
  /** For a linear block. If the input was rejected, the run that got furthest, whatever the choice. */
  zipperRun(choice: Choice, maxNodes?: number): ZipperRun;
  /** For an `sst`. If the input was rejected, the run that got furthest, whatever the choice. */
  registerRun(choice: Choice, maxNodes?: number): RegisterRun;
  /** Each with at most `limit` alternatives. */
  nodes(ids: number[], limit?: number): ForestNode[];
  /** At most `limit` rules, nearest the root first. */
  text(limit?: number): ForestText;
  /** The distinct strings on the tape that was not given, or the given output itself, with their origins. */
  translations(limit?: number): Translations;
}

export interface Transfer extends Handle {
  summary(): TransferSummary;
  /** The distinct readings of the target. */
  readings(limit?: number): Readings;
  /** The same by falling weight. */
  bestReadings(limit?: number): BestReadings;
  reading(choice: Choice): TransferredReading;
  elements(side: Side): ElementCounts;
  /** The ways in which an element of the target is made, commonest first. */
  provenance(element: string): Provenance[];
  /** An example for each of the first `limit` elements that are `blamed`. */
  dropped(limit?: number): DroppedReading[];
  nodes(side: Side, ids: number[], limit?: number): ForestNode[];
  /** As a `packed` block, whole unless a `limit` bounds its rules. */
  text(side: Side, limit?: number): ForestText;
}

export interface Passes extends Handle {
  summary(): PassesSummary;
  /** Of a trace. `index` is a place in the summary's `passes`. */
  pass(index: number): Pass;
  /** Of a trace: the grammar after the last pass, its start first. Throws a limit error if the trace was stopped. */
  target(): PassNonterminal[];
  /** The target as a `packed` block, with or without a trace. Throws likewise. */
  text(): ForestText;
}

export interface Conversion extends Handle {
  summary(): ConversionSummary;
  /** `rule` is an index into the summary's rules. */
  composition(rule: number): RuleComposition;
}
