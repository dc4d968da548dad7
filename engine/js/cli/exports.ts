/** What `--to` prints when it names the format of another tool. */
import type { Forest } from "../api.js";
import { ZipwoodError } from "../error.js";
import * as write from "../export/index.js";
import { loadEngine } from "../node.js";
import type {
  BlockInfo,
  Choice,
  Derivation,
  ExportFormat,
  ForestNode,
  ForestSummary,
  ParseQuery,
  Side,
  TransferQuery,
} from "../types.js";
import type { FigureFormat } from "./arguments.js";
import { isLimit, Status } from "./failure.js";
import { print, printJson, warn } from "./io.js";
import { MAX_NODES } from "./options.js";
import type { CommonOptions, Session } from "./session.js";
import { printable } from "./show/text.js";

export interface ExportOptions extends CommonOptions {
  fragment?: boolean;
  maxNodes?: number;
}

export interface TransferExport extends ExportOptions {
  to?: "dot";
  side: Side;
}

interface Written {
  block?: string;
  text: string;
  notes?: string[];
}

async function deliver({ block, text, notes = [] }: Written, { json, quiet }: CommonOptions): Promise<number> {
  if (!json && !quiet) for (const note of notes) await warn(`note: ${printable(note)}`);
  await (json ? printJson({ block, text, notes }) : print(text));
  return Status.ran;
}

async function forestGraph(
  session: Session,
  name: string,
  fetch: (ids: number[], limit: number) => ForestNode[],
  { maxNodes = MAX_NODES.exported }: ExportOptions,
): Promise<Written> {
  const timed: typeof fetch = (ids, limit) => session.timed(() => fetch(ids, limit));
  const { nodes, complete } = await write.collectForest(timed, maxNodes);
  const notes = complete ? [] : ["Only part of the forest is drawn. --max-nodes raises the limit."];
  return { block: name, text: write.forestAsDot(nodes, name), notes };
}

/** The forest stays open until the command ends. Throws if it has no derivation. */
function acceptingForest(session: Session, query: ParseQuery): { forest: Forest; summary: ForestSummary } {
  const forest = session.timed(() => session.document.parse(query));
  const summary = session.timed(() => forest.summary());
  if (summary.accepted) return { forest, summary };
  const reason = printable(summary.reason ?? "");
  throw new ZipwoodError("input", `${summary.block} has no derivation to export. ${reason}`.trimEnd());
}

const hasStates = ({ kind, linear }: BlockInfo): boolean => linear || kind === "sst";
const hasForest = ({ kind, tapes }: BlockInfo): boolean => tapes > 0 || kind === "packed";

/** An imported file's rules are set as the notation has them. */
async function rulesOf({ document, source }: Session, name: string, options: ExportOptions): Promise<string> {
  const { notation } = document.imported();
  const read = notation === undefined ? document : (await loadEngine()).open(notation, { megabytes: options.memory });
  const span = read.check().blocks.find((block) => block.name === name)?.span;
  if (!span) throw new ZipwoodError("input", `${source.name} has no block named ${name}.`);
  return write.rulesAsLatex(notation ?? source.text, read.tokens(), span, options);
}

async function figureOf(session: Session, format: FigureFormat, options: ExportOptions): Promise<Written> {
  const { blocks } = session.checked;
  const fits = { latex: () => true, tikz: hasStates, dot: hasForest }[format];
  const block = options.block === undefined ? (blocks.find(fits) ?? blocks[0]) : session.block(options.block);
  if (!block) throw new ZipwoodError("input", `${session.source.name} has no block to export.`);
  const { name } = block;
  if (format === "latex") return { block: name, text: await rulesOf(session, name, options) };
  if (format === "dot" && !(hasStates(block) && block.kind !== "packed")) {
    const { forest } = acceptingForest(session, { block: name });
    return forestGraph(session, name, (ids, limit) => forest.nodes(ids, limit), options);
  }
  const diagram = session.timed(() => session.document.diagram(name));
  const text = format === "dot" ? write.diagramAsDot(diagram, name) : write.diagramAsTikz(diagram, options);
  return { block: name, text };
}

export async function exportBlock(
  session: Session,
  format: ExportFormat | FigureFormat,
  options: ExportOptions,
): Promise<number> {
  if (format === "latex" || format === "tikz" || format === "dot") {
    return deliver(await figureOf(session, format, options), options);
  }
  const exported = session.timed(() => session.document.exportAs(format, options.block));
  return deliver(exported, options);
}

function derivationOf(
  session: Session,
  forest: Forest,
  choice: Choice,
  { maxNodes = MAX_NODES.exported }: ExportOptions,
): Derivation {
  try {
    return session.timed(() => forest.derivation(choice, maxNodes));
  } catch (thrown) {
    if (!isLimit(thrown)) throw thrown;
    throw new ZipwoodError("limit", `Not exported (see --max-nodes): ${thrown.message}`);
  }
}

/** One derivation or, as DOT, all of them. */
export async function exportParse(
  session: Session,
  query: ParseQuery,
  format: FigureFormat | "brackets",
  choose: (summary: ForestSummary) => Choice,
  options: ExportOptions,
): Promise<number> {
  const { forest, summary } = acceptingForest(session, query);
  const { block } = summary;
  if (format === "dot") {
    return deliver(await forestGraph(session, block, (ids, limit) => forest.nodes(ids, limit), options), options);
  }
  if (format === "tikz") requireOrigins(session.block(block));
  const derivation = derivationOf(session, forest, choose(summary), options);
  const text = {
    brackets: () => write.treeAsBrackets(derivation),
    latex: () => write.treeAsLatex(derivation, options),
    tikz: () => write.originsAsTikz([write.originGraphOf(derivation)], options),
  }[format]();
  return deliver({ block, text }, options);
}

function requireOrigins({ name, origins }: BlockInfo): void {
  if (origins) return;
  const reason = "only an sst and a uni-lexicalized transduction have them";
  throw new ZipwoodError("input", `${name} has no origin graphs to draw: ${reason}.`);
}

/** Each distinct origin graph of the shortest translations. */
export function exportOrigins(
  session: Session,
  tapes: ParseQuery,
  options: ExportOptions & { limit: number },
): Promise<number> {
  const block = options.block ?? session.checked.blocks.find(({ origins }) => origins)?.name;
  const { forest, summary } = acceptingForest(session, { ...tapes, block });
  requireOrigins(session.block(summary.block));
  const translations = session.timed(() => forest.translations(Math.max(1, options.limit)));
  const whole = translations.complete && translations.outputs.every(({ originsComplete }) => originsComplete !== false);
  const text = write.originsAsTikz(write.originGraphsOf(summary, translations), options);
  const notes = whole ? [] : ["There are more origin graphs than these. --limit raises the limit."];
  return deliver({ block: summary.block, text, notes }, options);
}

export async function exportTransfer(session: Session, query: TransferQuery, options: TransferExport): Promise<number> {
  const { side } = options;
  const transfer = session.timed(() => session.document.transfer(query));
  const summary = session.timed(() => transfer.summary());
  if (summary[side].derivations === "0") throw new ZipwoodError("input", `The ${side} has no reading to export.`);
  const name = side === "source" ? summary.source.block : summary.rules;
  return deliver(await forestGraph(session, name, (ids, limit) => transfer.nodes(side, ids, limit), options), options);
}
