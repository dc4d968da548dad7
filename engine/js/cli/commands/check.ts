import type { BlockInfo } from "../../types.js";
import { Status } from "../failure.js";
import { print, printJson, warn } from "../io.js";
import { exerciseWarnings } from "../reference-check.js";
import { type CommonOptions, Session } from "../session.js";
import { showDiagnostics } from "../show/diagnostics.js";
import { counted, table } from "../show/text.js";

function showBlocks(blocks: BlockInfo[]): string {
  const rows = blocks.map((block) => [
    block.name,
    block.class,
    String(block.rules),
    ...[block.rank, block.fanout, block.complexity].map((figure) => (block.tapes > 0 ? String(figure) : "-")),
    block.properties.join(", "),
  ]);
  return table([["Block", "Class", "Rules", "Rank", "Fanout", "Parsing", "Properties"], ...rows]);
}

export async function check(file: string, options: CommonOptions): Promise<number> {
  const session = await Session.open(file, options);
  const { tries } = session.checked;
  const error = session.fault();
  const diagnostics = [...session.checked.diagnostics, ...(error ? [] : exerciseWarnings(session))];
  const blocks = options.block === undefined || error ? session.checked.blocks : [session.block(options.block)];
  if (options.json) {
    await printJson({ error, diagnostics, blocks, tries });
  } else {
    const shown = diagnostics.filter(({ severity }) => severity === "error" || !options.quiet);
    if (shown.length > 0) await warn(showDiagnostics(session.source, shown));
    const warnings = diagnostics.length > 0 ? `, ${counted(diagnostics.length, "warning")}` : "";
    if (error) await warn(`error: ${error}`);
    else await print(`${blocks.length > 0 ? showBlocks(blocks) : "No blocks."}\n\nNo errors${warnings}.`);
  }
  return error ? Status.fault : Status.ran;
}
