import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { useStep } from "../../state/step.js";
import { Figure } from "../../ui/figure.js";
import { counted, formatCount } from "../../ui/format.js";
import { fontsVersion, textWidth, useWidth } from "../../ui/measure.js";
import { AsText } from "../drawing/as-text.js";
import { anyWay, stop, useStops } from "../drawing/stops.js";
import { inFull, shown } from "../drawing/words.js";
import { type OriginGraph, originAt, type Rows, rowsOf, type Slot, type WidthOf } from "./graph.js";
import { type Link, linksOf } from "./links.js";
import { useShownOrigins } from "./shown.js";
import "./origins.css";

interface DrawingProps {
  block: string;
  graph: OriginGraph;
  /** For each input word, the rule that reads it. */
  rules: number[] | undefined;
}

const GUTTER = 54;
const WORD_HEIGHT = 32;
/** The tops of the words in each row. */
const INPUT = 22;
const OUTPUT = 168;
const HEIGHT = OUTPUT + WORD_HEIGHT + 28;
const MIN_STRETCH = 2;
const MAX_STRETCH = 40;
/** A drawing shrinks this far before it leaves words out, and a little further before it scrolls. */
const SNUG_SCALE = 0.8;
const MIN_SCALE = 0.7;
const MAX_SCALE = 1.25;
const NUMBER = { family: "sans", size: 15, weight: 600 } as const;

const textAt = (graph: OriginGraph, tape: 0 | 1, position: number): string =>
  (tape === 0 ? graph.input : graph.output)[position] ?? "";

function widthsOf(graph: OriginGraph): WidthOf {
  const least = Math.max(26, textWidth(formatCount(graph.input.length), NUMBER) + 10);
  return (tape, position) => Math.max(least, textWidth(shown(textAt(graph, tape, position))) + 12);
}

/** The most output words that fit in the room, judged by the first ones. */
function stretchFor(graph: OriginGraph, room: number): number {
  const fits = (count: number): boolean =>
    GUTTER + rowsOf(graph, 0, count, widthsOf(graph), 0).width <= room / SNUG_SCALE;
  let count = MAX_STRETCH;
  while (count > MIN_STRETCH && !fits(count)) count--;
  return count;
}

function whatIsLeftOut({ input, output }: OriginGraph, rows: Rows): string | undefined {
  const [first = 0, last = 0] = [rows.links[0]?.position, rows.links.at(-1)?.position];
  if (rows.links.length < output.length) {
    const stretch = `${formatCount(first + 1)} to ${formatCount(last + 1)}`;
    return `Showing words ${stretch} of the output’s ${formatCount(output.length)}, and where they come from.`;
  }
  if (rows.input.every(({ position }) => position !== undefined)) return undefined;
  return `The input has ${counted(input.length, "word")}. Some that are no word’s origin are left out.`;
}

function describeOutput(graph: OriginGraph, position: number): string {
  return `Output word ${position + 1}: ${shown(graph.output[position])}, from input word ${originAt(graph, 1, position)}`;
}

function Word(props: { graph: OriginGraph; link: Link; tape: 0 | 1; slot: Slot; entry: boolean }): JSX.Element {
  const { graph, link, tape, entry } = props;
  const { position, x, width } = props.slot;
  const y = tape === 0 ? INPUT : OUTPUT;
  if (position === undefined) return <Placeholder x={x} y={y} text="⋯" />;
  const [text, number] = [textAt(graph, tape, position), originAt(graph, tape, position)];
  const label = tape === 0 ? `Input word ${number}: ${shown(text)}` : describeOutput(graph, position);
  return (
    <g class="origins-word" {...link(tape, position)} {...stop(label, entry)}>
      {inFull(text) && <title>{inFull(text)}</title>}
      <rect x={x - width / 2 + 1} y={y} width={width - 2} height={WORD_HEIGHT} rx={6} />
      <text x={x} y={y + 22}>
        {shown(text)}
      </text>
      <text class="origins-number input" x={x} y={tape === 0 ? y - 7 : y + WORD_HEIGHT + 19}>
        {formatCount(number)}
      </text>
    </g>
  );
}

function Lines({ rows, link }: { rows: Rows; link: Link }): JSX.Element {
  const top = INPUT + WORD_HEIGHT + 3;
  return (
    <>
      {rows.links.map(({ position, from, to }) => {
        const path = `M${from} ${OUTPUT}L${to} ${top}`;
        return (
          <g key={position} class="origins-link" {...link(1, position)}>
            <path class="origins-reach" d={path} />
            <path d={path} />
            <circle cx={to} cy={top} r={2.5} />
          </g>
        );
      })}
    </>
  );
}

export function Drawing({ block, graph, rules }: DrawingProps): JSX.Element {
  const { input, output } = graph;
  const [ref, room] = useWidth();
  const stops = useStops<SVGSVGElement>(anyWay);
  useShownOrigins(graph);
  const count = useMemo(() => stretchFor(graph, room), [graph, room, fontsVersion.value]);
  const [first, setFirst] = useStep(graph, Math.max(0, output.length - count));
  const rows = useMemo(
    () => rowsOf(graph, first, count, widthsOf(graph), room - GUTTER),
    [graph, first, count, room, fontsVersion.value],
  );
  const link = useMemo(() => linksOf(block, graph, rules), [block, graph, rules]);
  const drawn = Math.max(rows.width, 40);
  const width = GUTTER + drawn + Math.max(0, Math.min(GUTTER, room - drawn - GUTTER));
  const scale = Math.max(MIN_SCALE, Math.min(MAX_SCALE, room / width));
  const folded = whatIsLeftOut(graph, rows);
  const entry = rows.input.find(({ position }) => position !== undefined);
  return (
    <div class="origins" ref={ref}>
      <Figure
        label="Origin graph"
        folded={
          folded && (
            <>
              {folded}{" "}
              {output.length > count && (
                <input
                  type="range"
                  aria-label="First output word shown"
                  min={1}
                  max={output.length - count + 1}
                  value={first + 1}
                  onInput={(event) => setFirst(event.currentTarget.valueAsNumber - 1)}
                />
              )}
            </>
          )
        }
        caption={
          output.length > 0
            ? "Each output word is joined to its origin, the input word at which it was written."
            : "The output is empty, so no word has an origin. Try another input."
        }
      >
        <svg
          aria-label="Input and output words"
          width={Math.floor(width * scale)}
          height={Math.floor(HEIGHT * scale)}
          viewBox={`${-GUTTER} 0 ${width} ${HEIGHT}`}
          {...stops}
        >
          <Gutter />
          <Lines rows={rows} link={link} />
          <g class="origins-input input">
            {rows.input.map((slot) => (
              <Word
                key={slot.position ?? `gap ${slot.x}`}
                graph={graph}
                link={link}
                tape={0}
                slot={slot}
                entry={slot === entry}
              />
            ))}
            {input.length === 0 && <Placeholder x={drawn / 2} y={INPUT} text="ε" />}
          </g>
          <g class="origins-output output">
            {rows.output.map((slot) => (
              <Word
                key={slot.position ?? `gap ${slot.x}`}
                graph={graph}
                link={link}
                tape={1}
                slot={slot}
                entry={false}
              />
            ))}
            {output.length === 0 && <Placeholder x={drawn / 2} y={OUTPUT} text="ε" />}
          </g>
        </svg>
      </Figure>
      {output.length > 0 && (
        <AsText title="The origins as text">
          {() => <pre>{rows.links.map(({ position }) => `${describeOutput(graph, position)}\n`)}</pre>}
        </AsText>
      )}
    </div>
  );
}

function Placeholder({ x, y, text }: { x: number; y: number; text: string }): JSX.Element {
  return (
    <text class="soft" x={x} y={y + 22}>
      {text}
    </text>
  );
}

function Gutter(): JSX.Element {
  const rows = { input: INPUT + 21, output: OUTPUT + 21, origin: OUTPUT + WORD_HEIGHT + 19 };
  return (
    <g class="origins-gutter soft">
      {Object.entries(rows).map(([name, y]) => (
        <text key={name} x={-10} y={y}>
          {name}
        </text>
      ))}
    </g>
  );
}
