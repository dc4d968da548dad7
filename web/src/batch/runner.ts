/** Runs a list in a worker of its own, so that the rest of the page answers meanwhile. */
import { ZipwoodError } from "../../../engine/js/error.js";
import type { ForestSummary, ParseQuery } from "../../../engine/js/types.js";
import { budget } from "../engine/budget.js";
import { connect, remoteDocument } from "../engine/client.js";
import { Lane } from "../engine/lane.js";
import type { Reply } from "../engine/protocol.js";
import { withEmptyForEpsilon } from "../state/run.js";
import type { Entry } from "./list.js";
import { keyOf, type Verdict, type Verdicts, verdictOf } from "./verdicts.js";

/** Far less than one input gets by itself, since the other rows are waiting. */
const ROW_SECONDS = 5;

export interface Batch {
  text: string;
  block: string;
  entries: Entry[];
  /** Filled in as the inputs are run. Those that it has are not run again. */
  verdicts: Verdicts;
}

function summarize(lane: Lane, text: string, query: ParseQuery): Promise<ForestSummary> {
  return lane.run(text, async (api) => {
    // Set each time, as the worker may be a new one.
    const [, reply] = await Promise.all([
      api.call({ method: "setLimits", args: [{ ...budget.peek(), seconds: ROW_SECONDS }] }),
      api.call({ maker: { method: "parse", args: [query] }, method: "summary", args: [] }),
    ]);
    return reply as Reply<ForestSummary>;
  });
}

async function judge(lane: Lane, { text, block }: Batch, { input, output }: Entry): Promise<Verdict> {
  try {
    let summary = await summarize(lane, text, { block, input, output });
    const meant = withEmptyForEpsilon({ input, output }, summary);
    if (meant) summary = await summarize(lane, text, { block, ...meant });
    return { kind: summary.accepted ? "accepted" : "rejected", derivations: summary.derivations, note: summary.reason };
  } catch (error) {
    const isLimit = error instanceof ZipwoodError && error.kind === "limit";
    return { kind: isLimit ? "stopped" : "error", note: (error as Error).message };
  }
}

/** Ends at once when `signal` aborts. Rejects only if the engine cannot start or cannot read the document. */
export async function runBatch(batch: Batch, signal: AbortSignal, onVerdict: () => void): Promise<void> {
  const lane = new Lane(connect);
  const end = (): void => lane.close();
  signal.addEventListener("abort", end);
  try {
    await remoteDocument(lane, batch.text).setLimits(budget.peek());
    for (const entry of batch.entries) {
      if (verdictOf(entry, batch.verdicts)) continue;
      if (signal.aborted) return;
      const verdict = await judge(lane, batch, entry);
      if (signal.aborted) return;
      batch.verdicts.set(keyOf(entry), verdict);
      onVerdict();
    }
  } finally {
    end();
  }
}
