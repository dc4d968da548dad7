import type { JSX } from "preact";
import type { ForestAlternative, ForestNode, Side, TransferSummary } from "../../../../engine/js/types.js";
import type { RuleTexts } from "../../state/reading.js";
import { Loaded, useAsync } from "../../ui/async.js";
import { Notice } from "../../ui/figure.js";
import { counted, formatCount } from "../../ui/format.js";
import { isLit, linked, type RuleRef } from "../../ui/highlight.js";
import type { TransferProps } from "../contract.js";
import { usePointing } from "../drawing/pointing.js";
import { notation } from "../drawing/words.js";
import { firedIn } from "../forest/card.js";
import { useExplorer, useNearest } from "../forest/explorer.js";
import { ForestGraph, type Linking } from "../forest/graph.js";
import { GrammarText } from "../forest/text.js";
import type { FetchNodes, ShownNode } from "../forest/unfold.js";
import { pointedElement } from "../narrowing/pointed.js";
import { RuleList } from "./rule-list.js";
import { Sides } from "./sides.js";

const MAX_LISTED_RULES = 100;
const MAX_RULE_TEXT = 160;

interface Subject {
  side: Side;
  node: ForestNode;
  alternative?: ForestAlternative;
}

function notesOf({ source, target }: TransferSummary): Record<Side, string> {
  const note = ({ derivations, size }: TransferSummary["target"]): string =>
    `${counted(derivations, "derivation")}, size ${formatCount(size)}`;
  return { source: note(source), target: note(target) };
}

/** Ties each target node to the source node that it translates, and both to the rules that fire there. */
function useLinking(
  { source, summary, transfer }: TransferProps,
  targets: ShownNode[],
  rules?: RuleTexts,
): Record<Side, Linking> {
  const refs = (name: string, indices: number[]): RuleRef[] => indices.map((rule) => ({ block: name, rule }));
  const firedAt = new Map<number | undefined, number[]>();
  for (const { node } of targets)
    firedAt.set(node.source, [...(firedAt.get(node.source) ?? []), ...firedIn(node.alternatives)]);
  const rulesOf = ({ side, node, alternative }: Subject): RuleRef[] => {
    if (side === "target") return refs(summary.rules, alternative?.fired ?? firedIn(node.alternatives));
    const own = (alternative ? [alternative] : node.alternatives).flatMap(({ rule }) => rule ?? []);
    return [...refs(source.name, own), ...(alternative ? [] : refs(summary.rules, firedAt.get(node.id) ?? []))];
  };
  const { subject, link } = usePointing<Subject>(transfer, (pointedAt) => ({ rules: rulesOf(pointedAt) }));

  const lit = (candidate: Subject): boolean => {
    const { side, node, alternative } = candidate;
    const element = pointedElement.value;
    if (element !== undefined) {
      return (
        side === element.side &&
        (alternative?.items.some((item) => "word" in item && item.word === element.text) ?? false)
      );
    }
    if (!subject) {
      if (alternative) return isLit({ rules: rulesOf(candidate) });
      return side === "source" && isLit({ rules: refs(summary.rules, firedAt.get(node.id) ?? []) });
    }
    if (side === subject.side) return subject.node === node && subject.alternative === alternative;
    return !alternative && (side === "source" ? subject.node.source === node.id : node.source === subject.node.id);
  };
  const linking = (side: Side): Linking => ({
    link: (node, alternative) => link({ side, node, alternative }, lit({ side, node, alternative })),
    explain: ({ fired }) =>
      [...new Set(fired)].map((rule) => `Rule ${rule + 1}: ${notation(rules?.get(rule), MAX_RULE_TEXT)}.`).join(" "),
    tape: side === "source" ? 0 : 1,
  });
  return { source: linking("source"), target: linking("target") };
}

function FiredRules({ block, fired, rules }: { block: string; fired: number[]; rules: RuleTexts }): JSX.Element | null {
  if (fired.length === 0) return null;
  const entries = fired.slice(0, MAX_LISTED_RULES).map((rule) => ({
    rule,
    text: notation(rules.get(rule)?.replace(" -> ", " → "), MAX_RULE_TEXT),
    link: linked({ rules: [{ block, rule }] }),
  }));
  return (
    <>
      <RuleList label="Rules that fired" heading="Rules that fired in the part shown" entries={entries} />
      {fired.length > MAX_LISTED_RULES && <Notice>And {counted(fired.length - MAX_LISTED_RULES, "more rule")}.</Notice>}
    </>
  );
}

const NO_TARGET = (
  <Notice>
    The rules cover no source reading completely, so the target is empty. Add rules for the elements above.
  </Notice>
);

/** Needs a source with at least one derivation. */
export function Forests(props: TransferProps & { asText: boolean }): JSX.Element {
  const { transfer, summary, ruleTexts, asText } = props;
  const empty = summary.target.derivations === "0";
  const fetchOf =
    (side: Side): FetchNodes =>
    async (ids, limit) =>
      side === "target" && empty ? [] : transfer.nodes(side, ids, limit);
  const explorers = {
    source: useExplorer(transfer, fetchOf("source"), { unordered: true }),
    target: useExplorer(transfer, fetchOf("target"), { unordered: true }),
  };
  const nearest = {
    source: useNearest(transfer, fetchOf("source"), asText),
    target: useNearest(transfer, fetchOf("target"), asText),
  };
  const targets = asText ? nearest.target : (explorers.target.value?.scene.cards.map(({ shown }) => shown) ?? []);
  const fired = firedIn(targets.flatMap(({ alternatives }) => alternatives));
  const firing = useAsync(
    async () => ({ block: summary.rules, fired, rules: await ruleTexts(fired) }),
    [targets[0]?.node, fired.join()],
  );
  const linking = useLinking(props, targets, firing.value?.rules);
  const widths = { source: explorers.source.value?.scene.width, target: explorers.target.value?.scene.width };
  const draw = (side: Side): JSX.Element =>
    asText ? (
      <GrammarText
        label={`The ${side} as a grammar`}
        forest={transfer}
        load={(limit) => transfer.text(side, limit)}
        nodes={nearest[side].map(({ node }) => node)}
        linking={linking[side]}
      />
    ) : (
      <Loaded data={explorers[side]}>
        {(explored) => <ForestGraph label={`The ${side} forest`} explored={explored} linking={linking[side]} />}
      </Loaded>
    );
  return (
    <>
      <Sides
        source={draw("source")}
        target={empty ? NO_TARGET : draw("target")}
        notes={notesOf(summary)}
        widths={asText ? undefined : widths}
      />
      {!asText && (
        <p class="transfer-key">
          To make a reading, choose a box under the top node, and then under each of that box’s children. A shaded
          number counts the ways.
        </p>
      )}
      <div aria-busy={firing.loading}>{firing.value && <FiredRules {...firing.value} />}</div>
    </>
  );
}
