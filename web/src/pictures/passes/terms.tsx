/** Nonterminals, operators and rules, set as in a textbook. */

import { Fragment, type JSX } from "preact";
import type { PassNonterminal, PassOperator, PassRule, PassSymbol } from "../../../../engine/js/types.js";
import { formatCount, formatWeight } from "../../ui/format.js";
import { linked, type Target } from "../../ui/highlight.js";
import { notation } from "../drawing/words.js";

/** What the numbers in a pass refer to. */
export interface Terms {
  nonterminals: PassNonterminal[];
  operators: PassOperator[];
  /** The pass's own, and its number from 1. */
  element?: string;
  number: number;
  /** Block names, for linked highlighting. */
  source: string;
  rules: string;
}

const MAX_CHARACTERS = 40;
const MAX_OPERATOR_ELEMENTS = 8;
/** A long rule keeps this many symbols at each end, and as many again of those that the pass is about. */
const END_SYMBOLS = 10;
/** About the most that is drawn of one rule. */
export const MAX_SYMBOLS = 3 * END_SYMBOLS;

export function ruleTarget(block: string, rule?: number): Target {
  return { rules: rule === undefined ? [] : [{ block, rule }] };
}

export function ElementText({ text, side = "input" }: { text: string; side?: "input" | "output" }): JSX.Element {
  return <span class={`pass-symbol ${side}`}>{notation(text, MAX_CHARACTERS)}</span>;
}

function Elements({ texts, side }: { texts: string[]; side: "input" | "output" }): JSX.Element {
  return (
    <>
      {texts.slice(0, MAX_OPERATOR_ELEMENTS).map((text, place) => (
        <Fragment key={place}>
          {place > 0 && " "}
          <ElementText text={text} side={side} />
        </Fragment>
      ))}
      {texts.length === 0 && "ε"}
      {texts.length > MAX_OPERATOR_ELEMENTS && " …"}
    </>
  );
}

export function GroupName({ number }: { number: number }): JSX.Element {
  return (
    <span class="pass-symbol">
      <i>R</i>
      <sub>{number}</sub>
    </span>
  );
}

export function Without({ text }: { text: string }): JSX.Element {
  return (
    <span class="pass-without input">
      <span class="visually-hidden">¬</span>
      <ElementText text={text} />
    </span>
  );
}

export function Operator({ terms, id }: { terms: Terms; id: number }): JSX.Element | null {
  const operator = terms.operators[id];
  if (!operator) return null;
  if (operator.kind === "group") return <GroupName number={terms.number} />;
  if (operator.kind === "without") return <Without text={operator.left[0] ?? ""} />;
  return (
    <span>
      <Elements texts={operator.left} side="input" /> → <Elements texts={operator.right} side="output" />
      {operator.weight !== undefined && <span class="token-weight"> [{operator.weight}]</span>}
    </span>
  );
}

/** The name that it has between passes. */
export function ShortName({ stem, version }: PassNonterminal): JSX.Element {
  return (
    <span class="pass-symbol">
      {notation(stem, MAX_CHARACTERS)}
      {version && <sup>{version}</sup>}
    </span>
  );
}

export function Name({ terms, id }: { terms: Terms; id: number }): JSX.Element | null {
  const nonterminal = terms.nonterminals[id];
  if (!nonterminal) return null;
  const old = terms.nonterminals[nonterminal.of ?? -1];
  if (!old || nonterminal.operator === undefined) return <ShortName {...nonterminal} />;
  return (
    <span class="pass-made">
      (<ShortName {...old} />)
      <sub>
        <Operator terms={terms} id={nonterminal.operator} />
      </sub>
    </span>
  );
}

function SymbolText({ terms, symbol }: { terms: Terms; symbol: PassSymbol }): JSX.Element {
  if ("nonterminal" in symbol) return <Name terms={terms} id={symbol.nonterminal} />;
  if ("source" in symbol) {
    return (
      <span class={symbol.source === terms.element ? "pass-element" : undefined}>
        <ElementText text={symbol.source} />
      </span>
    );
  }
  return (
    <span {...linked(ruleTarget(terms.rules, symbol.rule))}>
      <ElementText text={symbol.target} side="output" />
    </span>
  );
}

/** The symbols to show, with a number for each run that is left out. */
function abridged(terms: Terms, symbols: PassSymbol[]): (PassSymbol | number)[] {
  if (symbols.length <= MAX_SYMBOLS) return symbols;
  const matters = (symbol: PassSymbol): boolean =>
    "nonterminal" in symbol
      ? terms.nonterminals[symbol.nonterminal]?.of !== undefined
      : "source" in symbol && symbol.source === terms.element;
  const shown: (PassSymbol | number)[] = [];
  let room = END_SYMBOLS;
  for (const [place, symbol] of symbols.entries()) {
    const last = shown.at(-1);
    const nearEnd = place < END_SYMBOLS || place >= symbols.length - END_SYMBOLS;
    if (nearEnd || (matters(symbol) && room-- > 0)) shown.push(symbol);
    else if (typeof last === "number") shown[shown.length - 1] = last + 1;
    else shown.push(1);
  }
  return shown;
}

export function RightSide({ terms, rule }: { terms: Terms; rule: PassRule }): JSX.Element {
  return (
    <span class="pass-side">
      {abridged(terms, rule.symbols).map((symbol, place) => (
        <Fragment key={place}>
          {place > 0 && " "}
          {typeof symbol === "number" ? (
            <span class="pass-note">… {formatCount(symbol)} more …</span>
          ) : (
            <SymbolText terms={terms} symbol={symbol} />
          )}
        </Fragment>
      ))}
      {rule.symbols.length === 0 && "ε"}
      {rule.logWeight !== undefined && <span class="token-weight"> [{formatWeight(rule.logWeight)}]</span>}
    </span>
  );
}
