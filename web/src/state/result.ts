/** What running a block gives, and the pictures draw. */
import type {
  BlockInfo,
  ElementCounts,
  ForestSummary,
  ParseQuery,
  Side,
  TransferQuery,
  TransferSummary,
} from "../../../engine/js/types.js";
import type { RemoteDocument, RemoteForest, RemoteTransfer } from "../engine/remote.js";
import type { Condition } from "./conditions.js";
import type { Reading, RuleTexts } from "./reading.js";

export type FindRuleTexts = (rules: number[]) => Promise<RuleTexts>;

export interface Parsed {
  block: BlockInfo;
  ruleTexts: FindRuleTexts;
  document: RemoteDocument;
  /** Either tape may be absent, or both. */
  query: ParseQuery;
  forest: RemoteForest;
  summary: ForestSummary;
}

export interface Counts {
  summary: TransferSummary;
  elements: Record<Side, ElementCounts>;
}

export interface Transferred extends Counts {
  /** The `packed` or `analysis` block. */
  source: BlockInfo;
  /** Of the `transfer` block, which `summary.rules` names. */
  ruleTexts: FindRuleTexts;
  document: RemoteDocument;
  query: TransferQuery;
  transfer: RemoteTransfer;
  /** The counts with nothing required or forbidden. It stays the same object while only the conditions change. */
  whole: Counts;
  /** Those of the query. */
  conditions: Condition[];
  /** Conditions on elements that are not there, as after a change of sentence. The query leaves them out. */
  lapsed: Condition[];
  /** Whether this is an earlier result, kept on show because the sentence as it stands gives none. */
  held?: boolean;
}

export interface Result {
  reading: Reading;
  block: BlockInfo;
  parsed?: Parsed;
  transferred?: Transferred;
  error?: Error;
}
