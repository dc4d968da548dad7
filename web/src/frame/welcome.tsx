import type { JSX } from "preact";
import { openExample } from "../state/documents.js";
import { FIRST_EXAMPLE, findExample, loadGallery, PLAINEST_EXAMPLE } from "../state/gallery.js";
import { message, origin } from "../state/workspace.js";

async function openPlainest(): Promise<void> {
  await loadGallery().catch(() => undefined);
  const plainest = findExample(PLAINEST_EXAMPLE);
  if (plainest) openExample(plainest);
  else message.value = { text: "The examples could not be fetched. Reload the page." };
}

/** Stands under the example that a first visit opens on, until that is changed. */
export function Welcome(): JSX.Element | null {
  if (origin.value.example !== FIRST_EXAMPLE) return null;
  return (
    <p class="welcome">
      <span>Change the text or the input, and the picture follows. </span>New here? Start with{" "}
      <button type="button" class="link" onClick={openPlainest}>
        a context-free grammar
      </button>
      <span>, or with the tutorial in Help</span>.
    </p>
  );
}
