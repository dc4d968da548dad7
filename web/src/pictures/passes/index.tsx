import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Passes } from "../../../../engine/js/api.js";
import type { Pass, PassesSummary, PassNonterminal } from "../../../../engine/js/types.js";
import type { Remote } from "../../engine/remote.js";
import { useStep } from "../../state/step.js";
import { useSetting } from "../../state/workspace.js";
import { Loaded, useAsync } from "../../ui/async.js";
import { Controls, Notice } from "../../ui/figure.js";
import { Stepper } from "../../ui/stepper.js";
import type { TransferProps } from "../contract.js";
import { ConditionList, Narrowed, NoneLeft } from "../narrowing/narrowing.js";
import { type Moment, momentAt, openingSteps } from "./moments.js";
import { OrderChooser, PassStrip } from "./order.js";
import { PassSheet, TargetSheet } from "./sheet.js";
import "./passes.css";

interface Trace {
  passes: Remote<Passes>;
  summary: PassesSummary;
  blocks: { source: string; rules: string };
  /** The same across edits of the text, so that the step on show stays. */
  question: string;
}

/** One pass, or past the last one the target, if the trace got that far. */
interface Part {
  trace: Trace;
  index: number;
  pass?: Pass;
  target?: PassNonterminal[];
}

async function fetchPart(trace: Trace, index: number): Promise<Part> {
  if (index < trace.summary.passes.length) return { trace, index, pass: await trace.passes.pass(index) };
  return { trace, index, target: trace.summary.stopped ? undefined : await trace.passes.target() };
}

function Sheet({ part: { trace, index, pass, target }, moment }: { part: Part; moment: Moment }): JSX.Element {
  const { summary, blocks } = trace;
  const common = { ...blocks, number: index + 1 };
  if (target) return <TargetSheet summary={summary} terms={{ ...common, nonterminals: target, operators: [] }} />;
  if (!pass) return <Notice>{summary.stopped}</Notice>;
  // While another pass is fetched, this one stays at its nearer end.
  const phase = moment.index === index ? moment.phase : moment.index < index ? 0 : pass.definitions.length + 1;
  return <PassSheet summary={summary} terms={{ ...common, ...pass }} pass={pass} phase={phase} />;
}

function Player({ trace }: { trace: Trace }): JSX.Element {
  const { summary } = trace;
  const openings = useMemo(() => openingSteps(summary), [summary]);
  const steps = openings.at(-1) ?? 0;
  const [step, setStep] = useStep(trace.question, steps);
  const moment = momentAt(openings, step);
  const part = useAsync(() => fetchPart(trace, moment.index), [trace, moment.index]);
  return (
    <>
      {steps > 0 && <PassStrip summary={summary} index={moment.index} onPass={(to) => setStep(openings[to] ?? 0)} />}
      <Loaded data={part}>{(shown) => <Sheet part={shown} moment={moment} />}</Loaded>
      <Controls>{steps > 0 && <Stepper step={step} steps={steps} onStep={setStep} interval={1200} />}</Controls>
    </>
  );
}

const isTextList = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === "string");
const AS_WRITTEN: string[] = [];

export default function PassesPicture(props: TransferProps): JSX.Element {
  const { document, query, source, summary, elements } = props;
  const [kept, setOrder] = useSetting("passes.order", AS_WRITTEN, isTextList);
  // An edit may have taken an element away, and a link may name anything.
  const order = kept.filter((element) => elements.source.elements.some(({ text }) => text === element));
  const question = JSON.stringify([query, order]);
  const trace = useAsync(async (): Promise<Trace> => {
    const passes = document.passes({ ...query, order, trace: true });
    return { passes, summary: await passes.summary(), blocks: { source: source.name, rules: summary.rules }, question };
  }, [document, question]);

  const narrowsTarget = Boolean(query.requireTarget?.length || query.forbidTarget?.length);
  const draw = (shown: Trace): JSX.Element | false =>
    shown.summary.source.derivations === "0" ? (
      props.conditions.length > 0 && <NoneLeft />
    ) : (
      <div class="passes">
        <OrderChooser summary={shown.summary} chosen={order} onChosen={setOrder} />
        <Player trace={shown} />
      </div>
    );
  return (
    <Narrowed {...props}>
      <ConditionList {...props} />
      {narrowsTarget && <Notice>The passes follow your conditions on the source, not those on the target.</Notice>}
      <Loaded data={trace}>{draw}</Loaded>
    </Narrowed>
  );
}
