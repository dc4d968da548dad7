import type { DerivationComponent, DerivationNode } from "../../../../engine/js/types.js";

/** How a rule's output orders what its input has: backwards, or in some other new order. */
export type Reordering = "inverted" | "reordered";

function childOrder({ pieces }: DerivationComponent): number[] {
  return pieces.flatMap((piece) => ("node" in piece ? [piece.node] : []));
}

/** -1 if all the words come before the one child, 1 if all come after it, and otherwise 0. */
function sideOfWords({ pieces }: DerivationComponent): number {
  const child = pieces.findIndex((piece) => "node" in piece);
  return Number(child === 0) - Number(child === pieces.length - 1);
}

/** In a `linear` block words change sides of the child as a matter of course, and that is not called inversion. */
export function reorderingOf({ components }: DerivationNode, linear: boolean): Reordering | undefined {
  const [input, output] = components;
  if (linear || !input || !output || components.length > 2 || input.tape === output.tape) return undefined;
  const [before, after] = [childOrder(input), childOrder(output)];
  const [inInput, inOutput] = [new Set(before), new Set(after)];
  if (inInput.size < before.length || inOutput.size < after.length) return undefined;
  const [read, written] = [before.filter((child) => inOutput.has(child)), after.filter((child) => inInput.has(child))];
  if (read.length === 1) return sideOfWords(input) * sideOfWords(output) < 0 ? "inverted" : undefined;
  if (read.every((child, i) => child === written[i])) return undefined;
  return read.every((child, i) => child === written.at(-1 - i)) ? "inverted" : "reordered";
}
