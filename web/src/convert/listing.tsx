/** A block's text in the editor's colours, with each rule as something to point at. */
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { Range } from "../../../engine/js/types.js";
import type { PackedTokens } from "../engine/protocol.js";
import { tokensBetween } from "../engine/tokens.js";
import { isLit, linked, pointed, type Target } from "../ui/highlight.js";

/** A listing is cut at a line end near this many characters. */
const MAX_LISTED = 24_000;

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

export function listedEnd(text: string, { from, to }: Range): number {
  if (to - from <= MAX_LISTED) return to;
  const lineEnd = text.lastIndexOf("\n", from + MAX_LISTED);
  return lineEnd > from + MAX_LISTED / 2 ? lineEnd : from + MAX_LISTED;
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
        {text.slice(token.from, token.to)}
      </span>,
    ]);
    return [...pieces, spacing(text.slice(within.at(-1)?.to ?? from, to))];
  }, [text, tokens, from, to]);
}

function Rule({ rule, children }: { rule: Stretch; children: ComponentChildren }): JSX.Element {
  const { target, litBy, note, selected, onSelect } = rule;
  const onKeyDown = (event: KeyboardEvent): void => {
    const all = [...((event.currentTarget as Element).closest("pre")?.querySelectorAll<HTMLElement>(".rule") ?? [])];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    all[all.indexOf(event.currentTarget as HTMLElement) + step]?.focus();
    event.preventDefault();
    event.stopPropagation();
  };
  return (
    <button
      type="button"
      class="rule"
      tabIndex={-1}
      title={note}
      aria-pressed={onSelect && Boolean(selected)}
      {...linked(target)}
      data-lit={isLit(litBy?.() ?? target) ? "" : undefined}
      onClick={onSelect}
      onKeyDown={onKeyDown}
    >
      {children}
    </button>
  );
}

export function Listing({ label, text, tokens, from, to, rules }: ListingProps): JSX.Element {
  const box = useRef<HTMLPreElement>(null);
  // Brings the counterpart of a rule that is pointed at elsewhere into view.
  useEffect(() => {
    const scroller = box.current;
    const lit = scroller?.querySelector<HTMLElement>("[data-lit]");
    if (!scroller || !lit || scroller.matches(":hover") || scroller.contains(document.activeElement)) return;
    const offset = lit.offsetTop - scroller.scrollTop;
    if (offset < 0 || offset + lit.offsetHeight > scroller.clientHeight) scroller.scrollTop = lit.offsetTop - 32;
  }, [pointed.value]);

  const pieces: JSX.Element[] = [];
  let at = from;
  const colour = (end: number): JSX.Element => {
    const piece = <Coloured key={`text ${at}`} text={text} tokens={tokens} from={at} to={end} />;
    at = end;
    return piece;
  };
  for (const rule of rules) {
    if (rule.from < at || rule.from >= Math.min(to, rule.to)) continue;
    if (at < rule.from) pieces.push(colour(rule.from));
    pieces.push(
      <Rule key={rule.from} rule={rule}>
        {colour(Math.min(rule.to, to))}
      </Rule>,
    );
  }
  pieces.push(colour(to));

  const enter = (event: KeyboardEvent): void => {
    if (event.key !== "ArrowDown") return;
    event.preventDefault();
    box.current?.querySelector<HTMLElement>(".rule")?.focus();
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset would not keep the text's layout
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard enters the rules from here
    <pre class="listing" role="group" aria-label={label} tabIndex={0} ref={box} onKeyDown={enter}>
      {pieces}
    </pre>
  );
}
