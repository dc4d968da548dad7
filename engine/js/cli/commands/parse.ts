import type { Forest } from "../../api.js";
import { ZipwoodError } from "../../error.js";
import type { BlockInfo, Choice, ForestSummary } from "../../types.js";
import type { FigureFormat, Picture } from "../arguments.js";
import type { ExportOptions } from "../exports.js";
import { isLimit, Status } from "../failure.js";
import { answerEach, type InputOptions, requireOneSource, type Tapes } from "../inputs.js";
import { print, printJson } from "../io.js";
import { MAX_NODES } from "../options.js";
import { type Session, withSession } from "../session.js";
import { showDerivation } from "../show/derivation.js";
import { showRegisterRun, showZipperRun } from "../show/runs.js";
import { abridged, counted, MORE, orEmpty, printable, weightText } from "../show/text.js";

interface ParseOptions extends InputOptions, ExportOptions {
  to?: FigureFormat | "brackets";
  limit: number;
  show?: Picture;
  derivation?: bigint;
}

const isWeighted = (block: BlockInfo): boolean => block.properties.includes("weighted");

function naturalPicture(block: BlockInfo, accepted: boolean): Picture {
  if (block.kind === "sst") return "registers";
  if (block.kind === "zipper" || block.kind === "fst") return "zipper";
  return block.linear && !accepted ? "zipper" : "tree";
}

function showVerdict(summary: ForestSummary, block: BlockInfo): string {
  const { accepted, derivations, logWeight, bestLogWeight, reason = "", unknownWords } = summary;
  if (!accepted) {
    const unknown = unknownWords.length > 0 ? `\nUnknown words: ${abridged(unknownWords)}` : "";
    return `Rejected by ${block.name}. ${printable(reason)}`.trimEnd() + unknown;
  }
  const verdict = `Accepted by ${block.name}: ${counted(derivations, "derivation")}.`;
  if (!isWeighted(block) || logWeight === undefined || bestLogWeight === undefined) return verdict;
  return `${verdict}\nWeight: ${weightText(logWeight)} in all, ${weightText(bestLogWeight)} for the best.`;
}

/** Which derivation to draw, and the caption that says so. */
function choose(summary: ForestSummary, block: BlockInfo, wanted?: bigint): { choice: Choice; caption?: string } {
  const { accepted, derivations, bestLogWeight } = summary;
  if (!accepted) return { choice: { index: "0" }, caption: "The run that got furthest:" };
  if (wanted !== undefined) {
    if (derivations !== "infinite" && wanted > BigInt(derivations)) {
      throw new ZipwoodError("input", `There is no derivation ${wanted}: the input has ${derivations}.`);
    }
    return { choice: { index: String(wanted - 1n) }, caption: `Derivation ${wanted}:` };
  }
  if (derivations === "1") return { choice: { index: "0" } };
  if (isWeighted(block) && typeof bestLogWeight === "number") return { choice: { best: 0 }, caption: "The best:" };
  return { choice: { index: "0" }, caption: "The first (--derivation N shows another):" };
}

function showPicture(session: Session, forest: Forest, summary: ForestSummary, options: ParseOptions): string {
  const { document } = session;
  const block = session.block(summary.block);
  const view = options.show ?? naturalPicture(block, summary.accepted);
  if (view === "none" || (!summary.accepted && (view === "tree" || view === "forest"))) return "";
  if (view === "forest") {
    const { text, complete } = forest.text(options.limit);
    return complete ? text : `${text.trimEnd()}\n${MORE}`;
  }
  const { choice, caption } = choose(summary, block, options.derivation);
  const { maxNodes = MAX_NODES.drawn } = options;
  const draw = {
    tree: () => showDerivation(forest.derivation(choice, maxNodes), document.rules(block.name)),
    zipper: () =>
      showZipperRun(forest.zipperRun(choice, maxNodes), document.diagram(block.name), document.rules(block.name)),
    registers: () => showRegisterRun(forest.registerRun(choice, maxNodes), document.diagram(block.name)),
  };
  try {
    return [caption ?? [], draw[view]()].flat().join("\n");
  } catch (thrown) {
    // The verdict stands even if its picture is too large.
    if (!isLimit(thrown)) throw thrown;
    return `Not drawn (see --max-nodes): ${thrown.message}`;
  }
}

function row(verdict: string, derivations: string, input: string): string {
  return `${verdict.padEnd(8)}  ${derivations.padStart(11)}  ${input}`;
}

async function answer(session: Session, tapes: Tapes, options: ParseOptions): Promise<void> {
  const reply = session.withResult(
    (document) => document.parse({ block: options.block, ...tapes }),
    (forest) => {
      const summary = forest.summary();
      const { input: _input, output: _output, ...verdict } = summary;
      if (options.json) return verdict;
      if (options.inputs !== undefined) {
        const given = [tapes.input, tapes.output ?? []].flat().map(orEmpty).join(" / ");
        return row(summary.accepted ? "accepted" : "rejected", summary.derivations, given);
      }
      const picture = showPicture(session, forest, summary, options);
      return `${showVerdict(summary, session.block(summary.block))}\n\n${picture}`.trimEnd();
    },
  );
  await (typeof reply === "string" ? print(reply) : printJson(reply));
}

export function parse(
  file: string,
  input: string | undefined,
  output: string | undefined,
  options: ParseOptions,
): Promise<number> {
  requireOneSource(file, input, options);
  return withSession(file, options, async (session) => {
    const { inputs, to } = options;
    if (to) {
      const chosen = (summary: ForestSummary): Choice =>
        choose(summary, session.block(summary.block), options.derivation).choice;
      const { exportParse } = await import("../exports.js");
      return exportParse(session, { block: options.block, input: input ?? "", output }, to, chosen, options);
    }
    if (inputs === undefined) {
      await answer(session, { input: input ?? "", output }, options);
      return Status.ran;
    }
    return answerEach(session, inputs, {
      heading: row("Verdict", "Derivations", "Input"),
      answer: (tapes) => answer(session, tapes, options),
      failed: (line) => row("error", "-", orEmpty(line)),
    });
  });
}
