/** Opens a test, a counterexample or an ambiguity in the pictures. */
import { batch } from "@preact/signals";
import type { Example, ExerciseInfo } from "../../../engine/js/types.js";
import { goodReading } from "../state/session.js";
import { type Selection, selection } from "../state/workspace.js";
import { ambiguous } from "./witness.js";

/** An example with what the answer ought to do with it. */
export type Case = Example & { expect?: "accept" | "reject"; source?: string[] };

function elementsIn(reading = ""): string[] {
  return (reading.match(/[^\s,()]+(\([^)]*\))?/g) ?? []).map((element) => element.replace(/\s/g, ""));
}

function selectionFor(block: string, { source: partner }: ExerciseInfo, shown: Case): Selection {
  const { input, output, sentence, reading } = shown;
  switch (goodReading.value?.blocks.find(({ name }) => name === block)?.kind) {
    case "packed":
      return { block, require: reading ?? elementsIn(input) };
    case "analysis":
      return { block, input: sentence ?? input, require: reading ?? elementsIn(output) };
    case "transfer": {
      // The source reading shows all that the rules make of it, where a missing target would show nothing.
      const require = shown.source ?? (output === undefined ? undefined : elementsIn(input));
      const narrowing = require ? { require } : { requireTarget: reading ?? elementsIn(input) };
      return { block, partner, input: sentence ?? selection.value.input, ...narrowing };
    }
    default:
      return { block, input, output };
  }
}

/** `twice` draws two derivations side by side. An ambiguous reading needs only to be narrowed to. */
export function showCase(block: string, exercise: ExerciseInfo, shown: Case, twice = false): void {
  batch(() => {
    selection.value = selectionFor(block, exercise, shown);
    ambiguous.value = twice ? selection.value : undefined;
  });
  // On a phone the pictures lie below the exercise.
  const results = document.querySelector(".results");
  if (results && results.getBoundingClientRect().top > innerHeight / 2) results.scrollIntoView();
}
