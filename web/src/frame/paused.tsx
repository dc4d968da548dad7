import type { JSX } from "preact";
import { openingChoice, paused, selection, settings, tab } from "../state/workspace.js";

function Tape({ tape, label }: { tape: "input" | "output"; label: string }): JSX.Element {
  const set = (value: string): void => {
    selection.value = { ...selection.value, [tape]: value === "" ? undefined : value };
  };
  return (
    <label>
      {label}
      <input
        type="text"
        class={tape}
        spellcheck={false}
        value={selection.value[tape] ?? ""}
        onInput={(event) => set(event.currentTarget.value)}
      />
    </label>
  );
}

/** For when the fault was a picture's, and not the document's. */
function resetPicture(): void {
  tab.value = undefined;
  openingChoice.value = undefined;
  settings.value = {};
}

/** Stands in for the results of a document that was too much last time, so that it can be mended before it runs. */
export function Paused(): JSX.Element {
  const run = (event: SubmitEvent): void => {
    event.preventDefault();
    if (event.submitter?.dataset.reset !== undefined) resetPicture();
    paused.value = false;
  };
  return (
    <section class="paused" aria-label="Results">
      <form onSubmit={run}>
        <h2>Paused</h2>
        <p>Last time, this document ran out of time or memory, or never finished. Nothing runs until you say so.</p>
        <Tape tape="input" label="Input" />
        <Tape tape="output" label="Output" />
        <div class="paused-buttons">
          <button type="submit" class="primary">
            Run
          </button>
          {tab.value !== undefined && (
            <button type="submit" data-reset>
              Run in the first tab
            </button>
          )}
        </div>
      </form>
    </section>
  );
}
