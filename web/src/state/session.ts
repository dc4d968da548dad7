/** Keeps results in step with the workspace: text → reading → result. Newer work always cancels older. */
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { SavedInput } from "../../../engine/js/types.js";
import { budget, USUAL_BUDGET } from "../engine/budget.js";
import { reader, runner } from "../engine/client.js";
import { Cancelled, Stopped, upToDate } from "../engine/remote.js";
import { unpoint } from "../ui/highlight.js";
import { type Reading, readText } from "./reading.js";
import type { Result } from "./result.js";
import { holding, run, selectedBlock, selectedPartner } from "./run.js";
import { choice, generation, openingChoice, paused, selection, type Tapes, tab, text } from "./workspace.js";

/** The latest reading, with or without errors. */
export const reading = signal<Reading | undefined>(undefined);
/** Why the text could not be read at all. */
export const readingFailure = signal<Error | undefined>(undefined);
/** The latest reading of this document that had no error. */
export const goodReading = signal<Reading | undefined>(undefined);
export const result = signal<Result | undefined>(undefined);
export const working = signal(false);

export const broken = computed(() => readingFailure.value !== undefined || (reading.value?.errors ?? 0) > 0);
export const block = computed(() => goodReading.value && selectedBlock(goodReading.value, selection.value));

/** What was in the fields when the user left each block. */
const leftBehind = new Map<string, Tapes>();

export function setTapes({ input, output }: Tapes): void {
  selection.value = { ...selection.value, input, output };
}

/** Without `tapes`: what the block last had, or its first `try`, or what is in the fields. */
export function selectBlock(name: string, tapes?: Tapes): void {
  const [good, from] = [goodReading.value, block.value];
  const current = from?.name;
  // The two blocks of a transfer show the same thing, so the sentence and the conditions stay.
  if (!tapes && good && from && selectedPartner(good, from, selection.value)?.name === name) {
    selection.value = { ...selection.value, block: name, partner: current };
    return;
  }
  if (current !== undefined) leftBehind.set(current, selection.value);
  const saved = good?.tries.find((attempt) => attempt.block === name);
  const { input, output } = tapes ?? leftBehind.get(name) ?? saved ?? selection.value;
  selection.value = { block: name, partner: current, input, output };
}

/** Drops the work of a view that is being left. What other views still want starts again by itself. */
export function dropViewWork(): void {
  unpoint();
  if (!working.value) runner.cancel(text.value);
}

export function selectTab(name: string): void {
  if (name !== tab.value) dropViewWork();
  tab.value = name;
}

export function stop(): void {
  for (const lane of [reader, runner]) lane.cancel(undefined, new Stopped());
}

/** A `try` line that was just written, changed or pasted is what the user wants to see. */
function newTry(next: Reading, previous?: Reading): SavedInput | undefined {
  if (!previous) return selection.value.block === undefined ? next.tries[0] : undefined;
  const key = ({ block, input, output }: SavedInput): string => JSON.stringify([block, input, output]);
  const known = new Set(previous.tries.map(key));
  return next.tries.find((attempt) => !known.has(key(attempt)));
}

/** A block that is renamed stays selected. */
function followRenaming(next: Reading, previous?: Reading): void {
  const name = selection.value.block;
  if (previous?.blocks.length !== next.blocks.length || next.blocks.some((other) => other.name === name)) return;
  const renamed = next.blocks[previous.blocks.findIndex((other) => other.name === name)];
  if (renamed) selection.value = { ...selection.value, block: renamed.name };
}

function accept(next: Reading): void {
  batch(() => {
    readingFailure.value = undefined;
    reading.value = next;
    if (next.errors > 0) return;
    const attempt = newTry(next, goodReading.value);
    if (attempt) selection.value = { block: attempt.block, input: attempt.input, output: attempt.output };
    else followRenaming(next, goodReading.value);
    goodReading.value = next;
  });
}

function followText(): void {
  if (paused.peek()) return;
  const source = text.peek();
  reader.cancel(source);
  readText(source).then(
    (next) => source === text.value && accept(next),
    (error: Error) => {
      if (!(error instanceof Cancelled)) readingFailure.value = error;
    },
  );
}

function show(next?: Result): void {
  batch(() => {
    // What was pointed at means something else in the new result.
    unpoint();
    result.value = next;
    choice.value = openingChoice.value ?? (next && hasBest(next) ? { best: 0 } : { index: "0" });
    openingChoice.value = undefined;
    working.value = false;
    upToDate.value = true;
  });
}

function hasBest({ block, parsed }: Result): boolean {
  return block.properties.includes("weighted") && typeof parsed?.summary.bestLogWeight === "number";
}

function followSelection(): () => void {
  const [good, selected, chosen] = [goodReading.value, block.value, selection.value];
  const ready =
    good !== undefined && good === reading.value && good.text === text.value && good.budget === budget.value;
  const failed = broken.value;
  let wanted = true;
  untracked(() => {
    upToDate.value = false;
    working.value = ready || !failed;
    runner.cancel(text.value);
    if (ready && selected) run(good, selected, chosen).then((next) => wanted && show(holding(next, result.value)));
    else if (ready) show(undefined);
  });
  return () => {
    wanted = false;
  };
}

export function startSession(): void {
  runner.warm();
  generation.subscribe(() => {
    leftBehind.clear();
    unpoint();
    reading.value = undefined;
    goodReading.value = undefined;
    result.value = undefined;
    readingFailure.value = undefined;
    budget.value = USUAL_BUDGET;
  });
  budget.subscribe(() => {
    readingFailure.value = undefined;
  });
  computed(() => [text.value, generation.value, paused.value, budget.value]).subscribe(followText);
  effect(followSelection);
}
