import type { RuleInfo } from "../../../engine/js/types.js";
import { reader, remoteDocument, runner } from "../engine/client.js";
import type { Outline } from "../engine/protocol.js";
import type { RemoteDocument } from "../engine/remote.js";

/** One version of the text, as the engine read it. */
export interface Reading extends Outline {
  text: string;
  /** For work that may take long. */
  document: RemoteDocument;
  rules(block: string): Promise<RuleInfo[]>;
}

export async function readText(text: string): Promise<Reading> {
  const outline = await reader.run(text, (api) => api.outline());
  const known = new Map<string, RuleInfo[]>();
  const rules = async (block: string): Promise<RuleInfo[]> => {
    if (!known.has(block)) {
      const fetched = await remoteDocument(reader, text).rules(block);
      if (!known.has(block)) known.set(block, fetched);
    }
    return known.get(block) ?? [];
  };
  return { ...outline, text, document: remoteDocument(runner, text), rules };
}
