/** Runs the selected block on the tapes. */
import type { BlockInfo, BlockKind, ForestSummary, ParseQuery, TransferQuery } from "../../../engine/js/types.js";
import type { RemoteTransfer } from "../engine/remote.js";
import { type Condition, conditionsOf, listsOf } from "./conditions.js";
import type { Reading } from "./reading.js";
import type { Counts, Parsed, Result, Transferred } from "./result.js";
import type { Selection, Tapes } from "./workspace.js";

/** A machine has states, transitions and runs where a grammar has nonterminals, rules and derivations. */
export function isMachine({ kind }: BlockInfo): boolean {
  return kind === "zipper" || kind === "fst" || kind === "sst";
}

export function selectedBlock({ blocks }: Reading, selection: Selection): BlockInfo | undefined {
  const named = (wanted?: string): BlockInfo | undefined => blocks.find(({ name }) => name === wanted);
  return named(selection.block) ?? named(selection.partner) ?? blocks[0];
}

const PARTNERS: Partial<Record<BlockKind, BlockKind[]>> = {
  packed: ["transfer"],
  analysis: ["transfer"],
  transfer: ["packed", "analysis"],
};

/** The blocks that `block` can do a transfer with. */
export function partnersOf({ blocks }: Reading, block: BlockInfo): BlockInfo[] {
  return blocks.filter(({ kind }) => PARTNERS[block.kind]?.includes(kind));
}

export function selectedPartner(reading: Reading, block: BlockInfo, selection: Selection): BlockInfo | undefined {
  const partners = partnersOf(reading, block);
  return partners.find(({ name }) => name === selection.partner) ?? partners[0];
}

/** Whether its readings can be counted element by element. A printed target that repeats an element is not a source. */
export function isSource({ kind, properties }: BlockInfo): boolean {
  return kind === "analysis" || (kind === "packed" && !properties.includes("repeats"));
}

/** The block that reads the fields: transfer rules leave that to their source. */
export function readerOf(reading: Reading, block: BlockInfo, selection: Selection): BlockInfo {
  return (block.kind === "transfer" && selectedPartner(reading, block, selection)) || block;
}

/** Keeps the latest value for each reading, so that a change of conditions repeats only the work that they bear on. */
function latest<T>(): (reading: Reading, key: unknown, make: () => Promise<T>) => Promise<T> {
  const kept = new WeakMap<Reading, { key: string; value: T }>();
  return async (reading, key, make) => {
    const last = kept.get(reading);
    if (last?.key === JSON.stringify(key)) return last.value;
    const value = await make();
    kept.set(reading, { key: JSON.stringify(key), value });
    return value;
  };
}

const latestParse = latest<Parsed>();
const latestWhole = latest<Counts>();

/** A typed ε means the empty string, unless the block has it as a word. Gives the tapes to run instead, if any. */
export function withEmptyForEpsilon({ input, output }: Tapes, { unknownWords }: ForestSummary): Tapes | undefined {
  const meant = (tape?: string): string | undefined => (tape?.trim() === "ε" ? "" : tape);
  const differs = meant(input) !== input || meant(output) !== output;
  return differs && unknownWords.includes("ε") ? { input: meant(input), output: meant(output) } : undefined;
}

async function parse(reading: Reading, block: BlockInfo, { input, output }: Selection): Promise<Parsed> {
  const query: ParseQuery = { block: block.name };
  if (block.tapes > 0 && input !== undefined) query.input = input;
  if (block.tapes > 1 && output !== undefined) query.output = output;
  const forest = reading.document.parse(query);
  const summary = await forest.summary();
  const meant = withEmptyForEpsilon({ input, output }, summary);
  if (meant) return parse(reading, block, meant);
  const ruleTexts = reading.ruleTexts.bind(reading, block.name);
  return { block, ruleTexts, document: reading.document, query, forest, summary };
}

async function countsOf(handle: RemoteTransfer): Promise<Counts> {
  const [summary, source, target] = await Promise.all([
    handle.summary(),
    handle.elements("source"),
    handle.elements("target"),
  ]);
  return { summary, elements: { source, target } };
}

async function transfer(
  reading: Reading,
  source: BlockInfo,
  subject: TransferQuery,
  asked: Condition[],
): Promise<Transferred> {
  const { document } = reading;
  const free = { ...subject, ...listsOf([]) };
  const whole = await latestWhole(reading, free, () => countsOf(document.transfer(free)));
  const isThere = ({ side, text }: Condition): boolean =>
    whole.elements[side].elements.some((each) => each.text === text && each.derivations !== "0");
  const [conditions, lapsed] = [asked.filter(isThere), asked.filter((condition) => !isThere(condition))];
  const query = { ...subject, ...listsOf(conditions) };
  const handle = document.transfer(query);
  const counts = conditions.length > 0 ? await countsOf(handle) : whole;
  const ruleTexts = reading.ruleTexts.bind(reading, subject.rules ?? "");
  return { ...counts, source, ruleTexts, document, query, transfer: handle, whole, conditions, lapsed };
}

export async function run(reading: Reading, block: BlockInfo, selection: Selection): Promise<Result> {
  const result: Result = { reading, block };
  const source = readerOf(reading, block, selection);
  const rules = block.kind === "transfer" ? block : selectedPartner(reading, block, selection);
  try {
    if (source.kind === "transfer") throw new Error("These rules need a packed or analysis block to work on. Add one.");
    if (source.tapes > 0 || !rules) {
      const key = [source.name, selection.input, selection.output];
      result.parsed = await latestParse(reading, key, () => parse(reading, source, selection));
    }
    if (rules || isSource(source)) {
      const subject: TransferQuery = { source: source.name, rules: rules?.name ?? "" };
      if (source.kind === "analysis") subject.sentence = result.parsed?.query.input ?? "";
      result.transferred = await transfer(reading, source, subject, conditionsOf(selection));
    }
  } catch (error) {
    result.error = error as Error;
  }
  return result;
}

/** A sentence that is being typed has no reading most of the time, so the last one that had some stays on show. */
export function holding(next: Result, last?: Result): Result {
  const hasReadings = (shown?: Transferred): boolean =>
    shown !== undefined && shown.whole.summary.source.derivations !== "0";
  const [kept, parsed] = [last?.transferred, next.parsed];
  if (!kept || hasReadings(next.transferred) || (next.transferred && !hasReadings(kept))) return next;
  if (parsed?.query.input === undefined || parsed.block.name !== kept.source.name) return next;
  return { ...next, transferred: { ...kept, held: true } };
}
