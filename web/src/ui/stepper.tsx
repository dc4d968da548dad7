import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { formatCount } from "./format.js";
import { IconButton } from "./icon.js";

interface StepperProps {
  /** From 0, before the first step, to `steps`. */
  step: number;
  steps: number;
  onStep(step: number): void;
  /** Milliseconds from one step to the next while playing. By default, long runs go faster. */
  interval?: number;
}

const TAKES_KEYS = "input, textarea, select, [contenteditable], [role=tab], [role=menu], [role=separator], dialog";

/** Step, scrub and play. The arrow keys, Home, End and the space bar work wherever nothing else takes them. */
export function Stepper({ step, steps, onStep, interval }: StepperProps): JSX.Element {
  const [playing, setPlaying] = useState(false);
  const pause = interval ?? Math.max(60, Math.min(1000, 20_000 / steps));

  const go = (to: number): void => {
    setPlaying(false);
    onStep(Math.max(0, Math.min(steps, to)));
  };
  const toggle = (): void => {
    if (!playing && step >= steps) onStep(0);
    setPlaying(!playing && steps > 0);
  };
  const latest = useRef({ step, steps, onStep, go, toggle });
  latest.current = { step, steps, onStep, go, toggle };

  useEffect(() => {
    if (!playing) return;
    if (step >= steps) return setPlaying(false);
    const timer = setTimeout(() => latest.current.onStep(step + 1), step === 0 ? pause / 2 : pause);
    return () => clearTimeout(timer);
  }, [playing, step, steps, pause]);

  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const target = event.target as Element;
      if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || target.closest(TAKES_KEYS))
        return;
      const now = latest.current;
      const to = { ArrowLeft: now.step - 1, ArrowRight: now.step + 1, Home: 0, End: now.steps }[event.key];
      if (to !== undefined) now.go(to);
      else if (event.key === " " && !target.closest("button, a, summary, [role=button]")) now.toggle();
      else return;
      event.preventDefault();
    };
    document.addEventListener("keydown", onKey);
    return () => document.removeEventListener("keydown", onKey);
  }, []);

  const position = `step ${formatCount(step)} of ${formatCount(steps)}`;
  return (
    <fieldset class="stepper" aria-label="Steps">
      <IconButton icon="first" label="First step" disabled={step === 0} onClick={() => go(0)} />
      <IconButton icon="previous" label="Previous step" disabled={step === 0} onClick={() => go(step - 1)} />
      <IconButton
        icon={playing ? "pause" : "play"}
        label={playing ? "Pause" : "Play"}
        disabled={steps === 0}
        onClick={toggle}
      />
      <IconButton icon="next" label="Next step" disabled={step >= steps} onClick={() => go(step + 1)} />
      <IconButton icon="last" label="Last step" disabled={step >= steps} onClick={() => go(steps)} />
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={position}
        min={0}
        max={steps}
        value={step}
        onInput={(event) => go(event.currentTarget.valueAsNumber)}
      />
      <span class="stepper-position" aria-live={playing ? "off" : "polite"}>
        {position}
      </span>
    </fieldset>
  );
}
