import { useEffect, useRef, useState } from "preact/hooks";

/** A longer jump starts this many steps from its goal, so that it arrives as promptly as a single step does. */
const MAX_DISTANCE = 8;
/** Of the spring, in radians a second. */
const STIFFNESS = 13;
const AT_REST = 0.004;

export interface Glide {
  /** A fractional step. */
  at: number;
  /** In steps a second. */
  speed: number;
}

/** A critically damped spring: it never swings past a goal that stays put, and changes goal without a jolt. */
export function advance({ at, speed }: Glide, goal: number, seconds: number): Glide {
  const offset = Math.max(-MAX_DISTANCE, Math.min(MAX_DISTANCE, at - goal));
  const pull = speed + STIFFNESS * offset;
  const decay = Math.exp(-STIFFNESS * seconds);
  const next = { at: goal + (offset + pull * seconds) * decay, speed: (speed - STIFFNESS * pull * seconds) * decay };
  return Math.abs(next.at - goal) < AT_REST && Math.abs(next.speed) < 10 * AT_REST ? { at: goal, speed: 0 } : next;
}

/** Follows `goal` smoothly. It jumps when `run` changes, and for those who ask for less motion. */
export function useGlide(goal: number, run: unknown): Glide {
  const state = useRef({ run, glide: { at: goal, speed: 0 } });
  const [, redraw] = useState(0);
  if (state.current.run !== run || matchMedia("(prefers-reduced-motion: reduce)").matches) {
    state.current = { run, glide: { at: goal, speed: 0 } };
  }

  useEffect(() => {
    let before = performance.now();
    let frame = requestAnimationFrame(function tick(now) {
      const glide = advance(state.current.glide, goal, Math.max(0, now - before) / 1000);
      state.current.glide = glide;
      before = now;
      redraw(now);
      if (glide.at !== goal || glide.speed !== 0) frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [goal, run]);

  return state.current.glide;
}
