/** What stands beside the grammar: the pass's group of rules, its agenda, and the paper's five steps. */
import type { ComponentChildren, JSX } from "preact";
import type { Pass } from "../../../../engine/js/types.js";
import { formatCount } from "../../ui/format.js";
import { linked } from "../../ui/highlight.js";
import { agendaAt, windowAround } from "./moments.js";
import { GroupName, Name, Operator, ruleTarget, type Terms, Without } from "./terms.js";

const MAX_GROUP_RULES = 8;
const MAX_AGENDA_ITEMS = 8;

interface AsideProps {
  terms: Terms;
  pass: Pass;
  phase: number;
}

function Group({ terms, pass: { group, operators } }: AsideProps): JSX.Element {
  return (
    <section aria-label="Group">
      <h3>
        Group <GroupName number={terms.number} />
      </h3>
      <ul class="pass-list">
        {group.slice(0, MAX_GROUP_RULES).map((id) => (
          // biome-ignore lint/a11y/noNoninteractiveTabindex: focus lights the rule in the editor
          <li key={id} tabIndex={0} {...linked(ruleTarget(terms.rules, operators[id]?.rule))}>
            <Operator terms={terms} id={id} />
          </li>
        ))}
        {group.length === 0 && <li class="pass-note">no rules</li>}
        {group.length > MAX_GROUP_RULES && (
          <li class="pass-note">and {formatCount(group.length - MAX_GROUP_RULES)} more</li>
        )}
      </ul>
    </section>
  );
}

function Agenda({ terms, pass, phase }: AsideProps): JSX.Element {
  const agenda = agendaAt(pass, phase);
  const { first, shown } = windowAround(agenda, phase - 1, MAX_AGENDA_ITEMS);
  const later = agenda.length - first - shown.length;
  return (
    <section aria-label="Agenda">
      <h3>Agenda</h3>
      <ol class="pass-list pass-agenda">
        {first > 0 && <li class="pass-note">{formatCount(first)} done</li>}
        {shown.map((id, place) => {
          const state = ["done", "current", "waiting"][Math.sign(first + place + 1 - phase) + 1];
          return (
            <li key={id} data-state={state}>
              <Name terms={terms} id={id} />
              <span class="visually-hidden"> {state}</span>
            </li>
          );
        })}
        {later > 0 && <li class="pass-note">and {formatCount(later)} more</li>}
      </ol>
    </section>
  );
}

function Steps({ terms, pass, phase }: AsideProps): JSX.Element {
  const fired = new Set(pass.definitions[phase - 1]?.rewrites.flatMap(({ steps }) => steps));
  const [group, without] = [
    <GroupName key="group" number={terms.number} />,
    <Without key="without" text={pass.element} />,
  ];
  const steps: ComponentChildren[] = [
    [group, " goes down to one child"],
    [group, " splits into its cases"],
    [without, " (“without it”) goes down to one child"],
    "A rule goes down to one child",
    "A rule fires",
  ];
  return (
    <section aria-label="The five steps">
      <h3>Steps</h3>
      <ol class="pass-steps">
        {steps.map((text, place) => {
          const mark = fired.has(place + 1) ? "" : undefined;
          return (
            <li key={place} data-fired={mark}>
              <span class="pass-step" data-fired={mark}>
                ({place + 1})
              </span>{" "}
              <span>{text}</span>
              {mark !== undefined && <span class="visually-hidden"> (fired)</span>}
            </li>
          );
        })}
      </ol>
    </section>
  );
}

export function Aside(props: AsideProps): JSX.Element {
  return (
    <div class="pass-aside">
      <Group {...props} />
      <Steps {...props} />
      <Agenda {...props} />
    </div>
  );
}
