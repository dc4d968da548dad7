import type { JSX } from "preact";
import type { GraphElement, TransferredReading } from "../../../../engine/js/types.js";
import type { RuleTexts } from "../../state/reading.js";
import { useStep } from "../../state/step.js";
import { type Async, useAsync } from "../../ui/async.js";
import { Notice } from "../../ui/figure.js";
import { counted, formatCount } from "../../ui/format.js";
import { isLit, type LinkedProps } from "../../ui/highlight.js";
import { fontsVersion, textWidth } from "../../ui/measure.js";
import type { TransferProps } from "../contract.js";
import { at } from "../drawing/at.js";
import { usePointing } from "../drawing/pointing.js";
import { notation } from "../drawing/words.js";
import { layouts } from "../graphs/layouts.js";
import { pointedElement } from "../narrowing/pointed.js";
import { ReadingGraph } from "./reading-graph.js";
import { type ReadingScene, readingScene } from "./reading-scene.js";
import { RuleList } from "./rule-list.js";
import { Sides } from "./sides.js";

/** A reading with a larger covering is drawn this many rules at a time. */
const FIRINGS_A_PAGE = 60;

type Firing = TransferredReading["firings"][number];

export interface ShownReading {
  reading: TransferredReading;
  block: string;
  rules: RuleTexts;
  /** The index of the first of `firings` in the covering. */
  first: number;
  firings: Firing[];
  source: ReadingScene;
  target: ReadingScene;
  onFirst(first: number): void;
}

/** Loads nothing until it is `wanted`. */
export function useReading(props: TransferProps, wanted: boolean): Async<ShownReading | undefined> {
  const { transfer, choice, summary, ruleTexts } = props;
  const [asked, onFirst] = useStep(choice, Number.POSITIVE_INFINITY);
  return useAsync(async () => {
    if (!wanted) return undefined;
    const reading = await transfer.reading(choice);
    const first = asked < reading.firings.length ? asked : 0;
    const firings = reading.firings.slice(first, first + FIRINGS_A_PAGE);
    const draw = (side: "source" | "target"): Promise<ReadingScene> => {
      const indices = firings.flatMap((firing) => firing[side]).sort((a, b) => a - b);
      return readingScene(reading[side], indices, textWidth, layouts().labelled);
    };
    const [source, target, rules] = await Promise.all([
      draw("source"),
      draw("target"),
      ruleTexts(firings.map(({ rule }) => rule)),
    ]);
    return { reading, block: summary.rules, rules, first, firings, source, target, onFirst };
  }, [transfer, choice, asked, wanted, fontsVersion.value]);
}

function Paging({ reading, first, firings, onFirst }: ShownReading): JSX.Element | null {
  const [total, end] = [reading.firings.length, first + firings.length];
  if (firings.length === total) return null;
  return (
    <Notice>
      This covering applies a rule {counted(total, "time")}. Showing {formatCount(first + 1)} to {formatCount(end)}.{" "}
      <button type="button" class="link" disabled={first === 0} onClick={() => onFirst(first - FIRINGS_A_PAGE)}>
        Earlier
      </button>{" "}
      ·{" "}
      <button type="button" class="link" disabled={end === total} onClick={() => onFirst(end)}>
        Later
      </button>
    </Notice>
  );
}

function textOf(elements: GraphElement[], indices: number[]): string {
  return notation(indices.map((index) => at(elements, index).text).join(" ")) || "ε";
}

/** One source graph beside what it becomes, and the covering that takes one to the other. */
export function Reading({ shown }: { shown: ShownReading }): JSX.Element {
  const { reading, block, rules, firings } = shown;
  const { subject, link } = usePointing<Firing>(shown, ({ rule }) => ({ rules: [{ block, rule }] }));
  const uses = (firing: Firing, element = pointedElement.value): boolean =>
    element !== undefined && firing[element.side].some((i) => at(reading[element.side], i).text === element.text);
  const linkFiring = (firing: Firing): LinkedProps =>
    link(firing, subject ? subject === firing : uses(firing) || isLit({ rules: [{ block, rule: firing.rule }] }));
  const graph = (side: "source" | "target"): JSX.Element => {
    const byElement = new Map(firings.flatMap((firing, place) => firing[side].map((element) => [element, place])));
    return (
      <ReadingGraph
        label={`The ${side} graph`}
        scene={shown[side]}
        elements={reading[side]}
        tape={side === "source" ? 0 : 1}
        link={(element) => linkFiring(at(firings, byElement.get(element) ?? 0))}
      />
    );
  };
  const entries = firings.map((firing) => ({
    rule: firing.rule,
    text: (
      <>
        <i class="input">{textOf(reading.source, firing.source)}</i> →{" "}
        <i class="output">{textOf(reading.target, firing.target)}</i>
      </>
    ),
    title: notation(rules.get(firing.rule)),
    link: linkFiring(firing),
  }));
  return (
    <>
      <Paging {...shown} />
      <Sides source={graph("source")} target={graph("target")} />
      <RuleList
        label="The covering"
        heading="The covering: each source element is used by exactly one rule"
        entries={entries}
      />
    </>
  );
}
