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
import type { Constraint, ElementRef } from "../state/conditions.js";
import type { Counts, Parsed, Transferred } from "../state/result.js";
import type { Choosing } from "../ui/pager.js";

export type { Choosing, Counts };

export interface PictureProps extends Choosing, Parsed {
  /** Fills the two fields. An absent tape is not given. */
  onTapes(tapes: { input?: string; output?: string }): void;
}

export interface TransferProps extends Choosing, Transferred {
  /** Without a constraint, frees the element. */
  onConstrain(element: ElementRef, constraint?: Constraint): void;
}
