/** The list and its verdicts. They outlive the tab, so that leaving it loses nothing. */
import { signal } from "@preact/signals";
import { useEffect, useMemo, useState } from "preact/hooks";
import { generation, setSetting, settings } from "../state/workspace.js";
import type { Entry } from "./list.js";
import { runBatch } from "./runner.js";
import { type Verdicts, verdictOf } from "./verdicts.js";

const SETTING = "batch.list";
/** A longer list would make links unwieldy, so it is kept only while the page is open. */
const MAX_CARRIED_CHARACTERS = 10_000;
/** Starting a worker is not worth it for each key that is pressed. */
const QUIET_MS = 150;
/** Each redraw tallies the whole list, so a long one is redrawn less often. */
const REDRAW_MS = 120;
const ENTRIES_PER_MS = 100;

export const listText = signal("");

export function setListText(text: string): void {
  listText.value = text;
  setSetting(SETTING, text !== "" && text.length <= MAX_CARRIED_CHARACTERS ? text : undefined);
}

let seenGeneration: number | undefined;

/** Another document keeps the list, so that one list can test many grammars, unless it brings a list of its own. */
export function adoptList(): void {
  if (seenGeneration === generation.peek()) return;
  seenGeneration = generation.peek();
  const carried = settings.peek()[SETTING];
  if (typeof carried === "string") listText.value = carried;
}

interface Subject {
  text: string;
  block: string;
  verdicts: Verdicts;
  /** Of the text before the last edit. They stand in, dimmed, for those still to come. */
  earlier?: Verdicts;
}

let subject: Subject | undefined;

function subjectFor(text: string, block: string): Subject {
  if (subject?.text === text && subject.block === block) return subject;
  const earlier = subject?.block !== block ? undefined : subject.verdicts.size > 0 ? subject.verdicts : subject.earlier;
  subject = { text, block, verdicts: new Map(), earlier };
  return subject;
}

export interface Progress extends Subject {
  /** Changes whenever `verdicts` has grown. */
  version: number;
  state: "running" | "cancelled" | "done";
  error?: Error;
  setCancelled(cancelled: boolean): void;
}

/** Runs the entries that have no verdict yet. A cancelled run goes on when the document or the list changes. */
export function useBatch(text: string, block: string, entries: Entry[]): Progress {
  const current = subjectFor(text, block);
  const run = useMemo(() => ({ ...current, entries }), [current, entries]);
  const [halt, setHalt] = useState<{ run: object; error?: Error }>();
  const [, redraw] = useState(0);
  const version = current.verdicts.size;
  const pending = useMemo(() => entries.some((entry) => !verdictOf(entry, current.verdicts)), [run, version]);
  const halted = halt?.run === run;

  useEffect(() => {
    if (!pending || halted) return;
    const control = new AbortController();
    let due = false;
    const show = (): void => {
      due = false;
      redraw((count) => count + 1);
    };
    const start = setTimeout(() => {
      runBatch(run, control.signal, () => {
        if (!due) setTimeout(show, REDRAW_MS + entries.length / ENTRIES_PER_MS);
        due = true;
      }).then(show, (error: Error) => control.signal.aborted || setHalt({ run, error }));
    }, QUIET_MS);
    return () => {
      clearTimeout(start);
      control.abort();
    };
  }, [run, halted]);

  return {
    ...current,
    version,
    state: !pending ? "done" : halted ? "cancelled" : "running",
    error: halted ? halt.error : undefined,
    setCancelled: (cancelled) => setHalt(cancelled ? { run } : undefined),
  };
}
