/** A derivation as an indented tree. */
import type { Derivation, DerivationNode, RuleInfo } from "../../types.js";
import { abridged, printable, table } from "./text.js";

interface Line<Item> {
  branch: string;
  item: Item;
}

/** The items in preorder, each with the branches drawn to its left. */
function outline<Item>(root: Item, childrenOf: (item: Item) => Item[]): Line<Item>[] {
  const lines: Line<Item>[] = [];
  const stack = [{ item: root, branch: "", indent: "" }];
  for (let top = stack.pop(); top; top = stack.pop()) {
    lines.push(top);
    for (const [fromEnd, item] of childrenOf(top.item).reverse().entries()) {
      const last = fromEnd === 0;
      stack.push({ item, branch: top.indent + (last ? "└─ " : "├─ "), indent: top.indent + (last ? "   " : "│  ") });
    }
  }
  return lines;
}

/** Words are leaves. A node over words alone keeps them on its line. */
function phraseTree(root: DerivationNode, { nodes, tapes }: Derivation): string {
  type Item = DerivationNode | string;
  const partsOf = (node: DerivationNode): Item[] =>
    (node.components[0]?.pieces ?? []).flatMap<Item>(
      (piece) => ("word" in piece ? tapes[0]?.[piece.word]?.text : nodes[piece.node]) ?? [],
    );
  const label = (item: Item): string => {
    if (typeof item === "string") return item;
    return item.children.length > 0 ? item.symbol : `${item.symbol} ─ ${partsOf(item).join(" ") || "ε"}`;
  };
  return outline<Item>(root, (item) => (typeof item === "string" || item.children.length === 0 ? [] : partsOf(item)))
    .map(({ branch, item }) => branch + printable(label(item)))
    .join("\n");
}

/** With several components the words cannot hang in order, so each node is listed with what it yields. */
function tupleTree(root: DerivationNode, { nodes, tapes }: Derivation, rules: RuleInfo[]): string {
  const words = tapes.map((tape) => tape.map((word) => word.text));
  const yieldOn = (node: DerivationNode, tape: number): string =>
    node.components
      .filter((component) => component.tape === tape)
      .map(({ range }) => (range ? abridged(words[tape]?.slice(range.from, range.to) ?? []) : "(deleted)"))
      .join(", ");
  const rows = outline(root, (node) => node.children.flatMap((child) => nodes[child] ?? [])).map(({ branch, item }) => [
    branch + item.symbol,
    ...tapes.map((_, tape) => yieldOn(item, tape)),
    rules[item.rule]?.text ?? "",
  ]);
  return table([["Node", ...(tapes.length > 1 ? ["Input", "Output"] : ["Yield"]), "Rule"], ...rows]);
}

export function showDerivation(derivation: Derivation, rules: RuleInfo[]): string {
  const [root] = derivation.nodes;
  if (!root) return "";
  const contextFree = derivation.nodes.every(({ components }) => components.length === 1 && components[0]?.range);
  return contextFree ? phraseTree(root, derivation) : tupleTree(root, derivation, rules);
}
