import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Loaded } from "../../ui/async.js";
import { Controls, Notice, Segmented } from "../../ui/figure.js";
import { Pager } from "../../ui/pager.js";
import type { TransferProps } from "../contract.js";
import { constraintsOf, Elements } from "./elements.js";
import { Forests } from "./forests.js";
import { Headline, Losses, useDistinct } from "./outcome.js";
import { Reading, useReading } from "./reading.js";
import "./transfer.css";

const VIEWS = [
  { value: "graph", label: "Forests" },
  { value: "text", label: "Grammar text" },
  { value: "reading", label: "One reading" },
];

export default function TransferPicture(props: TransferProps): JSX.Element {
  const { summary, choice, onChoice } = props;
  const [view, setView] = useState("graph");
  const count = summary.target.derivations;
  const distinct = useDistinct(props);
  const reading = useReading(props, view === "reading" && count !== "0");

  let body: JSX.Element;
  if (summary.source.derivations === "0") {
    body = (
      <Notice>
        {constraintsOf(props).size > 0
          ? "No source reading meets all of these conditions. Free one of them, or reset."
          : `${summary.source.block} has no reading. Give each of its nonterminals a rule.`}
      </Notice>
    );
  } else if (view !== "reading") {
    body = <Forests {...props} asText={view === "text"} />;
  } else if (count === "0") {
    body = (
      <Notice>No source reading has a covering, so there is none to draw. Add rules for the elements above.</Notice>
    );
  } else {
    body = <Loaded data={reading}>{(shown) => shown && <Reading shown={shown} />}</Loaded>;
  }

  return (
    <>
      <Headline {...props} distinct={distinct} />
      <Losses {...props} />
      <Elements {...props} />
      {body}
      <Controls>
        <Segmented label="View of the transfer" options={VIEWS} value={view} onChange={setView} />
        {view === "reading" && (
          <Pager
            count={count}
            choice={choice}
            onChoice={onChoice}
            index={reading.value?.reading.index}
            noun={String(distinct) === count ? "reading" : "derivation"}
          />
        )}
      </Controls>
    </>
  );
}
