import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { TransferProps } from "../contract.js";
import { shown } from "../drawing/words.js";
import { ElementList } from "../narrowing/elements.js";
import { standingsOf } from "../narrowing/standing.js";
import type { Row } from "./columns.js";
import type { Fold } from "./scene.js";

const MAX_LISTED = 100;
const MARGIN = 8;

interface UnfoldedProps extends TransferProps {
  row: Row;
  fold: Fold;
  opener: Element;
  onClose(): void;
}

/** The elements of a fold, nearest first, in a list that floats beside it. */
export function Unfolded({ row, fold, opener, onClose, ...props }: UnfoldedProps): JSX.Element {
  const { side, column, entries } = fold;
  const panel = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const list = panel.current;
    if (!list) return;
    list.showPopover();
    const { left, right, top } = opener.getBoundingClientRect();
    const within = (wanted: number, room: number): string => `${Math.max(MARGIN, Math.min(wanted, room - MARGIN))}px`;
    const room = innerWidth - list.offsetWidth;
    list.style.left = within(right + 2 * MARGIN <= room ? right + MARGIN : left - MARGIN - list.offsetWidth, room);
    list.style.top = within(top - 2 * MARGIN, innerHeight - list.offsetHeight);
    list.focus({ preventScroll: true });
  }, [opener]);

  const placeOf = (name = ""): number => row.places.get(name) ?? 0;
  const distance = (nodes: string[]): number => Math.abs(placeOf(nodes[0]) - placeOf(column.name));
  const standings = entries
    .flatMap(({ text }) => standingsOf(props)[side].get(text) ?? [])
    .sort((a, b) => distance(a.arguments) - distance(b.arguments));
  const heading = `More of the ${side} at node ${shown(column.name)}${column.word ? `, “${column.word}”` : ""}`;
  const onToggle = ({ newState }: ToggleEvent): void => {
    if (newState !== "closed") return;
    const focus = document.activeElement;
    if (focus === document.body || panel.current?.contains(focus))
      (opener as SVGElement).focus({ preventScroll: true });
    onClose();
  };
  return (
    <div
      class="readings-unfolded"
      popover="auto"
      role="dialog"
      aria-label={heading}
      tabIndex={-1}
      ref={panel}
      onToggle={onToggle}
    >
      <ElementList
        heading={heading}
        standings={standings}
        limit={MAX_LISTED}
        words={props.summary.words}
        onConstrain={props.onConstrain}
      />
    </div>
  );
}
