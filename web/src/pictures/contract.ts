/**
 * What the page gives a picture. A picture is the default export of `pictures/NAME/index.tsx`, loaded when its tab is
 * first opened. The props of one render always belong together: they change at once, when a new result is ready.
 */
import type { ComponentType } from "preact";
import type { BlockInfo } from "../../../engine/js/types.js";
import type { Constraint, ElementRef } from "../state/conditions.js";
import type { Reading } from "../state/reading.js";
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

/** For a tab that is about the block itself, and needs no result. */
export interface BlockProps {
  reading: Reading;
  block: BlockInfo;
}

/** A tab. `accepted` and `parsed` pictures both draw a parse, but only the second kind can draw a rejection. */
export type View = { name: string; hint: string } & (
  | { needs: "accepted" | "parsed"; Component: ComponentType<PictureProps> }
  | { needs: "transferred"; Component: ComponentType<TransferProps> }
  | { needs: "block"; Component: ComponentType<BlockProps> }
);
