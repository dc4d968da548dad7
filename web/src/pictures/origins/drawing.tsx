import { linkVertical } from "d3-shape";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Figure } from "../../ui/figure.js";
import { clip, counted, formatCount } from "../../ui/format.js";
import { isLit, linked, pointed, type Target, type WordRef } from "../../ui/highlight.js";
import { fontsVersion, textWidth, useWidth } from "../../ui/measure.js";
import { useStep } from "../../ui/stepper.js";
import { moveEitherWay, stop } from "../states/stops.js";
import { type OriginGraph, rowsOf, type Slot, STRETCH } from "./graph.js";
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
const MAX_WORD_LENGTH = 28;
const MAX_LIT_WORDS = 200;
const MIN_SCALE = 0.75;
const NUMBER = { family: "sans", size: 15, weight: 600 } as const;

export function Drawing({ block, graph, rules }: DrawingProps): JSX.Element {
  const { input, output, origins } = graph;
  const [ref, room] = useWidth();
  const textAt = (tape: 0 | 1, position: number): string => (tape === 0 ? input : output)[position] ?? "";
  const numberAt = (tape: 0 | 1, position: number): number => (tape === 0 ? position + 1 : (origins[position] ?? 0));
  const widthOf = (tape: 0 | 1, position: number): number =>
    Math.max(
      26,
      textWidth(clip(textAt(tape, position), MAX_WORD_LENGTH)) + 12,
      textWidth(formatCount(numberAt(tape, position)), NUMBER) + 10,
    );

  // A short output is drawn whole, even if it must scroll. A long one is cut to the words that fit.
  const typical = Math.max(26, ...output.slice(0, STRETCH).map((_, i) => widthOf(1, i)), textWidth(formatCount(input.length), NUMBER) + 10);
  const count = output.length <= STRETCH ? STRETCH : Math.max(4, Math.min(STRETCH, Math.floor((room - GUTTER) / typical) - 3));
  const [first, setFirst] = useStep(graph, Math.max(0, output.length - count));
  const rows = useMemo(
    () => rowsOf(graph, first, count, widthOf, room - GUTTER),
    [graph, first, count, room, fontsVersion.value],
  );
  const offspring = useMemo(() => {
    const words = new Map<number, WordRef[]>();
    origins.forEach((origin, position) => {
      const family = words.get(origin) ?? [];
      if (family.length < MAX_LIT_WORDS) family.push({ tape: 1, position });
      words.set(origin, family);
    });
    return words;
  }, [origins]);

  const ruleAt = (origin: number): Target["rules"] => {
    const rule = rules?.[origin - 1];
    return rule === undefined ? [] : [{ block, rule }];
  };
  /** Pointing at a word stands for the word and those it is joined to. It is lit only when it is among those itself. */
  const link = (tape: 0 | 1, position: number): ReturnType<typeof linked> => {
    const origin = numberAt(tape, position);
    const self: WordRef = { tape, position };
    const others: WordRef[] = tape === 0 ? (offspring.get(origin) ?? []) : [{ tape: 0, position: origin - 1 }];
    const pointing = linked({ rules: ruleAt(origin), words: [self, ...others] });
    return tape === 0 ? pointing : { ...pointing, "data-lit": isOutputLit(position) ? "" : undefined };
  };
  const isOutputLit = (position: number): boolean => {
    const origin = numberAt(1, position);
    const pointedOutput = pointed.value?.words?.some(({ tape }) => tape === 1);
    return isLit({ rules: ruleAt(origin), words: [pointedOutput ? { tape: 1, position } : { tape: 0, position: origin - 1 }] });
  };

  const drawWord = (tape: 0 | 1, { position, x, width }: Slot, entry: boolean): JSX.Element => {
    const y = tape === 0 ? INPUT : OUTPUT;
    if (position === undefined) return <Placeholder key={`gap ${x}`} x={x} y={y} text="⋯" />;
    const [text, number] = [textAt(tape, position), numberAt(tape, position)];
    const label = tape === 0 ? `Input word ${number}: ${text}` : `Output word ${position + 1}: ${text}, from input word ${number}`;
    return (
      <g key={position} class="origins-word" {...link(tape, position)} {...stop(label, entry)}>
        {text.length > MAX_WORD_LENGTH && <title>{text}</title>}
        <rect x={x - width / 2 + 1} y={y} width={width - 2} height={WORD_HEIGHT} rx={6} />
        <text x={x} y={y + 22}>
          {clip(text, MAX_WORD_LENGTH)}
        </text>
        <text class="origins-number input" x={x} y={tape === 0 ? y - 7 : y + WORD_HEIGHT + 19}>
          {formatCount(number)}
        </text>
      </g>
    );
  };

  const drawn = Math.max(rows.width, 40);
  const width = GUTTER + drawn + Math.max(0, Math.min(GUTTER, room - drawn - GUTTER));
  const scale = Math.max(MIN_SCALE, Math.min(1, room / width));
  const entry = rows.input.find(({ position }) => position !== undefined);
  const last = Math.min(output.length, first + count);
  const isCut = [...rows.input, ...rows.output].some(({ position }) => position === undefined);
  const folded =
    isCut &&
    (output.length > count
      ? `Showing words ${formatCount(first + 1)} to ${formatCount(last)} of the output’s ${formatCount(output.length)}, and where they come from.`
      : `The input has ${counted(input.length, "word")}. Some that write nothing are left out.`);
  return (
    <div class="origins" ref={ref}>
      <Figure
        label="Origin graph"
        folded={folded}
        caption={output.length > 0 ? "Each output word is joined to its origin, the input word at which it was written." : "The output is empty, so no word has an origin."}
      >
        <svg
          role="group"
          aria-label="Input and output words"
          width={Math.floor(width * scale)}
          height={Math.floor(HEIGHT * scale)}
          viewBox={`${-GUTTER} 0 ${width} ${HEIGHT}`}
          onKeyDown={moveEitherWay}
        >
          <Gutter />
          {rows.links.map(({ position, from, to }) => {
            const path = linkVertical()({ source: [from, OUTPUT], target: [to, INPUT + WORD_HEIGHT + 3] }) ?? "";
            return (
              <g key={position} class="origins-link" {...link(1, position)}>
                <path class="origins-reach" d={path} />
                <path d={path} />
                <circle cx={to} cy={INPUT + WORD_HEIGHT + 3} r={2.5} />
              </g>
            );
          })}
          <g class="origins-input input">
            {rows.input.map((slot) => drawWord(0, slot, slot === entry))}
            {input.length === 0 && <Placeholder x={drawn / 2} y={INPUT} text="ε" />}
          </g>
          <g class="origins-output output">
            {rows.output.map((slot) => drawWord(1, slot, false))}
            {output.length === 0 && <Placeholder x={drawn / 2} y={OUTPUT} text="ε" />}
          </g>
        </svg>
      </Figure>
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
