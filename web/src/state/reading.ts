import { type Budget, budget } from "../engine/budget.js";
import { reader, remoteDocument, runner } from "../engine/client.js";
import type { Outline } from "../engine/protocol.js";
import type { RemoteDocument } from "../engine/remote.js";

/** One version of the text, as the engine read it. */
export interface Reading extends Outline {
  text: string;
  budget: Budget;
  /** For work that may take long. */
  document: RemoteDocument;
  /** Gives at least the texts of `rules`. Only those that were never asked for before cost a call. */
  ruleTexts(block: string, rules: number[]): Promise<RuleTexts>;
}

/** By rule number. */
export type RuleTexts = ReadonlyMap<number, string>;

function ruleTextsOf(document: RemoteDocument): Reading["ruleTexts"] {
  const blocks = new Map<string, Map<number, string>>();
  return async (block, rules) => {
    const known = blocks.get(block) ?? new Map<number, string>();
    blocks.set(block, known);
    const missing = [...new Set(rules)].filter((rule) => !known.has(rule));
    const found = missing.length > 0 ? await document.rules(block, missing) : [];
    for (const [place, rule] of missing.entries()) known.set(rule, found[place]?.text ?? "");
    return known;
  };
}

/** Asks once for each block, unless that fails. Since the answer stays the same object, its layout can stay too. */
function remembered<T>(ask: (block: string) => Promise<T>): (block: string) => Promise<T> {
  const known = new Map<string, Promise<T>>();
  return (block) => {
    const answer = known.get(block) ?? ask(block);
    if (!known.has(block)) answer.catch(() => known.delete(block));
    known.set(block, answer);
    return answer;
  };
}

export async function readText(text: string): Promise<Reading> {
  const allowed = budget.peek();
  const outline = await reader.run(text, (api) => api.outline());
  const document = remoteDocument(runner, text);
  Object.assign(document, { diagram: remembered(document.diagram) });
  return { ...outline, text, budget: allowed, document, ruleTexts: ruleTextsOf(document) };
}
