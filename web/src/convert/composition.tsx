/** One rule of an intersection, worked out: the assignments along an argument, composed, and split in two. */

import type { ComponentChildren, JSX } from "preact";
import type { AssignmentText, Composition, RuleComposition } from "../../../engine/js/types.js";
import { shown } from "../pictures/drawing/words.js";
import { Notice } from "../ui/figure.js";

const MAX_STEPS = 40;
const MAX_PIECES = 80;

type Pieces = AssignmentText[number];

function Run({ pieces }: { pieces: Pieces }): ComponentChildren {
  if (pieces.length === 0) return <span class="soft">ε</span>;
  const drawn = pieces.slice(0, MAX_PIECES).map(({ text, role }, index) => (
    <span key={index}>
      {index > 0 && " "}
      <span class={`piece-${role}`}>{shown(text)}</span>
    </span>
  ));
  return [...drawn, pieces.length > MAX_PIECES && " …"];
}

/** The stretches between registers are boxed: they become the residue. */
function Split({ pieces }: { pieces: Pieces }): ComponentChildren {
  const parts: JSX.Element[] = [];
  let stretch: Pieces = [];
  const close = (): void => {
    parts.push(
      <span class="residue" key={parts.length}>
        <Run pieces={stretch} />
      </span>,
    );
    stretch = [];
  };
  for (const piece of pieces) {
    if (piece.role === "register") {
      close();
      parts.push(<Run key={parts.length} pieces={[piece]} />);
    } else stretch.push(piece);
  }
  close();
  return <span class="split">{parts}</span>;
}

function Assignment(props: { registers: string[]; value: AssignmentText; split?: boolean }): JSX.Element {
  return (
    <div class="assignment">
      {props.value.map((pieces, index) => (
        <div key={index}>
          <span class="piece-register">{shown(props.registers[index])}</span>
          <span class="soft">:=</span>
          <span>{props.split ? <Split pieces={pieces} /> : <Run pieces={pieces} />}</span>
        </div>
      ))}
    </div>
  );
}

function Argument({ registers, argument }: { registers: string[]; argument: Composition }): JSX.Element {
  const { from, steps, composed, pattern, residue } = argument;
  return (
    <dl class="composition">
      <dt>Path</dt>
      <dd class="path">
        <span class="path-state">{shown(from)}</span>
        {steps.slice(0, MAX_STEPS).map((step, index) => (
          <div class="path-step" key={index}>
            <div>
              <div class={`path-arrow ${step.role === "word" ? "input" : "piece-variable"}`}>{shown(step.text)}</div>
              <Assignment registers={registers} value={step.assignment} />
            </div>
            <span class="path-state">{shown(step.state)}</span>
          </div>
        ))}
        {steps.length > MAX_STEPS && <span class="soft">and {steps.length - MAX_STEPS} more steps</span>}
      </dd>
      <dt>Composed</dt>
      <dd>
        <Assignment registers={registers} value={composed} split />
      </dd>
      <dt>
        Pattern <small>goes in the nonterminal</small>
      </dt>
      <dd>
        <Assignment registers={registers} value={pattern} />
      </dd>
      <dt>
        Residue <small>the output arguments</small>
      </dt>
      <dd class="split">
        {residue.map((pieces, index) => (
          <span class="residue" key={index}>
            <Run pieces={pieces} />
          </span>
        ))}
      </dd>
    </dl>
  );
}

export function WorkedRule({ composition }: { composition: RuleComposition }): ComponentChildren {
  const { registers, arguments: all } = composition;
  if (all.length === 0) return <Notice>This rule composes no assignments. Choose another.</Notice>;
  return all.map((argument, index) => (
    <div key={index}>
      {all.length > 1 && <h3>Input argument {index + 1}</h3>}
      <Argument registers={registers} argument={argument} />
    </div>
  ));
}
