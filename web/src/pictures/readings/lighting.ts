/** What lights up with the element that is pointed at: its words, the rules that make it, and what they make it from. */
import { useEffect, useMemo } from "preact/hooks";
import type { Provenance, Side } from "../../../../engine/js/types.js";
import { useAsync } from "../../ui/async.js";
import { pointed, type Target, unpoint } from "../../ui/highlight.js";
import type { TransferProps } from "../contract.js";
import { pointedElement } from "../narrowing/pointed.js";
import { positionOf, type Standing, standingsOf } from "../narrowing/standing.js";
import type { Scene } from "./scene.js";

/** Up to this size of the target, all that is drawn is traced, so that source elements and rules light their results. */
const MAX_TRACED_SIZE = 20_000;

export interface Lighting {
  subject?: Standing;
  /** The ways in which the subject is made, or if it is in the source, used. */
  ways: Provenance[];
  lit: Record<Side, Set<string>>;
}

export function useLighting(props: TransferProps, scene: Scene): Lighting {
  const { transfer, summary } = props;
  const [element, target] = [pointedElement.value, pointed.value];
  const subject = element && standingsOf(props)[element.side].get(element.text);
  const rules = subject
    ? []
    : (target?.rules ?? []).flatMap(({ block, rule }) => (block === summary.rules ? rule : []));

  const traced = useMemo(() => new Map<string, Provenance[]>(), [transfer]);
  const wanted = subject?.side === "target" ? [subject.text] : [];
  if (summary.target.size <= MAX_TRACED_SIZE && (subject?.side === "source" || rules.length > 0)) {
    wanted.push(...scene.parts.flatMap(({ side, entry }) => (side === "target" ? entry.text : [])));
  }
  const { loading } = useAsync(async () => {
    for (const text of wanted) if (!traced.has(text)) traced.set(text, await transfer.provenance(text));
  }, [traced, wanted.join(" ")]);

  const found = wanted
    .flatMap((text) => traced.get(text) ?? [])
    .filter(
      (way) =>
        way.derivations !== "0" && (subject ? way[subject.side].includes(subject.text) : rules.includes(way.rule)),
    );
  const ways = [...new Map(found.map((way) => [JSON.stringify([way.rule, way.source, way.target]), way])).values()];

  useEffect(() => {
    if (!subject) return;
    const own: Target = {
      rules: ways.map(({ rule }) => ({ block: summary.rules, rule })),
      words: subject.arguments
        .flatMap((node) => positionOf(node, summary.words) ?? [])
        .map((position) => ({ tape: 0, position })),
    };
    pointed.value = own;
    return () => {
      if (pointed.peek() === own) unpoint();
    };
  }, [subject, loading]);

  const litOn = (side: Side): Set<string> =>
    new Set(side === subject?.side ? [subject.text] : ways.flatMap((way) => way[side]));
  return { subject, ways: subject ? ways : [], lit: { source: litOn("source"), target: litOn("target") } };
}
