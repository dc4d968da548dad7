/** The elements that the user has required or forbidden, and the way back through those choices. */
import type { Side } from "../../../engine/js/types.js";
import { type Selection, selection } from "./workspace.js";

export type Constraint = "require" | "forbid";

export interface ElementRef {
  side: Side;
  /** "mod(2,7)" */
  text: string;
}

export interface Condition extends ElementRef {
  constraint: Constraint;
}

const LISTS = [
  { name: "require", side: "source", constraint: "require" },
  { name: "forbid", side: "source", constraint: "forbid" },
  { name: "requireTarget", side: "target", constraint: "require" },
  { name: "forbidTarget", side: "target", constraint: "forbid" },
] as const;

/** Conditions as a selection and a query hold them. */
type Lists = Pick<Selection, (typeof LISTS)[number]["name"]>;

export function conditionsOf(lists: Lists): Condition[] {
  return LISTS.flatMap(({ name, side, constraint }) => (lists[name] ?? []).map((text) => ({ side, text, constraint })));
}

export function listsOf(conditions: Condition[]): Lists {
  const lists: Lists = {};
  for (const { name, side, constraint } of LISTS) {
    lists[name] = conditions.flatMap((each) => (each.side === side && each.constraint === constraint ? each.text : []));
  }
  return lists;
}

export function isSame(a: ElementRef, b?: ElementRef): boolean {
  return a.side === b?.side && a.text === b.text;
}

/** What each change replaced, by the `require` list that it made. A selection that starts afresh so has no past. */
const replaced = new WeakMap<string[], Lists>();

export function setConditions(conditions: Condition[]): void {
  const { require, forbid, requireTarget, forbidTarget } = selection.value;
  const lists = listsOf(conditions);
  if (lists.require) replaced.set(lists.require, { require, forbid, requireTarget, forbidTarget });
  selection.value = { ...selection.value, ...lists };
}

/** Without a constraint, frees the element. */
export function constrain({ side, text }: ElementRef, constraint?: Constraint): void {
  const now = conditionsOf(selection.value);
  // A second click may come before the result of the first.
  if (now.find((each) => isSame(each, { side, text }))?.constraint === constraint) return;
  const others = now.filter((each) => !isSame(each, { side, text }));
  setConditions(constraint ? [...others, { side, text, constraint }] : others);
}

export function canUndo(): boolean {
  return replaced.has(selection.value.require ?? []);
}

export function undo(): void {
  if (canUndo()) selection.value = { ...selection.value, ...replaced.get(selection.value.require ?? []) };
}
