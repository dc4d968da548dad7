/** The Registers tab: a run of a streaming transducer, a step at a time. */

import { Fragment, type JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { BlockInfo, Count, RegisterRun, StateDiagram } from "../../../../engine/js/types.js";
import { useStep } from "../../state/step.js";
import { Loaded, useAsync } from "../../ui/async.js";
import { Figure, Notice } from "../../ui/figure.js";
import { counted, formatCount } from "../../ui/format.js";
import { fontsVersion, useWidth } from "../../ui/measure.js";
import type { Choosing, PictureProps } from "../contract.js";
import { shown } from "../drawing/words.js";
import { MAX_STEPS, RunControls } from "../runs/controls.js";
import { Length, StepList } from "../runs/step-list.js";
import { BESIDE, Diagram } from "../states/diagram.js";
import { nameOf } from "../states/sketch.js";
import { Assignment, naturalWidth } from "./assignment.js";
import { lengthOf, registersShown } from "./flow.js";
import { InputTape } from "./input.js";
import { spell, targetsOf } from "./words.js";
import "./registers.css";

interface Shown {
  block: BlockInfo;
  diagram: StateDiagram;
  run: RegisterRun;
  runs: Count;
}

function Caption({ run, step }: { run: RegisterRun; step: number }): JSX.Element {
  const output = run.steps[step]?.contents[run.outputRegister];
  if (step < run.steps.length - 1) {
    if (step === 0) return <>Step forward: each word that is read rebuilds the registers from their old contents.</>;
    return <>The number under a word is its origin: the input position at which it was written.</>;
  }
  if (!run.accepted)
    return (
      <span class="registers-stuck">
        This run got furthest: it reads {formatCount(step)} of {counted(run.input.length, "word")}.
      </span>
    );
  return (
    <>
      The input ends in a final state, so the output is <span class="output">{spell(run, output)}</span>
      {output && lengthOf(output) > 13 && ` (${counted(lengthOf(output), "word")})`}.
    </>
  );
}

function Configuration({ diagram, run, step }: { diagram: StateDiagram; run: RegisterRun; step: number }): JSX.Element {
  const { state = 0, contents = [] } = run.steps[step] ?? {};
  return (
    <>
      {step === 0
        ? "start in "
        : [
            "read ",
            <span key="word" class="input">
              {shown(run.input[step - 1])}
            </span>,
            ", go to ",
          ]}
      <i>{nameOf(diagram, state)}</i>
      {registersShown(run).map((register) => (
        <Fragment key={register}>
          {register === 0 ? ": " : ", "}
          <i class="variable">{shown(run.registers[register])}</i> ={" "}
          <span class="output">{spell(run, contents[register], 4)}</span>
          {contents[register] && lengthOf(contents[register]) > 9 && <Length words={lengthOf(contents[register])} />}
        </Fragment>
      ))}
    </>
  );
}

function Run({ block, diagram, run, runs, ...choosing }: Shown & Choosing): JSX.Element {
  const steps = run.steps.length - 1;
  const [step, setStep] = useStep(run, steps, run.accepted ? 0 : steps);
  const [ref, room] = useWidth();
  const targetOf = useMemo(() => targetsOf(block.name, run), [block.name, run]);
  const { state = 0, rule } = run.steps[step] ?? {};
  const live = { state, rule, from: run.steps[step - 1]?.state };
  const natural = useMemo(() => naturalWidth(run), [run, fontsVersion.value]);
  const drawn = registersShown(run).length;
  const parts = { run, step, room, targetOf };
  return (
    <>
      <div class="registers">
        <div class="registers-main" ref={ref} style={{ "--natural": `${natural}px` }}>
          {room > 0 && <InputTape {...parts} state={nameOf(diagram, state)} onStep={setStep} />}
          <Figure
            label="Registers"
            folded={drawn < run.registers.length && `Showing ${drawn} of ${counted(run.registers.length, "register")}.`}
            caption={<Caption run={run} step={step} />}
          >
            {room > 0 && <Assignment {...parts} />}
          </Figure>
        </div>
        <Diagram
          block={block}
          diagram={diagram}
          live={live}
          liveWords={targetOf(step).words}
          capacity={BESIDE}
          height={370}
        />
      </div>
      <StepList
        accepted={run.accepted}
        title="Configurations"
        step={step}
        steps={steps}
        onStep={setStep}
        targetOf={targetOf}
      >
        {(i) => <Configuration diagram={diagram} run={run} step={i} />}
      </StepList>
      <RunControls block={block} runs={runs} step={step} steps={steps} onStep={setStep} {...choosing} />
    </>
  );
}

export default function RegistersPicture({
  block,
  document,
  forest,
  summary,
  choice,
  onChoice,
}: PictureProps): JSX.Element {
  const data = useAsync(async (): Promise<Shown> => {
    const [diagram, run] = await Promise.all([document.diagram(block.name), forest.registerRun(choice, MAX_STEPS)]);
    return { block, diagram, run, runs: summary.derivations };
  }, [forest, choice]);
  return (
    <Loaded data={data}>
      {(loaded) =>
        loaded.run.steps.length > 0 ? (
          <Run {...loaded} choice={choice} onChoice={onChoice} />
        ) : (
          <Notice>There is no run to show. Type an input, or pick one from the Strings tab.</Notice>
        )
      }
    </Loaded>
  );
}
