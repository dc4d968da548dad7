import "./paused.css";
import type { JSX } from "preact";
import { openingChoice, paused, settings, tab } from "../state/workspace.js";
import { type TapeName, TooLong, tapeField } from "./tape-field.js";

function Tape({ tape, label }: { tape: TapeName; label: string }): JSX.Element {
  return (
    <>
      <label>
        {label}
        <input type="text" class={tape} {...tapeField(tape)} />
      </label>
      <TooLong name={tape} />
    </>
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
