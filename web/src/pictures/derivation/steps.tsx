import { Fragment, type JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Derivation } from "../../../../engine/js/types.js";
import { counted, formatCount, superscript } from "../../ui/format.js";
import { at } from "../drawing/at.js";
import { flag } from "../drawing/pointing.js";
import { upAndDown, useStops } from "../drawing/stops.js";
import { isRightToLeft, shown, TAPE_NAMES, type Tape } from "../drawing/words.js";
import { formAt } from "./forms.js";
import type { Lighting } from "./lighting.js";

/** A derivation with more forms than this shows only `NEARBY_FORMS` of them. */
const ALL_FORMS = 16;
const NEARBY_FORMS = 7;

interface FormProps {
  derivation: Derivation;
  step: number;
}

function TapeForm({ derivation, step, tape }: FormProps & { tape: Tape }): JSX.Element {
  const { before, symbols, after } = formAt(derivation, step, tape);
  return (
    <span dir={isRightToLeft(at(derivation.tapes, tape)) ? "rtl" : "ltr"}>
      {before > 0 && (
        <small class="soft">
          (<bdi>{formatCount(before)} more</bdi>) …{" "}
        </small>
      )}
      {symbols.length === 0 && <i class="soft">ε</i>}
      {symbols.map(({ piece, fresh }, place) => {
        let symbol: JSX.Element;
        if ("word" in piece) {
          symbol = <i class={TAPE_NAMES[tape]}>{shown(at(at(derivation.tapes, tape), piece.word).text)}</i>;
        } else {
          const node = at(derivation.nodes, piece.node);
          const others = node.components.filter((component) => component.tape === tape);
          const number = others.indexOf(at(node.components, piece.component)) + 1;
          symbol = (
            <span dir="ltr" class={piece.node === step ? "derivation-next" : undefined}>
              {shown(node.symbol)}
              {derivation.tapes.length > 1 && <sub>{piece.node + 1}</sub>}
              {others.length > 1 && `⁽${superscript(number)}⁾`}
            </span>
          );
        }
        return (
          <Fragment key={place}>
            {place > 0 && " "}
            {fresh && step > 0 ? <b>{symbol}</b> : symbol}
          </Fragment>
        );
      })}
      {after > 0 && (
        <small class="soft">
          {" "}
          … (<bdi>{formatCount(after)} more</bdi>)
        </small>
      )}
    </span>
  );
}

/** What the last step wrote is bold, and what the next will rewrite is underlined. */
export function SententialForm({ derivation, step }: FormProps): JSX.Element {
  return useMemo(
    () => (
      <span class="derivation-form">
        <TapeForm derivation={derivation} step={step} tape={0} />
        {derivation.tapes.length > 1 && (
          <>
            <span class="derivation-slash"> / </span>
            <TapeForm derivation={derivation} step={step} tape={1} />
          </>
        )}
      </span>
    ),
    [derivation, step],
  );
}

interface FormsProps extends FormProps {
  lighting: Lighting;
  ruleText(id: number): string;
  onStep(step: number): void;
}

export function SententialForms({ derivation, step, lighting, ruleText, onStep }: FormsProps): JSX.Element {
  const total = derivation.nodes.length + 1;
  const length = total <= ALL_FORMS ? total : NEARBY_FORMS;
  const first = Math.max(0, Math.min(step - Math.floor(length / 2), total - length));
  const stops = useStops<HTMLOListElement>(upAndDown);
  const later = total - first - length;
  return (
    <section class="derivation-forms" aria-label="Sentential forms">
      <h2>Leftmost derivation</h2>
      {first > 0 && <p>⋮ {counted(first, "earlier form")}</p>}
      <ol {...stops}>
        {Array.from({ length }, (_, i) => first + i).map((form) => (
          <li key={form}>
            <button
              type="button"
              title={form > 0 ? ruleText(form - 1) : "The start symbol"}
              aria-current={form === step ? "step" : undefined}
              data-stop
              data-entry={flag(form === step)}
              onClick={() => onStep(form)}
              {...(form > 0 && lighting.node(form - 1))}
            >
              <span class="derivation-arrow">{form > 0 && "⇒"}</span>
              <SententialForm derivation={derivation} step={form} />
              {derivation.nodes[form - 1]?.components.every(({ range }) => !range) && (
                <small class="soft">(in a deleted part)</small>
              )}
            </button>
          </li>
        ))}
      </ol>
      {later > 0 && <p>⋮ {counted(later, "later form")}</p>}
      <p class="derivation-key">
        <b>just written</b> · <span class="derivation-next">rewritten next</span>
      </p>
    </section>
  );
}
