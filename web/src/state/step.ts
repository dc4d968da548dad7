import { useLayoutEffect, useState } from "preact/hooks";
import { generation, setSetting, settings } from "./workspace.js";

/**
 * The step on show. Whenever `run` changes it goes back to `initial`. While it is on show, links and drafts carry it
 * under `name`, which must differ between two calls in one picture.
 */
export function useStep(run: unknown, steps: number, initial = 0, name = "step"): [number, (step: number) => void] {
  const [state, setState] = useState(() => {
    const kept = settings.peek()[name];
    return { run, step: typeof kept === "number" && kept >= 0 ? Math.floor(kept) : initial };
  });
  const [opened] = useState(generation.peek());
  const step = Math.min(state.run === run ? state.step : initial, steps);
  // The next document has its settings before the last one's picture is gone.
  const carry = (value?: number): void => {
    if (generation.peek() === opened) setSetting(name, value);
  };
  useLayoutEffect(() => carry(step === initial ? undefined : step), [step, initial]);
  useLayoutEffect(() => carry, []);
  return [step, (next) => setState({ run, step: next })];
}
