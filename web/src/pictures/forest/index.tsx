import type { JSX } from "preact";
import type { ForestAlternative, ForestNode } from "../../../../engine/js/types.js";
import { useSetting } from "../../state/workspace.js";
import { Loaded } from "../../ui/async.js";
import { Controls, Segmented } from "../../ui/figure.js";
import { isLit, pointed, type RuleRef, type WordRef } from "../../ui/highlight.js";
import type { PictureProps } from "../contract.js";
import { usePointing, wordsIn } from "../drawing/pointing.js";
import { notation } from "../drawing/words.js";
import { type Explored, useExplorer, useNearest } from "./explorer.js";
import { ForestGraph, type Linking } from "./graph.js";
import { GrammarText } from "./text.js";
import type { FetchNodes, ShownNode } from "./unfold.js";

const VIEWS = [
  { value: "graph", label: "Graph" },
  { value: "text", label: "Grammar text" },
];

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
    "All derivations at once: to make one, choose a box under the top node, and then under each of that box’s children.",
    spans
      ? "0–2 means the first two words, and a shaded number counts derivations."
      : "A shaded number counts derivations.",
    cycles ? "A dashed arrow closes a cycle." : "",
  ].join(" ");
}

/** A word lights the alternatives that write it, and the closed nodes that hide it. */
function useLinking({ block }: PictureProps, shown: ShownNode[], drawing?: Explored): Linking {
  const byId = new Map(shown.map((each) => [each.node.id, each]));
  const rulesOf = (alternatives: ForestAlternative[]): RuleRef[] =>
    alternatives.flatMap(({ rule }) => (rule === undefined ? [] : [{ block: block.name, rule }]));
  const { subject, link } = usePointing<Subject>(drawing, ({ node, alternative }) => ({
    rules: rulesOf(alternative ? [alternative] : node.alternatives),
    words: wordsIn(node.covers),
  }));
  const writes = (node: ForestNode, { items }: ForestAlternative, word: WordRef): boolean =>
    covers(node, word) &&
    items.some((item) => "word" in item) &&
    !items.some((item) => "node" in item && covers(byId.get(item.node)?.node, word));

  const lit = (node: ForestNode, alternative?: ForestAlternative): boolean => {
    if (subject) return subject.node === node && subject.alternative === alternative;
    const words = pointed.value?.words ?? [];
    if (!alternative) return byId.get(node.id)?.alternatives.length === 0 && words.some((word) => covers(node, word));
    if (words.length > 0 && node.covers.length > 0) return words.some((word) => writes(node, alternative, word));
    return isLit({ rules: rulesOf([alternative]) });
  };
  return {
    link: (node, alternative) => link({ node, alternative }, lit(node, alternative)),
    explain: ({ rule }) => {
      const text = rule === undefined ? undefined : drawing?.rules?.get(rule);
      return text ? `By ${notation(text)}` : "";
    },
  };
}

export default function ForestPicture(props: PictureProps): JSX.Element {
  const { block, forest, ruleTexts } = props;
  const [view, setView] = useSetting("forest", "graph", (kept) => kept === "text");
  const fetch: FetchNodes = (ids, limit) => forest.nodes(ids, limit);
  const explorer = useExplorer(forest, fetch, { unordered: block.kind === "packed", ruleTexts });
  const nearest = useNearest(forest, fetch, view === "text");
  const drawn = explorer.value?.scene.cards.map(({ shown }) => shown) ?? [];
  const linking = useLinking(props, view === "text" ? nearest : drawn, explorer.value);
  return (
    <>
      {view === "graph" ? (
        <Loaded data={explorer}>
          {(explored) => (
            <ForestGraph
              label="Forest graph"
              explored={explored}
              linking={linking}
              caption={captionOf(explored)}
              grows
            />
          )}
        </Loaded>
      ) : (
        <GrammarText
          label="The forest as a grammar"
          forest={forest}
          load={(limit) => forest.text(limit)}
          nodes={nearest.map(({ node }) => node)}
          linking={linking}
        />
      )}
      <Controls>
        <Segmented label="View of the forest" options={VIEWS} value={view} onChange={setView} />
      </Controls>
    </>
  );
}
