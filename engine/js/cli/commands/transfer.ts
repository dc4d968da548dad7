import type { Transfer } from "../../api.js";
import type { TransferQuery } from "../../types.js";
import type { TransferExport } from "../exports.js";
import { Status } from "../failure.js";
import { answerEach, type InputOptions, requireOneSource } from "../inputs.js";
import { print, printJson } from "../io.js";
import { type Session, withSession } from "../session.js";
import { orEmpty } from "../show/text.js";
import { showTransfer, type TransferReport } from "../show/transfer.js";
import { printTrace, traceData } from "./trace.js";

interface TransferOptions extends InputOptions, TransferExport {
  limit: number;
  rules?: string;
  require?: string[];
  forbid?: string[];
  requireTarget?: string[];
  forbidTarget?: string[];
  best?: boolean;
  elements?: boolean;
  why?: string;
  print?: boolean;
  trace?: boolean;
  order?: string[];
}

/** `--block` may name either of the two blocks. */
function queryOf(session: Session, sentence: string | undefined, options: TransferOptions): TransferQuery {
  const { block, rules, require, forbid, requireTarget, forbidTarget } = options;
  const namesRules = block !== undefined && rules === undefined && session.block(block).kind === "transfer";
  const blocks = namesRules ? { rules: block } : { source: block, rules };
  return { ...blocks, sentence, require, forbid, requireTarget, forbidTarget };
}

function listing(
  result: Transfer,
  { best, limit }: TransferOptions,
): Pick<TransferReport, "readings" | "complete" | "logWeights"> {
  if (!best) return result.readings(limit);
  const { readings, complete } = result.bestReadings(limit);
  return {
    readings: readings.map(({ elements }) => elements),
    logWeights: readings.map(({ logWeight }) => logWeight),
    complete,
  };
}

function reportOf(result: Transfer, options: TransferOptions): TransferReport {
  const { elements, why, limit } = options;
  return {
    ...result.summary(),
    ...listing(result, options),
    dropped: result.dropped(limit),
    elements: elements ? { source: result.elements("source"), target: result.elements("target") } : undefined,
    provenance: why === undefined ? undefined : result.provenance(why),
  };
}

async function answer(session: Session, sentence: string | undefined, options: TransferOptions): Promise<void> {
  const query = { ...queryOf(session, sentence, options), order: options.order };
  const heading = options.inputs === undefined ? [] : [`# ${orEmpty(sentence ?? "")}`];
  if (options.trace && !options.json) return printTrace(session, query, heading);
  const trace = options.trace ? traceData(session, query) : undefined;
  const reply = session.withResult(
    (document) => document.transfer(query),
    (result) => {
      const text = options.print ? result.text("target").text : undefined;
      if (text !== undefined && !options.json) return text;
      const report = reportOf(result, options);
      return options.json ? { ...report, text, trace } : showTransfer(report, session.document.rules(report.rules));
    },
  );
  if (typeof reply !== "string") return printJson(reply);
  await print(options.inputs === undefined ? reply : `${heading[0]}\n${reply.trimEnd()}\n`);
}

export function transfer(file: string, sentence: string | undefined, options: TransferOptions): Promise<number> {
  const { inputs } = options;
  if (inputs !== undefined) requireOneSource(file, sentence, options);
  return withSession(file, options, async (session) => {
    if (options.to) {
      return (await import("../exports.js")).exportTransfer(session, queryOf(session, sentence, options), options);
    }
    if (inputs === undefined) {
      await answer(session, sentence, options);
      return Status.ran;
    }
    return answerEach(session, inputs, {
      answer: ({ input }) => answer(session, input, options),
      failed: (line) => `# ${orEmpty(line)}\n# error`,
    });
  });
}
