/** The paper's passes as text: what each one adds and removes, and by which steps. */
import type { Pass, PassDefinition, PassesSummary, PassNonterminal, PassRule } from "../../types.js";
import { counted, printable, table, weightText } from "./text.js";

const KEY = `(A)_op is what the operator op makes of A: Rn applies the group of pass n, ¬a keeps the readings without a,
and λ → ρ applies one rule. A^n is its name after pass n. A prime marks an element of the target.
Steps: (1) the group goes down to one child  (2) the group splits  (3) ¬a goes down to one child
       (4) a rule goes down to one child     (5) a rule fires`;

function sideText({ symbols, logWeight }: PassRule, nonterminals: PassNonterminal[]): string {
  const texts = symbols.map((symbol) => {
    if ("nonterminal" in symbol) return nonterminals[symbol.nonterminal]?.name;
    return "source" in symbol ? symbol.source : `${symbol.target}′`;
  });
  return (texts.join(" ") || "ε") + (logWeight === undefined ? "" : ` [${weightText(logWeight)}]`);
}

export function showGrammar(title: string, nonterminals: PassNonterminal[]): string {
  const lines = nonterminals
    .filter(({ of }) => of === undefined)
    .map(({ name, rules }) => `  ${name} → ${rules.map((rule) => sideText(rule, nonterminals)).join(" | ") || "∅"}`);
  return [title, ...lines].map(printable).join("\n");
}

function definitionLines({ nonterminals, operators }: Pass, definition: PassDefinition): string[] {
  const made = nonterminals[definition.nonterminal];
  const old = nonterminals[made?.of ?? -1];
  if (!made || !old) return [];
  const rewrites = definition.rewrites.map(({ from, operator, steps, result }) => {
    const fired = steps.map((step) => `(${step})`).join("");
    const branch = operator === made.operator ? "" : `   by ${operators[operator]?.text}`;
    const [before, after] = [old.rules[from], made.rules[result ?? -1]];
    const outcome = after
      ? `+ ${sideText(after, nonterminals)}`
      : `  nothing of ${before && sideText(before, nonterminals)}`;
    return `    ${fired.padEnd(6)} ${outcome}${branch}`;
  });
  const requests = definition.requests.map((id) => nonterminals[id]?.name);
  return [
    `  ${made.name} →`,
    ...rewrites,
    ...(requests.length > 0 ? [`    Onto the agenda: ${requests.join(", ")}`] : []),
  ];
}

function reductionLines({ nonterminals }: Pass): string[] {
  const named = (why: string): string[] =>
    nonterminals.filter(({ useless }) => useless === why).map(({ name }) => name);
  const rules = nonterminals.flatMap(({ name, rules, useless }) =>
    rules.filter((rule) => rule.useless && !useless).map((rule) => `${name} → ${sideText(rule, nonterminals)}`),
  );
  const renamings = nonterminals.flatMap(({ name, renamed }) => (renamed ? `${renamed} = ${name}` : []));
  const lists = {
    "Removed as unproductive": [...named("unproductive"), ...rules],
    "Removed as unreachable": named("unreachable"),
    Renamed: renamings,
  };
  return Object.entries(lists).flatMap(([title, items]) => (items.length > 0 ? `  ${title}: ${items.join(", ")}` : []));
}

export function showPass(summary: PassesSummary, index: number, pass: Pass): string {
  const { size, derivations = "0" } = summary.passes[index] ?? {};
  const group = pass.group.map((id) => `    ${pass.operators[id]?.text}`);
  return [
    `Pass ${index + 1} of ${summary.order.length}: ${pass.element}`,
    group.length > 0
      ? `  Group R${index + 1}:`
      : `  Group R${index + 1} is empty, so only the readings without ${pass.element} stay.`,
    ...group,
    ...pass.definitions.flatMap((definition) => definitionLines(pass, definition)),
    ...reductionLines(pass),
    `  Now ${counted(derivations, "derivation")}, size ${size}.`,
  ]
    .map(printable)
    .join("\n");
}

export function showOpening(first: Pass): string {
  return `${KEY}\n\n${showGrammar("Source", first.nonterminals)}`;
}

export function showMeasures({ source, target }: PassesSummary): string {
  return table([
    ["", "Derivations", "Size"],
    ["Source", source.derivations, String(source.size)],
    ...(target ? [["Target", target.derivations, String(target.size)]] : []),
  ]);
}
