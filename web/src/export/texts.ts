/** The text formats that the menu offers for a block and for the picture on show. */
import type { LatexOptions } from "../../../engine/js/export/index.js";
import type { ExportOffer, ForestNode, Token } from "../../../engine/js/types.js";
import { ROLES } from "../engine/protocol.js";
import { shownOrigins } from "../pictures/origins/shown.js";
import type { Result } from "../state/result.js";
import { choice } from "../state/workspace.js";
import type { ExportProps } from "./button.js";

/** A larger tree or forest would hold the page up. */
const MAX_NODES = 10_000;

export interface Written {
  text: string;
  extension: string;
  notes?: string[];
}

export interface TextOffer {
  /** What is written, if the section's heading does not say. */
  subject: string;
  format: string;
  write(options: LatexOptions): Promise<Written>;
}

type Writers = typeof import("../../../engine/js/export/index.js");
type Write = (writers: Writers, options: LatexOptions) => string | Promise<string>;

const loadWriters = (): Promise<Writers> => import("../../../engine/js/export/index.js");

function offer(subject: string, format: string, write: Write): TextOffer {
  const extension = { DOT: "dot", brackets: "txt" }[format] ?? "tex";
  return {
    subject,
    format,
    write: async (options) => ({ text: await write(await loadWriters(), options), extension }),
  };
}

function forestOffer(subject: string, fetch: (ids: number[], limit: number) => Promise<ForestNode[]>): TextOffer {
  const write = async (): Promise<Written> => {
    const { collectForest, forestAsDot } = await loadWriters();
    const { nodes, complete } = await collectForest(fetch, MAX_NODES);
    const notes = complete ? [] : ["The forest is large, so only the part nearest its root is written."];
    return { text: forestAsDot(nodes, subject), extension: "dot", notes };
  };
  return { subject, format: "DOT", write };
}

function stateOffers({ reading, block }: ExportProps): TextOffer[] {
  const diagram = () => reading.document.diagram(block.name);
  return [
    offer("State diagram", "TikZ", async ({ diagramAsTikz }, options) => diagramAsTikz(await diagram(), options)),
    offer("State diagram", "DOT", async ({ diagramAsDot }) => diagramAsDot(await diagram(), block.name)),
  ];
}

export function pictureOffers(props: ExportProps, { parsed, transferred }: Result): TextOffer[] {
  const { name } = props.view;
  if (name === "States" || name === "Zipper" || name === "Registers") return stateOffers(props);
  const origins = shownOrigins.value;
  if (origins)
    return [offer("Origin graph", "TikZ", ({ originsAsTikz }, options) => originsAsTikz([origins], options))];
  if (transferred && props.view.needs === "transferred") {
    const { transfer, summary } = transferred;
    return (["source", "target"] as const)
      .filter((side) => summary[side].derivations !== "0")
      .map((side) =>
        forestOffer(side === "source" ? "Source forest" : "Target forest", (...args) => transfer.nodes(side, ...args)),
      );
  }
  if (!parsed?.summary.accepted) return [];
  const { forest } = parsed;
  if (name === "Forest") return [forestOffer("Forest", (ids, limit) => forest.nodes(ids, limit))];
  if (name !== "Derivation") return [];
  const derivation = () => forest.derivation(choice.value, MAX_NODES);
  return [
    offer("Tree", "LaTeX", async ({ treeAsLatex }, options) => treeAsLatex(await derivation(), options)),
    offer("Tree", "brackets", async ({ treeAsBrackets }) => treeAsBrackets(await derivation())),
  ];
}

function unpacked(packed: Uint32Array): Token[] {
  return Array.from({ length: packed.length / 3 }, (_, index) => {
    const [from = 0, to = 0, role = 0] = packed.subarray(3 * index, 3 * index + 3);
    return { from, to, role: ROLES[role] ?? "punctuation" };
  });
}

export function ruleOffers({ reading, block }: ExportProps, formats: ExportOffer[]): TextOffer[] {
  const { text, tokens, document } = reading;
  return [
    offer("Rules", "LaTeX", ({ rulesAsLatex }, options) => rulesAsLatex(text, unpacked(tokens), block.span, options)),
    ...formats
      .filter(({ obstacle }) => !obstacle)
      .map(({ format, title }) => ({
        subject: "Rules",
        format: title,
        write: () => document.exportAs(format, block.name),
      })),
  ];
}
