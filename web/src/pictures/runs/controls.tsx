/** What the pictures of a machine's run have below them: its steps, and the other runs. */
import type { JSX } from "preact";
import type { BlockInfo, Count } from "../../../../engine/js/types.js";
import { Controls } from "../../ui/figure.js";
import { Pager } from "../../ui/pager.js";
import { Stepper } from "../../ui/stepper.js";
import type { Choosing } from "../contract.js";

/** The longest run that is asked of the engine. */
export const MAX_STEPS = 200_000;

interface RunControlsProps extends Choosing {
  block: BlockInfo;
  runs: Count;
  step: number;
  steps: number;
  onStep(step: number): void;
}

export function RunControls({ block, runs, step, steps, onStep, ...choosing }: RunControlsProps): JSX.Element {
  return (
    <Controls>
      <Stepper step={step} steps={steps} onStep={onStep} />
      <Pager count={runs} noun="run" weighted={block.properties.includes("weighted")} {...choosing} />
    </Controls>
  );
}
