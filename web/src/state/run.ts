/** Runs the selected block on the tapes. */
import type { BlockInfo, Query } from "../../../engine/js/types.js";
import type { PictureProps, TransferProps } from "../pictures/contract.js";
import type { Reading } from "./reading.js";
import type { Selection } from "./workspace.js";

export type Parsed = Omit<PictureProps, "choice" | "onChoice" | "onTapes">;
export type Transferred = Omit<TransferProps, "choice" | "onChoice" | "onConstrain">;

export interface Result {
  reading: Reading;
  block: BlockInfo;
  parsed?: Parsed;
  transferred?: Transferred;
  error?: Error;
}

/** A machine has states, transitions and runs where a grammar has nonterminals, rules and derivations. */
export function isMachine({ kind }: BlockInfo): boolean {
  return kind === "zipper" || kind === "fst" || kind === "sst";
}

export function selectedBlock({ blocks }: Reading, selection: Selection): BlockInfo | undefined {
  const named = (wanted?: string): BlockInfo | undefined => blocks.find(({ name }) => name === wanted);
  return named(selection.block) ?? named(selection.partner) ?? blocks[0];
}

/** The blocks that `block` can do a transfer with. */
export function partnersOf({ blocks }: Reading, block: BlockInfo): BlockInfo[] {
  const wanted = block.kind === "packed" ? "transfer" : block.kind === "transfer" ? "packed" : undefined;
  return blocks.filter(({ kind }) => kind === wanted);
}

export function selectedPartner(reading: Reading, block: BlockInfo, selection: Selection): BlockInfo | undefined {
  const partners = partnersOf(reading, block);
  return partners.find(({ name }) => name === selection.partner) ?? partners[0];
}

async function parse(reading: Reading, block: BlockInfo, { input, output }: Selection): Promise<Parsed> {
  const query: Query = { block: block.name };
  if (block.tapes > 0 && input !== undefined) query.input = input;
  if (block.tapes > 1 && output !== undefined) query.output = output;
  const forest = reading.document.parse(query);
  const [summary, rules] = await Promise.all([forest.summary(), reading.rules(block.name)]);
  // A typed ε means the empty string, unless the block has it as a word.
  const meant = (tape?: string): string | undefined => (tape?.trim() === "ε" ? "" : tape);
  if (summary.unknownWords.includes("ε") && (meant(input) !== input || meant(output) !== output)) {
    return parse(reading, block, { input: meant(input), output: meant(output) });
  }
  return { block, rules, document: reading.document, query, forest, summary };
}

async function transfer(
  reading: Reading,
  source: BlockInfo,
  block: BlockInfo,
  chosen: Selection,
): Promise<Transferred> {
  const query = { source: source.name, rules: block.name, require: chosen.require ?? [], forbid: chosen.forbid ?? [] };
  const handle = reading.document.transfer(query);
  const [summary, sourceElements, targetElements, sourceRules, rules] = await Promise.all([
    handle.summary(),
    handle.elements("source"),
    handle.elements("target"),
    reading.rules(source.name),
    reading.rules(block.name),
  ]);
  const elements = { source: sourceElements, target: targetElements };
  return { source, sourceRules, rules, document: reading.document, query, transfer: handle, summary, elements };
}

export async function run(reading: Reading, block: BlockInfo, selection: Selection): Promise<Result> {
  const partner = selectedPartner(reading, block, selection);
  try {
    if (partner) {
      const [source, rules] = block.kind === "packed" ? [block, partner] : [partner, block];
      return { reading, block, transferred: await transfer(reading, source, rules, selection) };
    }
    if (block.kind === "transfer") throw new Error("These rules need a packed block to work on. Add one.");
    return { reading, block, parsed: await parse(reading, block, selection) };
  } catch (error) {
    return { reading, block, error: error as Error };
  }
}
