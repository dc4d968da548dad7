/** What to draw of a derivation: which nodes are open, and what lies along each tape under them. */

import type { Derivation, DerivationNode, DerivationPiece, Range } from "../../../../engine/js/types.js";
import { formatCount } from "../../ui/format.js";
import { at } from "../drawing/at.js";
import { phrase, shown, type Tape } from "../drawing/words.js";

/** A tree of up to this many branches, on all tapes together, is drawn whole; a larger one is folded down to `FOLDED_BRANCHES`. */
const WHOLE_BRANCHES = 240;
export const FOLDED_BRANCHES = 110;
const WHOLE_DEPTH = 40;
/** Tuples and second tapes take more height for each level. */
const FOLDED_DEPTH = { plain: 9, tall: 5 };
/** A longer right side shows only its two ends. */
const MAX_PIECES = 48;

/** The subtree under `root`. A node that is reached but not `open` is folded. */
export interface TreeWindow {
  root: number;
  open: Set<number>;
  whole: boolean;
}

export interface Leaf {
  /** `folded` stands for the words of a folded node, `elided` for the middle of a long rule, `gap` for words outside. */
  kind: "word" | "empty" | "folded" | "elided" | "deleted" | "gap";
  text: string;
  /** The node that it hangs from. Absent for a gap. */
  owner?: number;
  range?: Range;
}

export interface Outline {
  /** Parents before their children. */
  nodes: number[];
  leaves: Leaf[];
}

function branchesOf(node: DerivationNode): number {
  const pieces = node.components.reduce((sum, own) => sum + Math.min(Math.max(own.pieces.length, 1), MAX_PIECES), 0);
  return Math.max(pieces, Math.min(node.children.length, MAX_PIECES));
}

function openBreadthFirst(
  nodes: DerivationNode[],
  root: number,
  budget: number,
  depth: number,
): [Set<number>, boolean] {
  const open = new Set<number>();
  let whole = true;
  let level = [root];
  for (let reached = 0; level.length > 0; reached++) {
    const next: number[] = [];
    for (const id of level) {
      const cost = branchesOf(at(nodes, id));
      const foldingSavesNothing = at(nodes, id).children.length === 0 && cost <= at(nodes, id).components.length;
      if (id !== root && !foldingSavesNothing && (cost > budget || reached >= depth)) {
        whole = false;
        continue;
      }
      budget -= cost;
      open.add(id);
      for (const child of at(nodes, id).children) next.push(child);
    }
    level = next;
  }
  return [open, whole];
}

export function windowAt({ nodes }: Derivation, root: number, branches = FOLDED_BRANCHES): TreeWindow {
  const [open, whole] = openBreadthFirst(nodes, root, WHOLE_BRANCHES, WHOLE_DEPTH);
  const tall = [...open].some((id) => at(nodes, id).components.length > 1);
  const depth = tall ? FOLDED_DEPTH.tall : FOLDED_DEPTH.plain;
  return { root, whole, open: whole ? open : openBreadthFirst(nodes, root, branches, depth)[0] };
}

export function phraseOn({ tapes }: Derivation, tape: Tape, range: Range, eachEnd: number): string {
  return phrase((position) => at(at(tapes, tape), position).text, range, eachEnd);
}

/** The indices of a node's components that lie on the tape and are not deleted, from left to right. */
function liveComponents(node: DerivationNode, tape: Tape): number[] {
  return node.components
    .flatMap((component, index) => (component.tape === tape && component.range ? [{ index, ...component.range }] : []))
    .sort((a, b) => a.from - b.from || a.to - b.to)
    .map(({ index }) => index);
}

/** A leaf to write, a component to walk, or a subtree that puts nothing on the tape. */
type Task = Leaf | { node: number; component: number } | { deleted: number };

function tasksOfComponent(derivation: Derivation, owner: number, component: number): Task[] {
  const node = at(derivation.nodes, owner);
  const { tape, pieces, range } = at(node.components, component);
  const taskOf = (piece: DerivationPiece): Task => {
    if (!("word" in piece)) return piece;
    const text = shown(at(at(derivation.tapes, tape), piece.word).text);
    return { kind: "word", text, owner, range: { from: piece.word, to: piece.word + 1 } };
  };
  const tasks: Task[] = pieces.length === 0 ? [{ kind: "empty", text: "ε", owner, range }] : pieces.map(taskOf);
  if (component === liveComponents(node, tape)[0]) {
    for (const child of node.children) {
      if (liveComponents(at(derivation.nodes, child), tape).length === 0) tasks.push({ deleted: child });
    }
  }
  return withoutMiddle(tasks, owner);
}

function withoutMiddle(tasks: Task[], owner: number): Task[] {
  if (tasks.length <= MAX_PIECES) return tasks;
  const kept = MAX_PIECES / 8;
  const middle: Leaf = { kind: "elided", text: `${formatCount(tasks.length - 2 * kept)} more`, owner };
  return [...tasks.slice(0, kept), middle, ...tasks.slice(-kept)];
}

function rootTasks(derivation: Derivation, root: number, tape: Tape): Task[] {
  const live = liveComponents(at(derivation.nodes, root), tape);
  if (live.length === 0) return [{ deleted: root }];
  const { components } = at(derivation.nodes, root);
  return live.flatMap((component, place): Task[] => {
    const adjoins =
      place === 0 || at(components, at(live, place - 1)).range?.to === at(components, component).range?.from;
    return adjoins
      ? [{ node: root, component }]
      : [
          { kind: "gap", text: "⋯" },
          { node: root, component },
        ];
  });
}

export function outline(derivation: Derivation, { root, open }: TreeWindow, tape: Tape): Outline {
  const reached = new Set<number>();
  const leaves: Leaf[] = [];
  const stack = rootTasks(derivation, root, tape).reverse();
  for (let task = stack.pop(); task; task = stack.pop()) {
    if ("kind" in task) {
      leaves.push(task);
    } else if ("deleted" in task) {
      const owner = task.deleted;
      reached.add(owner);
      const below = open.has(owner) ? at(derivation.nodes, owner).children.map((deleted) => ({ deleted })) : [];
      if (below.length === 0) leaves.push({ kind: "deleted", text: "deleted", owner });
      stack.push(...withoutMiddle(below, owner).reverse());
    } else {
      reached.add(task.node);
      const range = at(at(derivation.nodes, task.node).components, task.component).range;
      if (open.has(task.node)) stack.push(...tasksOfComponent(derivation, task.node, task.component).reverse());
      else if (range)
        leaves.push({ kind: "folded", text: phraseOn(derivation, tape, range, 2), owner: task.node, range });
    }
  }
  return { nodes: [...reached].sort((a, b) => a - b), leaves };
}
