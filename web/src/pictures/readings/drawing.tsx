import { flag } from "../drawing/pointing.js";
import { notation, shown } from "../drawing/words.js";
import "./drawing.css";
import type { JSX } from "preact";
import type { Side } from "../../../../engine/js/types.js";
import type { Constraint } from "../../state/conditions.js";
import { counted, formatCount } from "../../ui/format.js";
import { isLit } from "../../ui/highlight.js";
import { textWidth } from "../../ui/measure.js";
import { Canvas } from "../drawing/canvas.js";
import { centreOf } from "../drawing/geometry.js";
import { styleOf } from "../drawing/text.js";
import { SIDE_CLASS } from "../narrowing/elements.js";
import { usePointsAt } from "../narrowing/pointed.js";
import { describe, isOpen, type Standing, type Standings, tallyOf } from "../narrowing/standing.js";
import { type Column, FONTS, MAX_CHARACTERS } from "./columns.js";
import type { Fold, Part, Scene } from "./scene.js";

const STATES = { require: ", required", forbid: ", forbidden" };
const TICKS = { require: "M-2.6,0l1.8,2l3.4,-4", forbid: "M-2,-2l4,4M2,-2l-4,4" };

export interface DrawingProps {
  scene: Scene;
  standings: Standings;
  lit: Record<Side, Set<string>>;
  /** Source elements that cost a reading. */
  blamed: string[];
  /** Without a constraint, that of a plain click. */
  onPick(standing: Standing, constraint?: Constraint): void;
  onUnfold(fold: Fold, opener: Element): void;
}

interface PartProps extends Pick<DrawingProps, "onPick"> {
  part: Part;
  standing: Standing;
  lit: boolean;
  blamed: boolean;
}

function marksOf({ standing, lit }: PartProps): Record<string, string | undefined> {
  return {
    "data-presence": standing.presence,
    "data-constraint": standing.constraint,
    "data-lit": flag(lit),
  };
}

function Line(props: PartProps): JSX.Element {
  const { side, line } = props.part;
  return (
    <g class={`readings-line ${SIDE_CLASS[side]}`} {...marksOf(props)}>
      <path d={line?.path} />
      <path class="readings-arrow" d={line?.arrows} />
      {line?.numbers.map((point, place) => (
        <text key={place} {...point} style={styleOf(FONTS.name)}>
          {place + 1}
        </text>
      ))}
    </g>
  );
}

function Label(props: PartProps): JSX.Element {
  const { part, standing, blamed, onPick } = props;
  const { side, entry, box, line } = part;
  const { constraint, presence } = standing;
  const [centre, font] = [centreOf(box), line ? FONTS.edge : FONTS.label];
  const tally = presence === "some" ? tallyOf(standing) : "";
  const forbid = (event: Event): void => {
    if (!isOpen(standing)) return;
    event.preventDefault();
    event.stopPropagation();
    onPick(standing, "forbid");
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button element
    <g
      class={`${line ? "readings-edge" : "readings-label"} ${SIDE_CLASS[side]}`}
      role="button"
      aria-disabled={!isOpen(standing)}
      data-stop
      data-blamed={flag(blamed)}
      {...marksOf(props)}
      {...usePointsAt(standing)}
      onClick={(event) => (event.shiftKey ? forbid(event) : isOpen(standing) && onPick(standing))}
      onKeyDown={(event) =>
        (["Delete", "Backspace"].includes(event.key) || (event.shiftKey && event.key === "Enter")) && forbid(event)
      }
    >
      <title>{`${notation(entry.text)}, ${describe(standing)}${constraint ? STATES[constraint] : ""}`}</title>
      <rect {...box} rx={line ? box.height / 2 : 6} />
      <text {...centre} style={styleOf(font)}>
        {entry.shown}
        {tally && (
          <tspan class="readings-tally" dx={5} style={styleOf(FONTS.tally)}>
            {tally}
          </tspan>
        )}
      </text>
      {constraint && (
        <g class="readings-tick" transform={`translate(${box.x + box.width - 2} ${box.y + 2})`}>
          <circle r={6} />
          <path d={TICKS[constraint]} />
        </g>
      )}
    </g>
  );
}

function Folded({ fold, standings, lit, onUnfold }: DrawingProps & { fold: Fold }): JSX.Element {
  const { side, entries, box, column } = fold;
  const left = entries
    .flatMap(({ text }) => standings[side].get(text) ?? [])
    .filter(({ presence }) => presence !== "none");
  const presence = left.length === 0 ? "none" : left.every((each) => each.presence === "every") ? "every" : "some";
  const count = `+${formatCount(left.length)}`;
  const named = left.every(({ label }) => label === left[0]?.label)
    ? `${count} ${shown(left[0]?.label)}`.trim()
    : count;
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button element
    <g
      class={`readings-fold ${SIDE_CLASS[side]}`}
      role="button"
      aria-haspopup="dialog"
      data-stop
      data-presence={presence}
      data-lit={flag(entries.some(({ text }) => lit[side].has(text)))}
      onClick={(event) => onUnfold(fold, event.currentTarget)}
    >
      <title>{`${counted(left.length, `more ${side} element`)} at node ${shown(column.name)}`}</title>
      <rect {...box} rx={box.height / 2} />
      <text {...centreOf(box)} style={styleOf(FONTS.edge)}>
        {textWidth(named, FONTS.edge) <= box.width - 2 ? named : count}
      </text>
    </g>
  );
}

function Caption({ column, x }: { column: Column; x: number }): JSX.Element {
  const { name = "", word, position, width } = column;
  const lit = position !== undefined && isLit({ words: [{ tape: 0, position }] });
  return (
    <g class="readings-word" data-lit={flag(lit)}>
      <rect x={x - width / 2} y={-18} width={width} height={36} rx={4} />
      <text x={x} y={word ? -6 : 0} class={word ? undefined : "soft"} style={styleOf(FONTS.word)}>
        {word ?? shown(name, MAX_CHARACTERS)}
      </text>
      {word && (
        <text x={x} y={11} class="soft" style={styleOf(FONTS.name)}>
          {name}
        </text>
      )}
    </g>
  );
}

export function Drawing(props: DrawingProps): JSX.Element {
  const { scene, standings, lit, blamed, onPick } = props;
  const { width, overhang, reach } = scene;
  const parts = scene.parts.flatMap((part): (PartProps & { key: string })[] => {
    const { side, entry } = part;
    const standing = standings[side].get(entry.text);
    const marks = { lit: lit[side].has(entry.text), blamed: side === "source" && blamed.includes(entry.text) };
    return standing ? [{ key: side + entry.text, part, standing, onPick, ...marks }] : [];
  });
  return (
    <Canvas label="All readings at once" size={{ width: width + 2 * overhang, height: reach.source + reach.target }}>
      <g class="readings-drawing" transform={`translate(${overhang} ${reach.source})`}>
        {scene.columns.map(({ column, x }, place) => (
          <Caption key={place} column={column} x={x} />
        ))}
        {scene.blanks.map(({ side, box }, place) => (
          <rect key={place} class={`readings-blank ${SIDE_CLASS[side]}`} {...box} rx={box.height / 2} />
        ))}
        {parts.map(({ key, ...part }) => part.part.line && <Line key={key} {...part} />)}
        {parts.map(({ key, ...part }) => (
          <Label key={key} {...part} />
        ))}
        {scene.folds.map((fold) => (
          <Folded key={`${fold.side} ${fold.column.name}`} fold={fold} {...props} />
        ))}
      </g>
    </Canvas>
  );
}
