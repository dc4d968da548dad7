import type { DerivationComponent, DerivationNode } from "../../../../engine/js/types.js";

/** How a rule's output orders what its input has: backwards, or in some other new order. */
export type Reordering = "inverted" | "reordered";

function childOrder({ pieces }: DerivationComponent): number[] {
  return pieces.flatMap((piece) => ("node" in piece ? [piece.node] : []));
}

/** With fewer than two children, only the angle brackets of `ruleText` can show that a rule is inverted. */
export function reorderingOf({ components }: DerivationNode, ruleText: string): Reordering | undefined {
  const [input, output] = components;
  if (!input || !output || components.length > 2 || input.tape === output.tape) return undefined;
  const [before, after] = [childOrder(input), childOrder(output)];
  const [inInput, inOutput] = [new Set(before), new Set(after)];
  if (inInput.size < before.length || inOutput.size < after.length) return undefined;
  const [read, written] = [before.filter((child) => inOutput.has(child)), after.filter((child) => inInput.has(child))];
  if (read.length < 2) return /^\S+\s*(->|→)\s*</.test(ruleText) ? "inverted" : undefined;
  if (read.every((child, i) => child === written[i])) return undefined;
  return read.every((child, i) => child === written.at(-1 - i)) ? "inverted" : "reordered";
}
