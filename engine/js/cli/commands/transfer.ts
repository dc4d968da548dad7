import type { Readings, TransferQuery, TransferSummary } from "../../types.js";
import type { TransferExport } from "../exports.js";
import { Status } from "../failure.js";
import { print, printJson } from "../io.js";
import { type Session, withSession } from "../session.js";
import { MORE, orEmpty, printable, table } from "../show/text.js";

export interface TransferOptions extends TransferExport {
  limit: number;
  rules?: string;
  require?: string[];
  forbid?: string[];
  print?: boolean;
}

/** `--block` may name either of the two blocks. */
function queryOf(session: Session, { block, rules, require, forbid }: TransferOptions): TransferQuery {
  const namesRules = block !== undefined && rules === undefined && session.block(block).kind === "transfer";
  return namesRules ? { rules: block, require, forbid } : { source: block, rules, require, forbid };
}

function showTransfer(summary: TransferSummary, { readings, complete }: Readings): string {
  const { source, target, rules, lost } = summary;
  const sides = table([
    ["", "Block", "Derivations", "Size"],
    ["Source", source.block, source.derivations, String(source.size)],
    ["Target", rules, target.derivations, String(target.size)],
  ]);
  const unmatched = new Set(lost);
  const blamed = summary.blamed.filter((element) => !unmatched.has(element));
  const losses = [
    lost.length > 0 ? `No rule matches: ${printable(lost.join(" "))}` : [],
    blamed.length > 0 ? `Left uncovered in some reading: ${printable(blamed.join(" "))}` : [],
  ].flat();
  const list = [
    target.derivations === "0" ? "The target has no readings." : "Target readings:",
    ...readings.map((reading) => `  ${orEmpty(reading.join(" "))}`),
    ...(complete ? [] : [`  ${MORE}`]),
  ];
  return [sides, losses.join("\n"), list.join("\n")].filter(Boolean).join("\n\n");
}

export function transfer(file: string, options: TransferOptions): Promise<number> {
  return withSession(file, options, async (session) => {
    if (options.to) return (await import("../exports.js")).exportTransfer(session, queryOf(session, options), options);
    const reply = session.withResult(
      (document) => document.transfer(queryOf(session, options)),
      (result) => {
        const text = options.print ? result.text("target").text : undefined;
        if (text !== undefined && !options.json) return text;
        const summary = result.summary();
        const readings = result.readings(options.limit);
        const { source, target, lost, blamed } = summary;
        return options.json ? { source, target, ...readings, lost, blamed, text } : showTransfer(summary, readings);
      },
    );
    await (typeof reply === "string" ? print(reply) : printJson(reply));
    return Status.ran;
  });
}
