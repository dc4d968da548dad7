import type { JSX } from "preact";
import { useSetting } from "../../state/workspace.js";
import { Loaded } from "../../ui/async.js";
import { Controls, Notice, Segmented } from "../../ui/figure.js";
import { Pager } from "../../ui/pager.js";
import type { TransferProps } from "../contract.js";
import { OpenElements } from "../narrowing/elements.js";
import { Losses } from "../narrowing/losses.js";
import { ConditionList, Narrowed, NoneLeft, UndoAndReset } from "../narrowing/narrowing.js";
import { Headline, useDistinct } from "../narrowing/outcome.js";
import { Forests } from "./forests.js";
import { Reading, useReading } from "./reading.js";
import "./transfer.css";

const VIEWS = [
  { value: "graph", label: "Forests" },
  { value: "text", label: "Grammar text" },
  { value: "reading", label: "One reading" },
];

export default function TransferPicture(props: TransferProps): JSX.Element {
  const { summary, choice, onChoice } = props;
  const [view, setView] = useSetting("transfer.view", "graph", (kept) => VIEWS.some(({ value }) => value === kept));
  const [enlarged, setEnlarged] = useSetting("transfer.enlarged", false);
  const count = summary.target.derivations;
  const distinct = useDistinct(props);
  const reading = useReading(props, view === "reading" && count !== "0");

  let body: JSX.Element;
  if (summary.source.derivations === "0") {
    body = <NoneLeft />;
  } else if (view !== "reading") {
    body = <Forests {...props} asText={view === "text"} />;
  } else if (count === "0") {
    body = (
      <Notice>
        The rules cover no source reading completely, so there is none to draw. Add rules for the elements above.
      </Notice>
    );
  } else {
    body = <Loaded data={reading}>{(shown) => shown && <Reading shown={shown} />}</Loaded>;
  }

  return (
    <Narrowed {...props}>
      <Headline {...props} distinct={distinct} />
      <OpenElements {...props} />
      <Losses {...props} />
      <ConditionList {...props} />
      <div class="transfer-body" data-enlarged={enlarged ? "" : undefined}>
        {body}
      </div>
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
        <button
          type="button"
          class="toggle transfer-enlarge"
          title="Source above target, each at full size"
          aria-pressed={enlarged}
          onClick={() => setEnlarged(!enlarged)}
        >
          Enlarge
        </button>
        <UndoAndReset />
      </Controls>
    </Narrowed>
  );
}
