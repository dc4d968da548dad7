import type { JSX } from "preact";
import { paused, selection } from "../state/workspace.js";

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

/** Stands in for the results of a document that was too much last time, so that it can be mended before it runs. */
export function Paused(): JSX.Element {
  const run = (event: Event): void => {
    event.preventDefault();
    paused.value = false;
  };
  return (
    <section class="paused" aria-label="Results">
      <form onSubmit={run}>
        <h2>Paused</h2>
        <p>Last time, this document ran out of time or memory, or never finished. Nothing runs until you say so.</p>
        <Tape tape="input" label="Input" />
        <Tape tape="output" label="Output" />
        <button type="submit" class="primary">
          Run
        </button>
      </form>
    </section>
  );
}
