/** A block's text in the editor's colours, with each rule as something to point at. */

import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Range } from "../../../engine/js/types.js";
import type { PackedTokens } from "../engine/protocol.js";
import { tokensBetween } from "../engine/tokens.js";
import { flag } from "../pictures/drawing/pointing.js";
import { upAndDown, useStops } from "../pictures/drawing/stops.js";
import { clip } from "../ui/format.js";
import { isLit, linked, pointed, type Target } from "../ui/highlight.js";

/** A listing is cut at a line end near this many characters, or this many tokens. */
export const MAX_CHARACTERS = 24_000;
const MAX_TOKENS = 1000;
const MAX_TOKEN = 120;

export interface Stretch extends Range {
  /** What pointing here lights. */
  target: Target;
  /** What lights it, if that is not its target. */
  litBy?(): Target;
  /** The comment on its line, which the listing leaves out. */
  note?: string;
  selected?: boolean;
  onSelect?(): void;
}

interface ListingProps extends Range {
  label: string;
  text: string;
  tokens: PackedTokens;
  /** In the order of the text. */
  rules: Stretch[];
}

export function listedEnd(text: string, tokens: PackedTokens, { from, to }: Range): number {
  const most = Math.min(to, from + MAX_CHARACTERS);
  const end = tokensBetween(tokens, from, most)[MAX_TOKENS]?.from ?? most;
  const lineEnd = text.lastIndexOf("\n", end);
  return end < to && lineEnd > (from + end) / 2 ? lineEnd : end;
}

/** The space between two tokens, without its comments and blank lines. */
function spacing(gap: string): string {
  const lastBreak = gap.lastIndexOf("\n");
  return gap.slice(Math.max(lastBreak, 0)).replace(/#.*/, "");
}

function Coloured({ text, tokens, from, to }: Range & { text: string; tokens: PackedTokens }): ComponentChildren {
  return useMemo(() => {
    const within = tokensBetween(tokens, from, to).filter(({ role }) => role !== "comment");
    const pieces = within.flatMap((token, index) => [
      spacing(text.slice(within[index - 1]?.to ?? from, token.from)),
      <span key={token.from} class={`token-${token.role}`}>
        {clip(text.slice(token.from, token.to), MAX_TOKEN)}
      </span>,
    ]);
    return [...pieces, spacing(text.slice(within.at(-1)?.to ?? from, to))];
  }, [text, tokens, from, to]);
}

function Rule({ rule, children }: { rule: Stretch; children: ComponentChildren }): JSX.Element {
  const { target, litBy, note, selected, onSelect } = rule;
  return (
    <button
      type="button"
      class="rule"
      data-stop
      title={note}
      aria-pressed={onSelect && Boolean(selected)}
      {...linked(target)}
      data-lit={flag(isLit(litBy?.() ?? target))}
      onClick={onSelect}
    >
      {children}
    </button>
  );
}

export function Listing({ label, text, tokens, from, to, rules }: ListingProps): JSX.Element {
  const stops = useStops<HTMLPreElement>(upAndDown);
  // Brings the counterpart of a rule that is pointed at elsewhere into view.
  useEffect(() => {
    const scroller = stops.ref.current;
    const lit = scroller?.querySelector<HTMLElement>("[data-lit]");
    if (!scroller || !lit || scroller.matches(":hover") || scroller.contains(document.activeElement)) return;
    const offset = lit.offsetTop - scroller.scrollTop;
    if (offset < 0 || offset + lit.offsetHeight > scroller.clientHeight) scroller.scrollTop = lit.offsetTop - 32;
  }, [pointed.value]);

  // Each line is a block, so that it hangs when it wraps.
  const lines: JSX.Element[][] = [[]];
  let at = from;
  const colour = (end: number): JSX.Element => {
    const piece = <Coloured key={`text ${at}`} text={text} tokens={tokens} from={at} to={end} />;
    at = end;
    return piece;
  };
  const addUpTo = (end: number): void => {
    for (const [index, line] of text.slice(at, end).split("\n").entries()) {
      if (index > 0) {
        at++;
        lines.push([]);
      }
      const isComment = lines.at(-1)?.length === 0 && /^\s*#/.test(line);
      if (isComment || line === "") at += line.length;
      else lines.at(-1)?.push(colour(at + line.length));
    }
  };
  for (const rule of rules) {
    if (rule.from < at || rule.from >= Math.min(to, rule.to)) continue;
    addUpTo(rule.from);
    lines.at(-1)?.push(
      <Rule key={rule.from} rule={rule}>
        {colour(Math.min(rule.to, to))}
      </Rule>,
    );
  }
  addUpTo(to);

  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset would not keep the text's layout
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <pre class="listing" role="group" aria-label={label} tabIndex={0} {...stops}>
      {lines.map(
        (pieces, index) =>
          pieces.length > 0 && (
            <span key={index} class="listing-line">
              {pieces}
            </span>
          ),
      )}
    </pre>
  );
}
