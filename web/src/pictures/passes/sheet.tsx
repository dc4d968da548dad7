/** One moment of the trace: what is happening, the grammar, and what stands beside it. */
import type { ComponentChildren, JSX } from "preact";
import type { Pass, PassesSummary } from "../../../../engine/js/types.js";
import { Figure } from "../../ui/figure.js";
import { counted, formatCount } from "../../ui/format.js";
import { Aside } from "./aside.js";
import { Grammar } from "./grammar.js";
import { isReducing } from "./moments.js";
import { ElementText, GroupName, Name, Operator, type Terms } from "./terms.js";

interface SheetProps {
  summary: PassesSummary;
  terms: Terms;
}

interface PassProps extends SheetProps {
  pass: Pass;
  phase: number;
}

function measures({ derivations = "0", size = 0 }: { derivations?: string; size?: number } = {}): string {
  return `${counted(derivations, "derivation")} and size ${formatCount(size)}`;
}

function narration({ summary, terms, pass, phase }: PassProps): ComponentChildren {
  const element = <ElementText text={pass.element} />;
  if (isReducing(pass, phase)) {
    return `The agenda is empty, and what is useless goes. The grammar has ${measures(summary.passes[terms.number - 1])}.`;
  }
  const id = pass.definitions[phase - 1]?.nonterminal ?? -1;
  const { of, operator } = pass.nonterminals[id] ?? {};
  if (of !== undefined && operator !== undefined) {
    const name = <Name terms={terms} id={of} />;
    if (pass.operators[operator]?.kind === "without")
      return ["Keep the readings of ", name, " that lack ", element, "."];
    return ["Apply ", <Operator key="operator" terms={terms} id={operator} />, " to each rule of ", name, "."];
  }
  const group = <GroupName number={terms.number} />;
  return pass.group.length > 0
    ? [group, " holds the transfer rules whose earliest element is ", element, "."]
    : ["No transfer rule has ", element, " as its earliest element, so the readings that still hold it go."];
}

export function PassSheet(props: PassProps): JSX.Element {
  const { summary, terms, pass, phase } = props;
  return (
    <Figure label={`Pass ${terms.number}`}>
      <header class="pass-heading">
        <h2>
          Pass {formatCount(terms.number)} of {formatCount(summary.order.length)}: <ElementText text={pass.element} />
        </h2>
        <p>{narration(props)}</p>
      </header>
      <div class="pass-sheet">
        <Grammar terms={terms} defined={pass.definitions.slice(0, phase)} reduced={isReducing(pass, phase)} />
        <Aside terms={terms} pass={pass} phase={phase} />
      </div>
    </Figure>
  );
}

export function TargetSheet({ summary, terms }: SheetProps): JSX.Element {
  return (
    <Figure label="The target">
      <header class="pass-heading">
        <h2>The target</h2>
        <p>
          No source element is left. The source had {measures(summary.source)}; the target has{" "}
          {measures(summary.target)}.
        </p>
      </header>
      <Grammar terms={terms} defined={[]} reduced={false} />
    </Figure>
  );
}
