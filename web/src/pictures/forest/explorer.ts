import { useMemo, useState } from "preact/hooks";
import type { ForestNode } from "../../../../engine/js/types.js";
import type { RuleTexts } from "../../state/reading.js";
import type { FindRuleTexts } from "../../state/result.js";
import { type Async, useAsync } from "../../ui/async.js";
import { fontsVersion, textWidth } from "../../ui/measure.js";
import type { Point } from "../drawing/geometry.js";
import { layouts } from "../graphs/layouts.js";
import { type ForestScene, forestScene } from "./scene.js";
import {
  cached,
  type FetchNodes,
  nearest,
  openingView,
  type ShownNode,
  unfold,
  type View,
  withLimit,
} from "./unfold.js";

export interface Explored {
  scene: ForestScene;
  nodes: Map<number, ForestNode>;
  /** Of the alternatives that are drawn, if the explorer was given a way to find them. */
  rules?: RuleTexts;
  root: number;
  /** Whether the picture has no room left. */
  full: boolean;
  /** The node that was last opened or closed. */
  anchor: Point;
  /** Shows that many alternatives of a node. */
  onLimit(id: number, limit: number): void;
  /** Goes back to the view before the last change of root. Absent at the forest's own root. */
  onBack?(): void;
}

/** A view, and those that it took the place of. */
interface Trail {
  view: View;
  before?: Trail;
}

interface Request {
  fetch: FetchNodes;
  trail: Trail;
  change?: { id: number; limit: number };
}

async function follow(fetch: FetchNodes, request?: Request): Promise<Trail> {
  if (!request) return { view: await openingView(fetch, 0) };
  const { trail, change } = request;
  if (!change) return trail;
  const view = await withLimit(fetch, trail.view, change.id, change.limit);
  return { view, before: view.root === trail.view.root ? trail.before : trail };
}

/** Opens the forest that `forest` names, and keeps track of what the user opens and closes in it. */
export function useExplorer(
  forest: unknown,
  fetchNodes: FetchNodes,
  { unordered, ruleTexts }: { unordered: boolean; ruleTexts?: FindRuleTexts },
): Async<Explored> {
  const fetch = useMemo(() => cached(fetchNodes), [forest]);
  const [latest, setRequest] = useState<Request>();
  const request = latest?.fetch === fetch ? latest : undefined;
  return useAsync(async (): Promise<Explored> => {
    const trail = await follow(fetch, request);
    const unfolded = await unfold(fetch, trail.view);
    const drawn = unfolded.nodes.flatMap(({ alternatives }) => alternatives);
    const rules = await ruleTexts?.(drawn.flatMap(({ rule }) => rule ?? []));
    const scene = await forestScene(unfolded, { unordered, rules, measure: textWidth }, layouts().layered);
    const card = scene.cards.find(({ shown }) => shown.node.id === (request?.change?.id ?? trail.view.root));
    const { before } = trail;
    return {
      scene,
      rules,
      nodes: new Map(unfolded.nodes.map(({ node }) => [node.id, node])),
      root: trail.view.root,
      full: unfolded.cut,
      anchor: card ? { x: card.x + card.width / 2, y: card.y } : { x: 0, y: 0 },
      onLimit: (id, limit) => setRequest({ fetch, trail, change: { id, limit } }),
      onBack: before && (() => setRequest({ fetch, trail: before })),
    };
  }, [fetch, request, fontsVersion.value]);
}

/** The nodes nearest the root, once they are `wanted` and have arrived. */
export function useNearest(forest: unknown, fetch: FetchNodes, wanted: boolean): ShownNode[] {
  const { value, loading } = useAsync(async () => (wanted ? nearest(fetch) : []), [forest, wanted]);
  return loading ? [] : (value ?? []);
}
