/** The tabs, and the blocks that each of them fits. */
import type { ComponentType } from "preact";
import type { BlockInfo } from "../../../engine/js/types.js";
import type { PictureProps, TransferProps } from "../pictures/contract.js";
import type { Reading } from "../state/reading.js";
import { isSource, partnersOf } from "../state/run.js";
import { deferred } from "../ui/deferred.js";

export interface BlockProps {
  reading: Reading;
  block: BlockInfo;
}

/** `accepted` and `parsed` pictures both draw a parse, but only the second kind can draw a rejection. */
export type View = { name: string } & (
  | { needs: "accepted" | "parsed"; Component: ComponentType<PictureProps> }
  | { needs: "transferred"; Component: ComponentType<TransferProps> }
  | { needs: "block"; Component: ComponentType<BlockProps> }
);

const pictures = import.meta.glob("../pictures/*/index.tsx");

function picture<P extends object>(name: string): ComponentType<P> {
  return deferred(async () => (await pictures[`../pictures/${name}/index.tsx`]?.()) as { default: ComponentType<P> });
}

const DERIVATION: View = { name: "Derivation", needs: "accepted", Component: picture("derivation") };
const ZIPPER: View = { name: "Zipper", needs: "parsed", Component: picture("zipper") };
const REGISTERS: View = { name: "Registers", needs: "parsed", Component: picture("registers") };
const ORIGINS: View = { name: "Origins", needs: "accepted", Component: picture("origins") };
const STATES: View = { name: "States", needs: "parsed", Component: picture("states") };
const FOREST: View = { name: "Forest", needs: "accepted", Component: picture("forest") };
const READINGS: View = { name: "Readings", needs: "transferred", Component: picture("readings") };
const TRANSFER: View = { name: "Transfer", needs: "transferred", Component: picture("transfer") };
const PASSES: View = { name: "Passes", needs: "transferred", Component: picture("passes") };
const STRINGS: View = { name: "Strings", needs: "block", Component: deferred(() => import("./strings.js")) };
const BATCH: View = { name: "Batch", needs: "block", Component: deferred(() => import("../batch/index.js")) };
const CONVERT: View = { name: "Convert", needs: "block", Component: deferred(() => import("../convert/index.js")) };

/** The one that shows the block best comes first. */
export function viewsFor({ reading, block }: BlockProps): View[] {
  const common = [...(block.origins ? [ORIGINS] : []), FOREST, STRINGS, BATCH, CONVERT];
  const transferring = [READINGS, TRANSFER, PASSES];
  const paired = partnersOf(reading, block).length > 0;
  switch (block.kind) {
    case "grammar":
    case "transduction":
      return [DERIVATION, ...(block.linear ? [ZIPPER] : []), ...common];
    case "zipper":
      return [ZIPPER, STATES, ...common];
    case "fst":
      return [STATES, ZIPPER, ...common];
    case "sst":
      return [REGISTERS, STATES, ...common];
    case "packed":
      return paired ? transferring : [...(isSource(block) ? [READINGS] : []), FOREST];
    case "analysis":
      return [...(paired ? transferring : [READINGS]), DERIVATION, FOREST, STRINGS, BATCH];
    case "transfer":
      return transferring;
  }
}
