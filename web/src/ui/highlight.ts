/** Linked highlighting: one thing is pointed at, and the editor, the words and the pictures light what belongs to it. */
import { signal } from "@preact/signals";

export interface RuleRef {
  block: string;
  rule: number;
}

export interface WordRef {
  tape: 0 | 1;
  /** Counted from 0. */
  position: number;
}

/** What a thing on the page stands for: a tree node, say, is its rule and the words that the rule wrote. */
export interface Target {
  rules?: RuleRef[];
  words?: WordRef[];
}

export const pointed = signal<Target | undefined>(undefined);

/**
 * Words tell two uses of a rule apart, so they decide where both sides have some; otherwise the rules do.
 * A component that calls this renders again when the pointer moves on, so keep its layout in `useMemo`.
 */
export function isLit({ rules = [], words = [] }: Target): boolean {
  const at = pointed.value;
  if (!at) return false;
  if (words.length > 0 && at.words?.length) {
    return at.words.some((a) => words.some((b) => a.tape === b.tape && a.position === b.position));
  }
  return at.rules?.some((a) => rules.some((b) => a.block === b.block && a.rule === b.rule)) ?? false;
}

export interface LinkedProps {
  "data-lit": "" | undefined;
  onPointerEnter(event?: Event): void;
  onPointerLeave(): void;
  onFocus(event?: Event): void;
  onBlur(): void;
}

let watcher: MutationObserver | undefined;

/** An element that is removed from under the pointer never reports that it was left. */
function unpointOnRemoval(element: Element, target: Target): void {
  watcher?.disconnect();
  watcher = new MutationObserver(() => {
    if (pointed.peek() !== target) watcher?.disconnect();
    else if (!element.isConnected) unpoint();
  });
  watcher.observe(document.body, { childList: true, subtree: true });
}

/** Spread on an element, which then points at `target` under hover and focus, and has `data-lit` while it is lit. */
export function linked(target: Target): LinkedProps {
  const enter = (event?: Event): void => {
    pointed.value = target;
    if (event?.currentTarget instanceof Element) unpointOnRemoval(event.currentTarget, target);
  };
  return {
    "data-lit": isLit(target) ? "" : undefined,
    onPointerEnter: enter,
    onPointerLeave: unpoint,
    onFocus: enter,
    onBlur: unpoint,
  };
}

export function unpoint(): void {
  pointed.value = undefined;
}
