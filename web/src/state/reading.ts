import type { RuleInfo } from "../../../engine/js/types.js";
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
  rules(block: string): Promise<RuleInfo[]>;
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
  return { ...outline, text, budget: allowed, document, rules: remembered(remoteDocument(reader, text).rules) };
}
