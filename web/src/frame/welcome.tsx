import type { JSX } from "preact";
import { openExample } from "../state/documents.js";
import { FIRST_EXAMPLE, findExample, PLAINEST_EXAMPLE } from "../state/gallery.js";
import { origin } from "../state/workspace.js";

/** Stands under the example that a first visit opens on, until that is changed. */
export function Welcome(): JSX.Element | null {
  const plainest = findExample(PLAINEST_EXAMPLE);
  if (origin.value.example !== FIRST_EXAMPLE || !plainest) return null;
  return (
    <p class="welcome">
      Change the text or the input, and the picture follows. New here? Start with{" "}
      <button type="button" class="link" onClick={() => openExample(plainest)}>
        a context-free grammar
      </button>
      , or with the tutorial in Help.
    </p>
  );
}
