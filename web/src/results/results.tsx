import "./results.css";
import type { JSX } from "preact";
import { ambiguous } from "../exercise/witness.js";
import type { BlockProps } from "../pictures/contract.js";
import { block, broken, goodReading, reading, readingFailure, result } from "../state/session.js";
import { slow } from "../state/slow.js";
import { generation, selection } from "../state/workspace.js";
import { deferred } from "../ui/deferred.js";
import { counted } from "../ui/format.js";
import { Remedy } from "../ui/remedy.js";
import { BlockPicker } from "./picker.js";
import { Progress } from "./progress.js";
import { Tabs } from "./tabs.js";
import { TapeFields } from "./tapes.js";
import { Verdict } from "./verdict.js";

const TwoDerivations = deferred(() => import("../exercise/two-derivations.js"));

function Trouble(): JSX.Element | null {
  if (readingFailure.value) {
    return (
      <p class="trouble">
        {readingFailure.value.message} <Remedy error={readingFailure.value} />
      </p>
    );
  }
  const { errors = 0, diagnostics = [] } = reading.value ?? {};
  if (errors === 0) return null;
  return (
    <p class="trouble">
      The text has {errors === 1 ? "an error" : `${counted(errors, "error")}, the first`} on line {diagnostics[0]?.line}
      .{result.value && " These are the last good results."}
    </p>
  );
}

function Empty(): JSX.Element | null {
  if (broken.value) return null;
  if (!goodReading.value)
    return (
      <>
        <p class="working">Starting…</p>
        <Progress />
      </>
    );
  return (
    <p class="invitation">
      Write a rule such as <code>S -&gt; a S b | ε</code>, or choose from the Examples.
    </p>
  );
}

/** An ambiguity that was opened from an exercise takes the place of the tabs, until it is mended. */
function Pictures(subject: BlockProps): JSX.Element {
  const parsed = ambiguous.value === selection.value ? result.value?.parsed : undefined;
  const twice = parsed?.summary.accepted && parsed.summary.derivations !== "1";
  return twice ? <TwoDerivations parsed={parsed} /> : <Tabs {...subject} />;
}

export function Results(): JSX.Element {
  const [good, selected] = [goodReading.value, block.value];
  return (
    <section
      class="results"
      aria-label="Results"
      data-stale={broken.value ? "" : undefined}
      data-slow={slow.value ? "" : undefined}
    >
      <div class="trouble-place" role="status">
        <Trouble />
      </div>
      {good && selected ? (
        <div class="results-body" key={generation.value}>
          <div class="question">
            <BlockPicker reading={good} block={selected} />
            <TapeFields reading={good} block={selected} />
            <Verdict />
          </div>
          <Pictures reading={good} block={selected} />
        </div>
      ) : (
        <Empty />
      )}
    </section>
  );
}
