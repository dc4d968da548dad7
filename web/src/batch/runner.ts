/** Runs a list in a worker of its own, so that the rest of the page answers meanwhile. */
import { ZipwoodError } from "../../../engine/js/error.js";
import type { ForestSummary, ParseQuery } from "../../../engine/js/types.js";
import { connect, remoteDocument } from "../engine/client.js";
import { type Connection, Lane } from "../engine/lane.js";
import { LIMITS, type Reply } from "../engine/protocol.js";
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
      api.call({ method: "setLimits", args: [{ ...LIMITS, seconds: ROW_SECONDS }] }),
      api.call({ maker: { method: "parse", args: [query] }, method: "summary", args: [] }),
    ]);
    return reply as Reply<ForestSummary>;
  });
}

async function judge(lane: Lane, { text, block }: Batch, { input, output }: Entry): Promise<Verdict> {
  try {
    let summary = await summarize(lane, text, { block, input, output });
    // As in the Input field, ε means the empty string unless the block has it as a word.
    if ((input === "ε" || output === "ε") && summary.unknownWords.includes("ε")) {
      const meant = (tape?: string): string | undefined => (tape === "ε" ? "" : tape);
      summary = await summarize(lane, text, { block, input: meant(input), output: meant(output) });
    }
    return { kind: summary.accepted ? "accepted" : "rejected", derivations: summary.derivations, note: summary.reason };
  } catch (error) {
    const isLimit = error instanceof ZipwoodError && error.kind === "limit";
    return { kind: isLimit ? "stopped" : "error", note: (error as Error).message };
  }
}

/** Ends at once when `signal` aborts. Rejects only if the engine cannot start or cannot read the document. */
export async function runBatch(batch: Batch, signal: AbortSignal, onVerdict: () => void): Promise<void> {
  let connection: Connection | undefined;
  const lane = new Lane((onDeath) => {
    connection = connect(onDeath);
    return connection;
  });
  // Ending the worker also gives back the memory that a hard input took.
  const end = (): void => {
    lane.cancel();
    connection?.terminate();
  };
  signal.addEventListener("abort", end);
  try {
    await remoteDocument(lane, batch.text).setLimits(LIMITS);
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
