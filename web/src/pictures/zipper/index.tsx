/** The Zipper tab: a run of a linear block, as folded tapes, on its state diagram, and as a list of configurations. */

import { Fragment, type JSX } from "preact";
import type { BlockInfo, Count, StateDiagram, ZipperRun } from "../../../../engine/js/types.js";
import { useStep } from "../../state/step.js";
import { Loaded, useAsync } from "../../ui/async.js";
import { Notice } from "../../ui/figure.js";
import type { Choosing, PictureProps } from "../contract.js";
import { TAPE_NAMES } from "../drawing/words.js";
import { MAX_STEPS, RunControls } from "../runs/controls.js";
import { Length, StepList } from "../runs/step-list.js";
import { BESIDE, Diagram } from "../states/diagram.js";
import { labelKey } from "../states/labels.js";
import { nameOf } from "../states/sketch.js";
import { Needed } from "./needed.js";
import { describeStep, PHRASE_END, phraseOf, targetOf } from "./steps.js";
import { Tapes } from "./tapes.js";
import { sizeOf, unreadAt } from "./track.js";
import "./zipper.css";

interface Shown {
  block: BlockInfo;
  diagram: StateDiagram;
  run: ZipperRun;
  runs: Count;
  given: number[];
}

function Configuration({ diagram, run, step }: { diagram: StateDiagram; run: ZipperRun; step: number }): JSX.Element {
  return (
    <>
      ⟨<i>{nameOf(diagram, run.configurations[step]?.state ?? 0)}</i>
      {run.tapes.map((words, tape) => (
        <Fragment key={tape}>
          , <span class={TAPE_NAMES[tape]}>{phraseOf(words, unreadAt(run, step, tape))}</span>
          {sizeOf(unreadAt(run, step, tape)) > 2 * PHRASE_END + 1 && (
            <Length words={sizeOf(unreadAt(run, step, tape))} />
          )}
        </Fragment>
      ))}
      ⟩
    </>
  );
}

function opening({ tapes }: ZipperRun): string {
  return `${tapes.length > 1 ? "Each string is" : "The string is"} folded so that its two ends meet at the top. Press play to zip it up.`;
}

function Run({ block, diagram, run, runs, given, ...choosing }: Shown & Choosing): JSX.Element {
  const steps = run.configurations.length - 1;
  const [step, setStep] = useStep(run, steps, run.accepted ? 0 : steps);
  const now = run.configurations[step];
  if (!now) return <Notice>There is no run to show. Add a rule, or pick an input from the Strings tab.</Notice>;
  const live = { state: now.state, rule: now.rule, from: run.configurations[step - 1]?.state };
  // One tape leaves room for its configurations under the diagram.
  const beside = run.tapes.length === 1;
  const list = (
    <StepList
      accepted={run.accepted}
      title={`Configurations ⟨state, ${run.tapes.map((_, tape) => `unread ${TAPE_NAMES[tape]}`).join(", ")}⟩`}
      step={step}
      steps={steps}
      onStep={setStep}
      targetOf={(i) => targetOf(block.name, run, i)}
    >
      {(i) => <Configuration diagram={diagram} run={run} step={i} />}
    </StepList>
  );
  return (
    <>
      <div class="zipper">
        <Tapes block={block.name} run={run} step={step} onStep={setStep} />
        <div class="zipper-side">
          <Diagram
            block={block}
            diagram={diagram}
            live={live}
            liveWords={targetOf(block.name, run, step).words}
            capacity={BESIDE}
            height={beside ? 200 : 330}
          />
          {beside && list}
        </div>
      </div>
      {run.accepted && (
        <p class="zipper-caption">{step === 0 ? `${opening(run)}\n${labelKey(block)}` : describeStep(run, step)}</p>
      )}
      {!run.accepted && given.length > 0 && (
        <Needed
          block={block.name}
          run={run}
          state={nameOf(diagram, run.configurations[steps]?.state ?? 0)}
          given={given}
        />
      )}
      {!beside && list}
      <RunControls block={block} runs={runs} step={step} steps={steps} onStep={setStep} {...choosing} />
    </>
  );
}

export default function ZipperPicture({
  block,
  document,
  forest,
  summary,
  choice,
  onChoice,
}: PictureProps): JSX.Element {
  const data = useAsync(async (): Promise<Shown> => {
    const [diagram, run] = await Promise.all([document.diagram(block.name), forest.zipperRun(choice, MAX_STEPS)]);
    const given = TAPE_NAMES.flatMap((name, tape) => (summary[name] ? [tape] : []));
    return { block, diagram, run, runs: summary.derivations, given };
  }, [forest, choice]);
  return <Loaded data={data}>{(shown) => <Run {...shown} choice={choice} onChoice={onChoice} />}</Loaded>;
}
