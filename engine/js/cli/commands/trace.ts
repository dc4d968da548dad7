/** `transfer --trace`: the passes of the paper's algorithm. */
import type { Passes } from "../../api.js";
import { ZipwoodError } from "../../error.js";
import type { PassesQuery, PassesSummary } from "../../types.js";
import { print } from "../io.js";
import type { Session } from "../session.js";
import { showGrammar, showMeasures, showOpening, showPass } from "../show/passes.js";

function summaryOf(passes: Passes): PassesSummary {
  const summary = passes.summary();
  if (summary.unknown.length === 0) return summary;
  throw new ZipwoodError("input", `--order names ${summary.unknown.join(" and ")}, which the source does not have.`);
}

/** The whole trace as data. One that is too large throws. */
export function traceData(session: Session, query: PassesQuery): object {
  return session.withResult(
    (document) => document.passes({ ...query, trace: true }),
    (passes) => {
      const { source, target, passes: summaries } = summaryOf(passes);
      const grammar = passes.target();
      return {
        source,
        target,
        passes: summaries.map((after, index) => ({ ...after, ...passes.pass(index) })),
        grammar,
      };
    },
  );
}

/** Prints the trace for people. One that is too large throws, after the passes that it has. */
export async function printTrace(session: Session, query: PassesQuery, heading: string[]): Promise<void> {
  const { parts, stopped } = session.withResult(
    (document) => document.passes({ ...query, trace: true }),
    (passes) => {
      const summary = summaryOf(passes);
      const steps = summary.passes.flatMap((_, index) => {
        const pass = passes.pass(index);
        return [...(index === 0 ? [showOpening(pass)] : []), showPass(summary, index, pass)];
      });
      const ending = summary.stopped ? [] : [showGrammar("Target", passes.target()), showMeasures(summary)];
      return { parts: [...steps, ...ending], stopped: summary.stopped };
    },
  );
  if (parts.length > 0) await print([...heading, ...parts].join("\n\n"));
  if (stopped) throw new ZipwoodError("limit", stopped);
}
