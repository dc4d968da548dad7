/** The verdicts. Only the rows in view are on the page, so any number of them scroll alike. */
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { setTapes } from "../state/session.js";
import { selection } from "../state/workspace.js";
import { clip, formatCount } from "../ui/format.js";
import { Icon } from "../ui/icon.js";
import type { Entry } from "./list.js";
import { isAsExpected, type Verdict, type Verdicts, verdictOf } from "./verdicts.js";

const ROW_PIXELS = 32;
const ROWS_DRAWN = 64;
const ROWS_ABOVE = 12;
const PAGE_ROWS = 10;
const MAX_SHOWN_CHARACTERS = 300;
const COUNT_DIGITS = 9;

interface Columns {
  pairs: boolean;
  expects: boolean;
}

interface RowProps extends Columns {
  entry: Entry;
  index: number;
  verdict?: Verdict;
  stale: boolean;
  tabbable: boolean;
  onFocus(): void;
}

function Row({ entry, index, verdict, stale, pairs, expects, tabbable, onFocus }: RowProps): JSX.Element {
  const { line, input, output, expected, fault } = entry;
  const now = selection.value;
  const met = isAsExpected(entry, verdict);
  const shown = (tape: string): string => clip(tape, MAX_SHOWN_CHARACTERS) || "ε";
  const count = (value?: string): string => (value === undefined ? "" : formatCount(value, COUNT_DIGITS));
  return (
    // The button is the keyboard's way to this click.
    <tr
      aria-rowindex={index + 2}
      aria-current={now.input === input && (!pairs || now.output === output)}
      data-stale={stale || undefined}
      title={verdict?.note}
      onClick={() => fault || setTapes({ input, output })}
    >
      <td class="batch-line">{line}</td>
      <td class="batch-tape input">
        <button type="button" data-row={index} tabIndex={tabbable ? 0 : -1} onFocus={onFocus}>
          {shown(input)}
        </button>
      </td>
      {pairs && <td class="batch-tape output">{output === undefined ? "" : shown(output)}</td>}
      <td class="batch-verdict" data-kind={verdict?.kind}>
        {verdict?.kind}
      </td>
      <td class="batch-count" title={verdict?.derivations}>
        {count(verdict?.derivations)}
      </td>
      {expects && (
        <td class="batch-count batch-expected" data-met={met} title={expected}>
          {count(expected)}
          {met !== undefined && <Icon name={met ? "check" : "close"} />}
          {met !== undefined && <span class="visually-hidden">{met ? " met" : " not met"}</span>}
        </td>
      )}
    </tr>
  );
}

interface TableProps extends Columns {
  entries: Entry[];
  verdicts: Verdicts;
  earlier?: Verdicts;
  /** Only there to have the table drawn again, as `verdicts` grows in place. */
  version: number;
}

export function Table({ entries, verdicts, earlier, pairs, expects }: TableProps): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const [focus, setFocus] = useState({ row: 0, wanted: false });
  const first = Math.max(0, Math.min(top - ROWS_ABOVE, entries.length - ROWS_DRAWN));
  const drawn = entries.slice(first, first + ROWS_DRAWN);
  const stop = focus.row >= first && focus.row < first + drawn.length ? focus.row : Math.min(top, entries.length - 1);

  useLayoutEffect(() => {
    if (focus.wanted) box.current?.querySelector<HTMLElement>(`[data-row="${focus.row}"]`)?.focus();
  }, [focus]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const moves = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -PAGE_ROWS,
      PageDown: PAGE_ROWS,
      Home: -Infinity,
      End: Infinity,
    };
    const move = (moves as Record<string, number>)[event.key];
    if (move === undefined) return;
    event.preventDefault();
    const row = Math.max(0, Math.min(entries.length - 1, stop + move));
    if (row < first || row >= first + drawn.length) setTop(row);
    setFocus({ row, wanted: true });
  };

  return (
    <div
      class="batch-table"
      ref={box}
      style={{ "--row": `${ROW_PIXELS}px` }}
      onScroll={(event) => setTop(Math.floor(event.currentTarget.scrollTop / ROW_PIXELS))}
    >
      <div style={{ paddingTop: `${first * ROW_PIXELS}px`, height: `${(entries.length + 1) * ROW_PIXELS}px` }}>
        <table aria-label="Verdicts" aria-rowcount={entries.length + 1} onKeyDown={onKeyDown}>
          <thead>
            <tr aria-rowindex={1}>
              <th class="batch-line">Line</th>
              <th>Input</th>
              {pairs && <th>Output</th>}
              <th class="batch-verdict">Verdict</th>
              <th class="batch-count">Derivations</th>
              {expects && <th class="batch-count">Expected</th>}
            </tr>
          </thead>
          <tbody>
            {drawn.map((entry, place) => {
              const [row, fresh] = [first + place, verdictOf(entry, verdicts)];
              return (
                <Row
                  key={entry.line}
                  entry={entry}
                  index={row}
                  verdict={fresh ?? verdictOf(entry, earlier)}
                  stale={!fresh}
                  tabbable={row === stop}
                  onFocus={() => setFocus({ row, wanted: false })}
                  pairs={pairs}
                  expects={expects}
                />
              );
            })}
          </tbody>
        </table>
      </div>
    </div>
  );
}
