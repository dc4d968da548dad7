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
 * | transfer   | TransferProps | packed with transfer             | yes                      |
 */
import type {
  BlockInfo,
  Choice,
  ElementCounts,
  ForestSummary,
  Query,
  RuleInfo,
  Side,
  TransferQuery,
  TransferSummary,
} from "../../../engine/js/types.js";
import type { RemoteDocument, RemoteForest, RemoteTransfer } from "../engine/remote.js";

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
  query: Query;
  forest: RemoteForest;
  summary: ForestSummary;
  /** Fills the two fields. An absent tape is not given. */
  onTapes(tapes: { input?: string; output?: string }): void;
}

export type Constraint = "require" | "forbid";

export interface TransferProps extends Choosing {
  /** The `packed` or `analysis` block. */
  source: BlockInfo;
  sourceRules: RuleInfo[];
  /** Of the `transfer` block, which `summary.rules` names. None if the document has no such block. */
  rules: RuleInfo[];
  document: RemoteDocument;
  query: TransferQuery;
  transfer: RemoteTransfer;
  summary: TransferSummary;
  elements: Record<Side, ElementCounts>;
  /** Without a constraint, frees the element. */
  onConstrain(element: string, constraint?: Constraint): void;
}
