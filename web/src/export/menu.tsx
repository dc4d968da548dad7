/** The Export menu: the picture on show as an image or as text, and the block for LaTeX and for other tools. */
import "./menu.css";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { result } from "../state/session.js";
import { Failure, useAsync } from "../ui/async.js";
import { Notice } from "../ui/figure.js";
import type { ExportProps } from "./button.js";
import { Images, useParts } from "./images.js";
import { copy, type Made, type Outcome, type Report, Row, save } from "./row.js";
import { pictureOffers, ruleOffers, type TextOffer } from "./texts.js";

function TextRow({ offer, block, report }: { offer: TextOffer; block: string; report: Report }): JSX.Element {
  const { subject, format } = offer;
  const file = async (fragment: boolean): Promise<Made> => {
    const { text, ...rest } = await offer.write({ fragment });
    return { blob: new Blob([text], { type: "text/plain;charset=utf-8" }), ...rest };
  };
  const stem = subject === "Rules" ? block : `${block} ${subject.toLowerCase()}`;
  const actions = [
    { label: "Copy", run: () => copy("text/plain", file(true)) },
    { label: "Download", run: () => save(stem, file(false)) },
  ];
  return (
    <Row name={`${subject.toLowerCase()} as ${format}`} actions={actions} report={report}>
      {subject} as <b>{format}</b>
    </Row>
  );
}

export default function ExportMenu(props: ExportProps): JSX.Element {
  const { reading, block, view } = props;
  const [outcome, report] = useState<Outcome>();
  const menu = useRef<HTMLElement>(null);
  const formats = useAsync(
    async () => (block.tapes > 0 ? reading.document.exportOffers(block.name) : []),
    [reading, block.name],
  );
  useEffect(() => {
    menu.current?.scrollIntoView({ block: "nearest" });
  }, [formats.loading]);
  const parts = useParts(view.needs !== "block");
  const texts = result.value ? pictureOffers(props, result.value) : [];
  const misfits = formats.value?.filter(({ obstacle }) => obstacle) ?? [];
  const rows = (offers: TextOffer[]): JSX.Element[] =>
    offers.map((offer) => (
      <TextRow key={offer.subject + offer.format} offer={offer} block={block.name} report={report} />
    ));
  return (
    <section class="export-menu" aria-label="Export" aria-busy={formats.loading} ref={menu}>
      {parts.length + texts.length > 0 && <h2>This picture</h2>}
      {parts.length > 0 && <Images parts={parts} stem={`${block.name} ${view.name.toLowerCase()}`} report={report} />}
      {rows(texts)}
      <h2>This block</h2>
      {rows(ruleOffers(props, formats.value ?? []))}
      {formats.error && <Failure error={formats.error} />}
      {misfits.length > 0 && (
        <details>
          <summary>
            Why not {new Intl.ListFormat("en-GB", { type: "disjunction" }).format(misfits.map(({ title }) => title))}?
          </summary>
          {misfits.map(({ format, obstacle }) => (
            <p key={format}>{obstacle}</p>
          ))}
        </details>
      )}
      <div class="export-outcome" role="status">
        {outcome && <Notice tone={outcome.failed ? "error" : "plain"}>{outcome.text}</Notice>}
      </div>
    </section>
  );
}
