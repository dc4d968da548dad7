import { useEffect, useRef } from "preact/hooks";
import type { Range } from "../../../../engine/js/types.js";
import { type LinkedProps, pointed, type Target, unpoint, type WordRef } from "../../ui/highlight.js";

/** Of a longer stretch, only the two ends are lit. */
export const MAX_LIT_WORDS = 200;

/** The value of a `data-` attribute that is either there or not. */
export const flag = (on: boolean): "" | undefined => (on ? "" : undefined);

export function wordsIn(ranges: (Range & { tape: 0 | 1 })[]): WordRef[] {
  return ranges.flatMap(({ tape, from, to }) =>
    Array.from({ length: Math.min(to - from, MAX_LIT_WORDS) }, (_, i) => ({
      tape,
      position: i < MAX_LIT_WORDS / 2 || to - from <= MAX_LIT_WORDS ? from + i : to - MAX_LIT_WORDS + i,
    })),
  );
}

export interface Pointing<Subject> {
  /** What is pointed at, if it lies in this picture. */
  subject?: Subject;
  link(subject: Subject, lit: boolean): LinkedProps;
}

/**
 * The page knows only rules and words, which cannot tell two nodes over the same words apart. This points at them as
 * usual, and also remembers the very thing under the pointer, until the `drawing` changes.
 */
export function usePointing<Subject>(drawing: unknown, targetOf: (subject: Subject) => Target): Pointing<Subject> {
  const own = useRef<{ drawing: unknown; subject: Subject; target: Target } | undefined>(undefined);
  useEffect(
    () => () => {
      const last = own.current;
      if (last && last.drawing === drawing && last.target === pointed.peek()) unpoint();
    },
    [drawing],
  );
  const [last, now] = [own.current, pointed.value];
  return {
    subject: last && last.target === now && last.drawing === drawing ? last.subject : undefined,
    link(subject, lit) {
      const enter = (): void => {
        own.current = { drawing, subject, target: targetOf(subject) };
        pointed.value = own.current.target;
      };
      const props = { onPointerEnter: enter, onFocus: enter, onPointerLeave: unpoint, onBlur: unpoint };
      return { ...props, "data-lit": flag(lit) };
    },
  };
}
