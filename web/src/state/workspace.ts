/** What the user has set: the text, and what to run on it. Everything else on the page follows from these. */
import { computed, signal } from "@preact/signals";
import { useMemo } from "preact/hooks";
import type { Choice } from "../../../engine/js/types.js";
import type { Json } from "../../../engine/js/view.js";
import type { Document } from "./drafts.js";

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
  /** The same, for elements of the target readings. */
  requireTarget?: string[];
  forbidTarget?: string[];
}

/** A document as it was opened or last kept, and where it came from. */
export interface Origin extends Document {
  example?: string;
  draft?: string;
  /** The `linkId` of the link that it began as. */
  link?: string;
}

export const origin = signal<Origin>({ name: "untitled", text: "" });
export const text = signal("");
/** The whole text of the exercise that `text` answers. It is never shown. */
export const exercise = signal<string | undefined>(undefined);
/** With the word first, a search through megabytes need not stop at every line. */
const EXERCISE_HEADER = /exercise(?<=^[^\S\n]*exercise)[^\S\n]/m;
/** Whether `text` seems to set an exercise: a guess that needs no engine. */
export const maySetExercise = computed(() => EXERCISE_HEADER.test(text.value));
export const selection = signal<Selection>({});
/** If absent or unfit for the block, its first tab. */
export const tab = signal<string | undefined>(undefined);
export const choice = signal<Choice>({ index: "0" });

/** A text that was just opened or pasted. If it proves to be in another format, the editor converts it without asking. */
export const arrived = signal<string | undefined>(undefined);

/** Goes up when another document takes the place of this one, as opposed to an edit. */
export const generation = signal(0);

export interface Message {
  text: string;
  action?: { label: string; run(): void };
  /** It stays until it is dismissed. */
  lasting?: boolean;
}

/** A passing word at the foot of the page. */
export const message = signal<Message | undefined>(undefined);

/** What the pictures keep. Links and drafts carry it, and another document brings its own. */
export const settings = signal<Record<string, Json>>({});

type Widened<T> = T extends string ? string : T extends number ? number : T extends boolean ? boolean : T;

/** `undefined` forgets the setting. */
export function setSetting(name: string, value: Json | undefined): void {
  const { [name]: old, ...others } = settings.peek();
  if (value !== old) settings.value = value === undefined ? others : { ...others, [name]: value };
}

/**
 * Like `useState`, for a small JSON value that links and drafts carry. A link can hold anything, so a value counts only
 * if it `fits`: by default, if it is of the same type as `initial`.
 */
export function useSetting<T extends Json>(
  name: string,
  initial: T,
  fits = (value: Json): boolean => kindOf(value) === kindOf(initial),
): [Widened<T>, (value: Widened<T>) => void] {
  const kept = useMemo(() => computed(() => settings.value[name]), [name]).value;
  const set = (value: Json): void => setSetting(name, value === initial ? undefined : value);
  return [(kept !== undefined && fits(kept) ? kept : initial) as Widened<T>, set];
}

function kindOf(value: Json): string {
  return Object.prototype.toString.call(value);
}

/** While this holds, the engine is given nothing: the document was too much for it, or for the page, last time. */
export const paused = signal(false);

/** The derivation that a link or a draft asks for. The first result takes it. */
export const openingChoice = signal<Choice | undefined>(undefined);
