/** The grammar at one moment of a pass, with its changes marked. */

import { Fragment, type JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { PassDefinition, PassNonterminal, PassRewrite } from "../../../../engine/js/types.js";
import { counted, formatCount } from "../../ui/format.js";
import { linked } from "../../ui/highlight.js";
import { upAndDown, useStops } from "../drawing/stops.js";
import { windowAround } from "./moments.js";
import { MAX_SYMBOLS, Name, Operator, RightSide, ruleTarget, ShortName, type Terms } from "./terms.js";

const MAX_NONTERMINALS = 40;
const MAX_RULES = 12;
const MAX_REWRITES = 40;
/** For a user who asks for more. */
const MOST_RULES = 160;
/** The rows on show are as many as have about this many symbols among them. */
const SYMBOLS_A_PAGE = 700;

interface GrammarProps {
  terms: Terms;
  /** The new nonterminals so far. Until the grammar is reduced, the last of them is being made. */
  defined: PassDefinition[];
  reduced: boolean;
}

interface RowProps {
  terms: Terms;
  nonterminal: PassNonterminal;
  /** Whether the user has asked for more of a long grammar. */
  whole: boolean;
}

function More({ count, noun }: { count: number; noun: string }): JSX.Element | null {
  return count > 0 ? <span class="pass-note"> and {counted(count, `more ${noun}`)}</span> : null;
}

function Rules({
  terms,
  nonterminal: { rules, useless },
  whole,
  reduced,
}: RowProps & { reduced: boolean }): JSX.Element {
  const shown = rules.slice(0, whole ? MOST_RULES : MAX_RULES);
  return (
    <>
      {shown.map((rule, place) => {
        const side = <RightSide terms={terms} rule={rule} />;
        return (
          <Fragment key={place}>
            {place > 0 && <span class="pass-bar"> | </span>}
            <span data-stop {...linked(ruleTarget(terms.source, rule.origin))}>
              {reduced && rule.useless && !useless ? <del>{side}</del> : side}
            </span>
          </Fragment>
        );
      })}
      {rules.length === 0 && "∅"}
      <More count={rules.length - shown.length} noun="rule" />
    </>
  );
}

function Rewrite({ terms, nonterminal, rewrite }: RowProps & { rewrite: PassRewrite }): JSX.Element {
  const before = terms.nonterminals[nonterminal.of ?? -1]?.rules[rewrite.from];
  const after = nonterminal.rules[rewrite.result ?? -1];
  const operator = terms.operators[rewrite.operator];
  const isBranch = rewrite.operator !== nonterminal.operator;
  const target =
    operator?.rule === undefined ? ruleTarget(terms.source, before?.origin) : ruleTarget(terms.rules, operator.rule);
  return (
    <li class="pass-rewrite" data-stop {...linked(target)}>
      <span>
        {after && <RightSide terms={terms} rule={after} />}
        {!after && before && (
          <span class="pass-nothing">
            ∅ <span class="pass-note">from</span> <RightSide terms={terms} rule={before} />
          </span>
        )}
      </span>{" "}
      <span class="pass-how">
        <span class="pass-note">
          {after && !rewrite.steps.some((step) => step !== 2) && "kept "}
          {isBranch && "by "}
        </span>
        {isBranch && <Operator terms={terms} id={rewrite.operator} />}{" "}
        <span class="pass-symbol">
          {rewrite.steps.map((step) => (
            <span key={step} class="pass-step" data-fired="">
              ({step})
            </span>
          ))}
        </span>
      </span>
    </li>
  );
}

function Rewrites({ rewrites, ...row }: RowProps & { rewrites: PassRewrite[] }): JSX.Element {
  if (rewrites.length === 0) return <>∅</>;
  const shown = rewrites.slice(0, row.whole ? MOST_RULES : MAX_REWRITES);
  return (
    <>
      <ul>
        {shown.map((rewrite, place) => (
          <Rewrite key={place} rewrite={rewrite} {...row} />
        ))}
      </ul>
      <More count={rewrites.length - shown.length} noun="case" />
    </>
  );
}

/** Each new nonterminal stands under the one that it is made of. A long grammar leaves out what the pass does not touch. */
function rowsOf(
  { terms: { nonterminals, element }, defined }: GrammarProps,
  whole: boolean,
): { rows: number[]; total: number } {
  const old = [...nonterminals.keys()].filter((id) => nonterminals[id]?.of === undefined);
  const madeOf = (id: number): number => nonterminals[id]?.of ?? id;
  const touched = new Set(nonterminals.map(({ of }) => of));
  const folds = !whole && nonterminals.length > MAX_NONTERMINALS && element !== undefined;
  const kept = folds ? old.filter((id) => touched.has(id) || nonterminals[id]?.useless) : old;
  const rows = [...kept, ...defined.map(({ nonterminal }) => nonterminal)].sort((a, b) => madeOf(a) - madeOf(b));
  return { rows, total: old.length + defined.length };
}

function rowsAPage({ nonterminals }: Terms, rows: number[], whole: boolean): number {
  const drawn = rows.flatMap((id) => nonterminals[id]?.rules.slice(0, whole ? MOST_RULES : MAX_RULES) ?? []);
  const symbols = drawn.reduce((sum, rule) => sum + 1 + Math.min(rule.symbols.length, MAX_SYMBOLS), 1);
  const affordable = Math.max(2, Math.floor((rows.length * SYMBOLS_A_PAGE) / symbols));
  return whole ? affordable : Math.min(affordable, MAX_NONTERMINALS);
}

export function Grammar(props: GrammarProps): JSX.Element {
  const { terms, defined, reduced } = props;
  const current = reduced ? undefined : defined.at(-1);
  const original = terms.nonterminals[current?.nonterminal ?? -1]?.of;
  const [whole, setWhole] = useState(false);
  const { rows, total } = rowsOf(props, whole);
  const [paged, setPaged] = useState<{ current?: PassDefinition; first: number }>();
  const length = rowsAPage(terms, rows, whole);
  const around = windowAround(rows, rows.indexOf(current?.nonterminal ?? -1), length).first;
  const first = whole && paged && paged.current === current && paged.first < rows.length ? paged.first : around;
  const shown = rows.slice(first, first + length);
  const page = (label: string, to: number, disabled: boolean): JSX.Element => (
    <button type="button" class="link" disabled={disabled} onClick={() => setPaged({ current, first: to })}>
      {label}
    </button>
  );
  const stops = useStops<HTMLUListElement>(upAndDown);
  const isCut =
    shown.length < total ||
    (current?.rewrites.length ?? 0) > MAX_REWRITES ||
    shown.some((id) => (terms.nonterminals[id]?.rules.length ?? 0) > MAX_RULES);

  const ref = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const [box, row] = [ref.current, ref.current?.querySelector<HTMLElement>("[aria-current]")];
    if (!box) return;
    const hidden =
      row && (row.offsetTop < box.scrollTop || row.offsetTop + row.offsetHeight > box.scrollTop + box.clientHeight);
    if (hidden) box.scrollTop = row.offsetTop - Math.max(0, (box.clientHeight - row.offsetHeight) / 2);
  }, [current]);

  const row = (id: number, nonterminal: PassNonterminal): JSX.Element => {
    const isNew = nonterminal.of !== undefined;
    const change = reduced && nonterminal.useless ? "removed" : isNew ? "added" : undefined;
    const isCurrent = id === current?.nonterminal;
    return (
      <li
        key={id}
        class="pass-row"
        data-change={change}
        data-original={id === original || undefined}
        aria-current={isCurrent || undefined}
      >
        <span class="pass-sign" role="img" aria-label={change ?? "unchanged"}>
          {change && (change === "added" ? "+" : "−")}
        </span>{" "}
        <span class="pass-head">
          <Name terms={terms} id={id} /> →
        </span>{" "}
        <div class="pass-body">
          {isCurrent ? (
            <Rewrites terms={terms} nonterminal={nonterminal} rewrites={current.rewrites} whole={whole} />
          ) : (
            <span class="pass-rules">
              <Rules terms={terms} nonterminal={nonterminal} reduced={reduced} whole={whole} />
            </span>
          )}{" "}
          {reduced && nonterminal.useless && <span class="pass-note pass-fate">{nonterminal.useless}</span>}
          {reduced && nonterminal.renamed && (
            <span class="pass-note pass-fate">
              now <ShortName {...nonterminal} />
            </span>
          )}
        </div>
      </li>
    );
  };

  return (
    <div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section class="pass-grammar" aria-label="Grammar" tabIndex={0} ref={ref}>
        <ul {...stops}>{shown.flatMap((id) => (terms.nonterminals[id] ? row(id, terms.nonterminals[id]) : []))}</ul>
      </section>
      {(isCut || whole) && (
        <p class="pass-note pass-cut">
          {shown.length < total && `${formatCount(shown.length)} of ${counted(total, "nonterminal")}. `}
          <button type="button" class="link" onClick={() => setWhole(!whole)}>
            {whole ? "Show less" : "Show more"}
          </button>
          {whole && shown.length < rows.length && (
            <>
              {" "}
              · {page("Earlier", Math.max(0, first - length), first === 0)} ·{" "}
              {page("Later", first + length, first + length >= rows.length)}
            </>
          )}
        </p>
      )}
    </div>
  );
}
