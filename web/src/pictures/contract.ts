/**
 * What the page gives a picture. A picture is the default export of `pictures/NAME/index.tsx`, loaded when its tab is
 * first opened. The props of one render always belong together: they change at once, when a new result is ready.
 *
 * | Picture    | Props         | Shown for                        | Also drawn when rejected |
 * |------------|---------------|----------------------------------|--------------------------|
 * | derivation | PictureProps  | grammar, transduction            | no                       |
 * | zipper     | PictureProps  | `block.linear`                   | yes                      |
 * | registers  | PictureProps  | sst                              | yes                      |
 * | origins    | PictureProps  | `block.origins`                  | no                       |
 * | states     | PictureProps  | zipper, fst, sst                 | yes                      |
 * | forest     | PictureProps  | every block that has derivations | no                       |
 * | readings   | TransferProps | packed, analysis, transfer       | yes                      |
 * | transfer   | TransferProps | those, if there are rules        | yes                      |
 */
import type {
  BlockInfo,
  Choice,
  ElementCounts,
  ForestSummary,
  ParseQuery,
  RuleInfo,
  Side,
  TransferQuery,
  TransferSummary,
} from "../../../engine/js/types.js";
import type { RemoteDocument, RemoteForest, RemoteTransfer } from "../engine/remote.js";
import type { Condition, Constraint, ElementRef } from "../state/conditions.js";

/** The derivation on show, shared by all tabs. It goes back to the first with each new result. */
export interface Choosing {
  choice: Choice;
  onChoice(choice: Choice): void;
}

export interface PictureProps extends Choosing {
  block: BlockInfo;
  rules: RuleInfo[];
  document: RemoteDocument;
  /** Either tape may be absent, or both. */
  query: ParseQuery;
  forest: RemoteForest;
  summary: ForestSummary;
  /** Fills the two fields. An absent tape is not given. */
  onTapes(tapes: { input?: string; output?: string }): void;
}

export interface Counts {
  summary: TransferSummary;
  elements: Record<Side, ElementCounts>;
}

export interface TransferProps extends Choosing, Counts {
  /** The `packed` or `analysis` block. */
  source: BlockInfo;
  sourceRules: RuleInfo[];
  /** Of the `transfer` block, which `summary.rules` names. None if the document has no such block. */
  rules: RuleInfo[];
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
  /** Without a constraint, frees the element. */
  onConstrain(element: ElementRef, constraint?: Constraint): void;
}
