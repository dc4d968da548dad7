/** A construction's result beside its source. */

import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { BlockInfo, ConversionSummary } from "../../../engine/js/types.js";
import { appendBlock, undoIfUnchanged } from "../editor/editor.js";
import { runner } from "../engine/client.js";
import type { PackedTokens } from "../engine/protocol.js";
import type { RemoteConversion } from "../engine/remote.js";
import { tokensBetween } from "../engine/tokens.js";
import { notation } from "../pictures/drawing/words.js";
import type { Reading } from "../state/reading.js";
import { broken, selectBlock } from "../state/session.js";
import { message, selection, tab, text } from "../state/workspace.js";
import { Loaded, useAsync } from "../ui/async.js";
import { Notice } from "../ui/figure.js";
import { counted } from "../ui/format.js";
import { pointed, type RuleRef } from "../ui/highlight.js";
import { WorkedRule } from "./composition.js";
import { Listing, listedEnd, MAX_CHARACTERS, type Stretch } from "./listing.js";
import type { Offer } from "./offers.js";

const MAX_NOTE = 400;

export interface Converted {
  reading: Reading;
  offer: Offer;
  conversion: RemoteConversion;
  summary: ConversionSummary;
  /** Of the part of the result that is listed, which ends at `end`. */
  tokens: PackedTokens;
  end: number;
  sources: ListedSource[];
}

interface ListedSource {
  block: BlockInfo;
  /** Where the listing ends, and whether that is short of the block's end. */
  to: number;
  cut: boolean;
  stretches: Stretch[];
}

async function listSource({ text, tokens, document }: Reading, block: BlockInfo): Promise<ListedSource> {
  const to = listedEnd(text, tokens, block.span);
  // One written transition may stand for several rules.
  const byPlace = new Map<number, Stretch & { target: { rules: RuleRef[] } }>();
  for (const { rule, span } of await document.findRules(block.name, { to })) {
    const stretch = byPlace.get(span.from) ?? { from: span.from, to: span.to, target: { rules: [] } };
    stretch.target.rules.push({ block: block.name, rule });
    byPlace.set(span.from, stretch);
  }
  return { block, to, cut: to < block.span.to, stretches: [...byPlace.values()] };
}

export async function convert(reading: Reading, offer: Offer): Promise<Converted> {
  const conversion = offer.make(reading.document);
  const summary = await conversion.summary();
  const tokens = await runner.run(reading.text, (api) => api.tokensOf(summary.text, MAX_CHARACTERS));
  const end = listedEnd(summary.text, tokens, { from: 0, to: summary.text.trimEnd().length });
  const sources = await Promise.all(offer.sources.map((block) => listSource(reading, block)));
  return { reading, offer, conversion, summary, tokens, end, sources };
}

function Source({ reading, block, to, cut, stretches }: ListedSource & { reading: Reading }): JSX.Element {
  return (
    <>
      <Listing
        label={`Source ${block.name}`}
        text={reading.text}
        tokens={reading.tokens}
        from={block.span.from}
        to={to}
        rules={stretches}
      />
      {cut && <Notice>Only the start of {block.name} is listed.</Notice>}
    </>
  );
}

function add({ offer, summary }: Converted): void {
  const before = { selected: selection.value, shown: tab.value };
  batch(() => {
    appendBlock(summary.text);
    selectBlock(summary.name, offer.carry(before.selected));
    tab.value = undefined;
  });
  const added = text.value;
  const undo = (): void => {
    if (undoIfUnchanged(added)) {
      selection.value = before.selected;
      tab.value = before.shown;
    } else message.value = { text: "The text has changed since. Undo in the editor goes back a step at a time." };
  };
  // The button that had the focus goes with its tab.
  document.querySelector<HTMLElement>(".block-select select")?.focus({ preventScroll: true });
  message.value = { text: `Added ${summary.name} to the document.`, action: { label: "Undo", run: undo } };
}

function Worked({ converted, rule }: { converted: Converted; rule: number }): JSX.Element {
  const data = useAsync(() => converted.conversion.composition(rule), [converted, rule]);
  const span = converted.summary.rules[rule]?.span;
  return (
    <section class="worked" aria-label="How the selected rule is built">
      <h2>How the selected rule is built</h2>
      <code>{notation(converted.summary.text.slice(span?.from, span?.to))}</code>
      <Loaded data={data}>{(composition) => <WorkedRule composition={composition} />}</Loaded>
    </section>
  );
}

export function Comparison({ converted }: { converted: Converted }): JSX.Element {
  const { reading, offer, summary, tokens, end, sources } = converted;
  const [picked, setPicked] = useState<{ converted: Converted; rule: number }>();
  const listed = useMemo(() => summary.rules.filter(({ span }) => span.from < end), [summary, end]);
  // The comments above the header say what the explanation says.
  const start = useMemo(
    () => tokensBetween(tokens, 0, end).find(({ role }) => role !== "comment")?.from,
    [tokens, end],
  );
  const worked = useRef<HTMLDivElement>(null);
  const select = (rule: number): void => {
    setPicked({ converted, rule });
    worked.current?.scrollIntoView({ block: "nearest" });
  };
  // A rule with a transition behind it has more to show than a start rule.
  const telling = Math.max(
    0,
    listed.findIndex((rule) => rule.sources.some(({ block }) => block === sources[0]?.block.name)),
  );
  const selected = picked?.converted === converted ? picked.rule : telling;

  const stretches = listed.map(({ span, sources }, rule): Stretch => {
    const own = { block: summary.name, rule };
    const pointedHere = (): boolean => pointed.value?.rules?.[0]?.block === summary.name;
    return {
      ...span,
      target: { rules: [own, ...sources] },
      litBy: () => ({ rules: pointedHere() ? [own] : sources }),
      note: /^ *# *(.*)/.exec(summary.text.slice(span.to, span.to + MAX_NOTE))?.[1],
      selected: offer.composes && rule === selected,
      onSelect: offer.composes ? () => select(rule) : undefined,
    };
  });

  return (
    <>
      <p class="explanation">{summary.explanation}</p>
      <div class="comparison">
        <div>
          <div class="comparison-head">
            <h2>Source</h2>
          </div>
          {sources.map((source) => (
            <Source key={source.block.name} reading={reading} {...source} />
          ))}
        </div>
        <div>
          <div class="comparison-head">
            <h2>Result · {counted(summary.rules.length, "rule")}</h2>
            <button
              type="button"
              class="primary"
              disabled={broken.value || reading.text !== text.value}
              onClick={() => add(converted)}
            >
              Add to document
            </button>
          </div>
          <Listing label="Result" text={summary.text} tokens={tokens} from={start ?? 0} to={end} rules={stretches} />
          {listed.length < summary.rules.length && (
            <Notice>The first {counted(listed.length, "rule")} are listed. Adding the result adds them all.</Notice>
          )}
        </div>
      </div>
      <p class="convert-hint">
        Point at a rule to light its counterparts on the other side
        {offer.composes && ", and select one of the result to see it worked out"}.
      </p>
      <div ref={worked}>{offer.composes && listed.length > 0 && <Worked converted={converted} rule={selected} />}</div>
    </>
  );
}
