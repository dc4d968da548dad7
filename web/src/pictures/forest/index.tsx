import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ForestAlternative, ForestNode } from "../../../../engine/js/types.js";
import { Loaded } from "../../ui/async.js";
import { Controls, Segmented } from "../../ui/figure.js";
import { isLit, pointed, type RuleRef, type WordRef } from "../../ui/highlight.js";
import type { PictureProps } from "../contract.js";
import { usePointing, wordsIn } from "../graphs/pointing.js";
import { type Explored, useExplorer } from "./explorer.js";
import { ForestGraph, type Linking } from "./graph.js";
import { GrammarText } from "./text.js";

interface Subject {
  node: ForestNode;
  alternative?: ForestAlternative;
}

function covers(node: ForestNode | undefined, { tape, position }: WordRef): boolean {
  return node?.covers.some((range) => range.tape === tape && range.from <= position && position < range.to) ?? false;
}

function captionOf({ scene }: Explored): string {
  const spans = scene.cards.some(({ shown }) => shown.node.covers.length > 0);
  const cycles = scene.edges.some(({ back }) => back);
  return [
    `Each rounded node has its ${spans ? "span and its " : ""}number of derivations.`,
    "A derivation takes one box under a node, and all the children of that box.",
    cycles ? "A dashed arrow closes a cycle." : "",
  ].join(" ");
}

function LinkedGraph({ explored, block, rules }: PictureProps & { explored: Explored }): JSX.Element {
  const rulesOf = (alternatives: ForestAlternative[]): RuleRef[] =>
    alternatives.flatMap(({ rule }) => (rule === undefined ? [] : [{ block: block.name, rule }]));
  const { subject, link } = usePointing<Subject>(explored.scene, ({ node, alternative }) => ({
    rules: rulesOf(alternative ? [alternative] : node.alternatives),
    words: wordsIn(node.covers),
  }));
  const writes = (node: ForestNode, { items }: ForestAlternative, word: WordRef): boolean =>
    covers(node, word) &&
    items.some((item) => "word" in item) &&
    !items.some((item) => "node" in item && covers(explored.nodes.get(item.node), word));
  const closed = new Set(explored.scene.cards.flatMap(({ shown }) => (shown.alternatives.length ? [] : shown.node)));

  const lit = (node: ForestNode, alternative?: ForestAlternative): boolean => {
    if (subject) return subject.node === node && subject.alternative === alternative;
    const words = pointed.value?.words ?? [];
    if (!alternative) return closed.has(node) && words.some((word) => covers(node, word));
    if (words.length > 0 && node.covers.length > 0) return words.some((word) => writes(node, alternative, word));
    return isLit({ rules: rulesOf([alternative]) });
  };
  const linking: Linking = {
    link: (node, alternative) => link({ node, alternative }, lit(node, alternative)),
    explain: ({ rule }) => (rule === undefined || !rules[rule] ? "" : `By the rule on line ${rules[rule].span.line}.`),
  };
  return <ForestGraph label="Forest" explored={explored} linking={linking} caption={captionOf(explored)} />;
}

function Graph(props: PictureProps): JSX.Element {
  const data = useExplorer(props.forest, (ids, limit) => props.forest.nodes(ids, limit), false);
  return <Loaded data={data}>{(explored) => <LinkedGraph {...props} explored={explored} />}</Loaded>;
}

const VIEWS = [
  { value: "graph", label: "Graph" },
  { value: "text", label: "Grammar text" },
];

export default function ForestPicture(props: PictureProps): JSX.Element {
  const { forest } = props;
  const [view, setView] = useState("graph");
  return (
    <>
      {view === "graph" ? (
        <Graph {...props} />
      ) : (
        <GrammarText label="The forest as a grammar" forest={forest} load={(limit) => forest.text(limit)} />
      )}
      <Controls>
        <Segmented label="View of the forest" options={VIEWS} value={view} onChange={setView} />
      </Controls>
    </>
  );
}
