/** What the user has set: the text, and what to run on it. Everything else on the page follows from these. */
import { signal } from "@preact/signals";
import type { Choice } from "../../../engine/js/types.js";

/** An absent tape is not given; `""` is the empty string. */
export interface Tapes {
  input?: string;
  output?: string;
}

export interface Selection extends Tapes {
  /** If absent or unknown, the partner, or else the first block. */
  block?: string;
  /** The block that was selected before. For transfer, it is the other block of the pair if it fits. */
  partner?: string;
  require?: string[];
  forbid?: string[];
}

export const text = signal("");
export const selection = signal<Selection>({});
/** If absent or unfit for the block, its first tab. */
export const tab = signal<string | undefined>(undefined);
export const choice = signal<Choice>({ index: "0" });

/** Goes up when another document takes the place of this one, as opposed to an edit. */
export const generation = signal(0);

export interface Message {
  text: string;
  action?: { label: string; run(): void };
}

/** A passing word at the foot of the page. */
export const message = signal<Message | undefined>(undefined);
