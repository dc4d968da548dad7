/** The States tab: a machine's diagram, and its transitions as a table. */

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { BlockInfo, StateDiagram } from "../../../../engine/js/types.js";
import { Loaded, useAsync } from "../../ui/async.js";
import { Controls, Notice } from "../../ui/figure.js";
import { counted, formatCount } from "../../ui/format.js";
import { linked } from "../../ui/highlight.js";
import type { PictureProps } from "../contract.js";
import { AsText } from "../drawing/as-text.js";
import { upAndDown, useStops } from "../drawing/stops.js";
import { notation } from "../drawing/words.js";
import { Diagram } from "./diagram.js";
import { labelKey } from "./labels.js";
import { nameOf } from "./sketch.js";
import type { Capacity } from "./view.js";

const ALONE: Capacity = { states: 12, arrows: 30, labels: 10 };
const MAX_ROWS = 200;
const MAX_LABEL = 200;
const MAX_SUGGESTIONS = 50;

interface MachineProps {
  block: BlockInfo;
  diagram: StateDiagram;
}

function Table({ block, diagram, centre }: MachineProps & { centre: number }): JSX.Element {
  const stops = useStops<HTMLTableSectionElement>(upAndDown);
  const all = diagram.transitions;
  const rows = useMemo(
    () => (all.length <= MAX_ROWS ? all : all.filter(({ from }) => from === centre).slice(0, MAX_ROWS)),
    [all, centre],
  );
  return (
    <>
      {rows.length < all.length && (
        <Notice>
          Showing {formatCount(rows.length)} of {counted(all.length, "transition")}, from {nameOf(diagram, centre)}.
        </Notice>
      )}
      <table class="states-table">
        <thead>
          <tr>
            <th scope="col">From</th>
            <th scope="col">To</th>
            <th scope="col">Transition</th>
          </tr>
        </thead>
        <tbody {...stops}>
          {rows.map(({ from, to, rule, label }, i) => (
            <tr key={i} data-stop {...linked({ rules: [{ block: block.name, rule }] })}>
              <td>
                <i>{nameOf(diagram, from)}</i>
              </td>
              <td>
                <i>{nameOf(diagram, to)}</i>
              </td>
              <td>{notation(label, MAX_LABEL)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

function StateFinder({ diagram, onFind }: { diagram: StateDiagram; onFind(name: string): void }): JSX.Element {
  const [text, setText] = useState("");
  const suggestions = diagram.states.filter(({ name }) => name.includes(text)).slice(0, MAX_SUGGESTIONS);
  const type = (name: string): void => {
    setText(name);
    if (diagram.states.some((state) => state.name === name)) onFind(name);
  };
  return (
    <label class="states-finder">
      Go to state
      <input type="text" list="states-names" value={text} onInput={(event) => type(event.currentTarget.value)} />
      <datalist id="states-names">
        {suggestions.map(({ name }) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      {suggestions.length === 0 && <span class="soft">No state has that name.</span>}
    </label>
  );
}

function Machine({ block, diagram }: MachineProps): JSX.Element {
  // Kept by name, so that the view stays where it is while the machine is edited.
  const [chosen, setChosen] = useState<string>();
  const named = diagram.states.findIndex(({ name }) => name === chosen);
  const start = diagram.states.findIndex((state) => state.start);
  const centre = named >= 0 ? named : Math.max(0, start);
  const large = diagram.states.length > ALONE.states || diagram.transitions.length > ALONE.arrows;
  if (diagram.states.length === 0) return <Notice>This machine has no states yet. Write its first transition.</Notice>;
  return (
    <>
      <Diagram
        block={block}
        diagram={diagram}
        centre={centre}
        onCentre={large ? (state) => setChosen(diagram.states[state]?.name) : undefined}
        capacity={ALONE}
        height={520}
        caption={`${counted(diagram.states.length, "state")} and ${counted(diagram.transitions.length, "transition")}. The loose arrow marks the start, and a double ring a final state. ${labelKey(block)}`}
      />
      {!diagram.states.some(({ final }) => final) && (
        <Notice>
          No state is final, so nothing is accepted. Add a line such as <code>final {nameOf(diagram, centre)}</code>.
        </Notice>
      )}
      {diagram.transitions.length > 0 && (
        <AsText title="Transitions as a table">
          {() => <Table block={block} diagram={diagram} centre={centre} />}
        </AsText>
      )}
      <Controls>{large && <StateFinder diagram={diagram} onFind={setChosen} />}</Controls>
    </>
  );
}

export default function StatesPicture({ block, document }: PictureProps): JSX.Element {
  const data = useAsync(async () => ({ block, diagram: await document.diagram(block.name) }), [document, block.name]);
  return <Loaded data={data}>{(machine) => <Machine {...machine} />}</Loaded>;
}
