import "./batch.css";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { BlockProps } from "../pictures/contract.js";
import { origin, useSetting } from "../state/workspace.js";
import { Failure } from "../ui/async.js";
import { download } from "../ui/download.js";
import { Notice, Segmented } from "../ui/figure.js";
import { counted, formatCount } from "../ui/format.js";
import { dropList, ListField } from "./entry.js";
import { type Entry, type List, MAX_ENTRIES, readList } from "./list.js";
import { adoptList, listText, type Progress, useBatch } from "./state.js";
import { Table } from "./table.js";
import { csvOf, isProblem, type Tally, tallyOf, type Verdict, verdictOf } from "./verdicts.js";

const FILTERS = {
  All: () => true,
  Accepted: (_, verdict) => verdict?.kind === "accepted",
  Rejected: (_, verdict) => verdict?.kind === "rejected",
  Problems: isProblem,
} satisfies Record<string, (entry: Entry, verdict?: Verdict) => boolean>;

type Filter = keyof typeof FILTERS;

const FILTER_OPTIONS = (Object.keys(FILTERS) as Filter[]).map((value) => ({ value, label: value }));

/** Without it, Excel reads the file in the system's old code page. */
const BYTE_ORDER_MARK = "\ufeff";

function Summary({ list, tally }: { list: List; tally: Tally }): JSX.Element {
  const { accepted, rejected, stopped, error, expected, met, missed } = tally;
  const parts = [
    `${formatCount(accepted)} accepted`,
    `${formatCount(rejected)} rejected`,
    ...(stopped > 0 ? [`${formatCount(stopped)} stopped at a limit`] : []),
    ...(error > 0 ? [counted(error, "error")] : []),
  ];
  return (
    <>
      {counted(list.entries.length, "input")}: {parts.join(", ")}.{" "}
      {expected > 0 && (
        <b data-met={missed > 0 ? false : met === expected || undefined}>
          {missed > 0
            ? `${formatCount(missed)} of ${counted(expected, "expected count")} ${missed === 1 ? "is" : "are"} not met.`
            : `${formatCount(met)} of ${counted(expected, "expected count")} met.`}{" "}
        </b>
      )}
      {list.comments > 0 && <span class="soft">{counted(list.comments, "comment line")} skipped.</span>}
    </>
  );
}

function ProgressBar({ progress, done, total }: { progress: Progress; done: number; total: number }): JSX.Element {
  const running = progress.state === "running";
  return (
    <div class="batch-progress">
      <progress aria-label="Inputs run" max={total} value={done} />
      <span>
        {running ? "" : "Cancelled at "}
        {formatCount(done)} of {formatCount(total)}
      </span>
      <button type="button" onClick={() => progress.setCancelled(running)}>
        {running ? "Cancel" : "Continue"}
      </button>
    </div>
  );
}

function Outcome({ list, progress, pairs }: { list: List; progress: Progress; pairs: boolean }): JSX.Element {
  const { entries } = list;
  const { verdicts, earlier, version, state } = progress;
  const [filter, setFilter] = useState<Filter>("All");
  const tally = useMemo(() => tallyOf(entries, verdicts), [entries, verdicts, version]);
  const shown = useMemo(() => {
    if (filter === "All") return entries;
    return entries.filter((entry) => FILTERS[filter](entry, verdictOf(entry, verdicts) ?? verdictOf(entry, earlier)));
  }, [entries, verdicts, version, filter]);
  const failed = useMemo(
    () => entries.find((entry) => /stopped|error/.test(verdictOf(entry, verdicts)?.kind ?? "")),
    [entries, verdicts, version],
  );
  const hasOutputs = useMemo(() => entries.some(({ output }) => output !== undefined), [entries]);
  const save = (): void => {
    const contents = new Blob([BYTE_ORDER_MARK, csvOf(entries, verdicts, pairs)], { type: "text/csv;charset=utf-8" });
    download(`${origin.value.name}-batch.csv`, contents);
  };
  return (
    <>
      <p class="batch-summary" role="status" aria-live={state === "running" ? "off" : "polite"} data-state={state}>
        <Summary list={list} tally={tally} />
      </p>
      {failed && (
        <p class="batch-failure soft">
          Line {failed.line}: {verdictOf(failed, verdicts)?.note}
        </p>
      )}
      {progress.error && <Failure error={progress.error} />}
      {list.excess > 0 && (
        <Notice>
          Only the first {formatCount(MAX_ENTRIES)} inputs are run. <code>zipwood parse --inputs</code> takes any
          number.
        </Notice>
      )}
      <div class="batch-tools">
        <Segmented<Filter> label="Rows to show" options={FILTER_OPTIONS} value={filter} onChange={setFilter} />
        {state !== "done" && <ProgressBar progress={progress} done={tally.done} total={entries.length} />}
        <button type="button" class="batch-save" onClick={save}>
          Save as CSV
        </button>
      </div>
      {shown.length > 0 ? (
        <Table
          key={filter}
          entries={shown}
          {...{ verdicts, earlier, version }}
          pairs={hasOutputs}
          expects={tally.expected > 0}
        />
      ) : (
        <Notice>
          {filter === "Problems" ? "No problems" : `Nothing ${filter.toLowerCase()}`}
          {state === "done" ? "." : " so far."}
        </Notice>
      )}
    </>
  );
}

export default function Batch({ reading, block }: BlockProps): JSX.Element {
  useMemo(adoptList, []);
  const [literal, setLiteral] = useSetting("batch.literal", false);
  const [text, pairs] = [listText.value, block.tapes === 2];
  const list = useMemo(() => readList(text, { pairs, literal }), [text, pairs, literal]);
  const progress = useBatch(reading.text, block.name, list.entries);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: "Open a list" does what a drop does
    <div class="batch" onDrop={dropList}>
      <ListField pairs={pairs} literal={literal} onLiteral={setLiteral} />
      {list.entries.length > 0 ? (
        <Outcome list={list} progress={progress} pairs={pairs} />
      ) : (
        <p class="invitation">Paste a list of inputs, or drop a file here, to run them all on {block.name}.</p>
      )}
    </div>
  );
}
