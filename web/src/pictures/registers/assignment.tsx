import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { RegisterRun } from "../../../../engine/js/types.js";
import { formatCount } from "../../ui/format.js";
import { linked, type Target } from "../../ui/highlight.js";
import { fontsVersion, textWidth } from "../../ui/measure.js";
import { stop, upAndDown, useStops } from "../drawing/stops.js";
import { inFull, shown } from "../drawing/words.js";
import {
  type Cell,
  type Flow,
  flowOf,
  flowWith,
  type Holder,
  holderBefore,
  type Item,
  type Piece,
  ribbon,
  type Widths,
} from "./flow.js";
import { spell } from "./words.js";

interface AssignmentProps {
  run: RegisterRun;
  step: number;
  room: number;
  targetOf(step: number): Target;
}

const PIECE_HEIGHT = 42;
const RIM = 6;
/** The tops of the pieces in each row. */
const BEFORE = 30;
const AFTER = 156;
const HEIGHT = AFTER + PIECE_HEIGHT + RIM + 44;
const GUTTER = 50;
const MIN_SCALE = 0.75;
const MEASURED_STEPS = 30;
const SMALL = { family: "sans", size: 12 } as const;

function textsOf(run: RegisterRun, item: Item): { main: string; small: string } {
  if ("omitted" in item) return { main: "⋯", small: `+${formatCount(item.omitted)}` };
  const { text, origin = 0 } = run.written[item.word] ?? {};
  return { main: shown(text), small: formatCount(origin) };
}

function widthsOf(run: RegisterRun): Widths {
  return {
    item(item) {
      const { main, small } = textsOf(run, item);
      return Math.ceil(Math.max(22, textWidth(main) + 10, textWidth(small, SMALL) + 8));
    },
    name: (register) => Math.max(44, textWidth(shown(run.registers[register]), { italic: true })),
  };
}

/** The width that a run's first steps would like, so that wide registers can take the diagram's place. */
export function naturalWidth(run: RegisterRun): number {
  const widths = run.steps.slice(0, MEASURED_STEPS).map((_, step) => flowWith(run, step, widthsOf(run), 1).width);
  return GUTTER + Math.max(...widths);
}

function Contents({ run, targetOf, piece }: Pick<AssignmentProps, "run" | "targetOf"> & { piece: Piece }): JSX.Element {
  const drawCell = (cell: Cell): JSX.Element => {
    const { main, small } = textsOf(run, cell);
    const word = "word" in cell ? run.written[cell.word] : undefined;
    const middle = cell.x + cell.width / 2;
    return (
      <g key={cell.x} class="registers-word" {...(word && linked(targetOf(word.origin)))}>
        {word && inFull(word.text) && <title>{inFull(word.text)}</title>}
        <rect x={cell.x} width={cell.width} height={PIECE_HEIGHT} rx={4} />
        <text class={word ? "output" : "soft"} x={middle} y={20}>
          {main}
        </text>
        <text class={word ? "registers-small input" : "registers-small soft"} x={middle} y={36}>
          {small}
        </text>
      </g>
    );
  };
  return (
    <>
      <rect class="registers-piece" width={piece.width} height={PIECE_HEIGHT} rx={4} />
      {piece.cells.length > 0 ? piece.cells.map(drawCell) : <Empty x={piece.width / 2} y={0} />}
    </>
  );
}

function Empty({ x, y }: { x: number; y: number }): JSX.Element {
  return (
    <text class="soft" x={x} y={y + 26}>
      ε
    </text>
  );
}

function Frame({ holder, y }: { holder: Holder; y: number }): JSX.Element {
  return (
    <rect
      class="registers-frame"
      x={holder.x}
      y={y - RIM}
      width={holder.width}
      height={PIECE_HEIGHT + 2 * RIM}
      rx={8}
    />
  );
}

/** Ribbons for what moves, an arrow for what is new, and a cross for what is dropped. */
function Moves({ flow }: { flow: Flow }): JSX.Element {
  const [top, bottom] = [BEFORE + PIECE_HEIGHT + RIM, AFTER - RIM];
  const pieces = flow.after.flatMap((holder) => holder.pieces);
  return (
    <>
      {pieces.map(({ source, written, x, width }) => {
        const old = holderBefore(flow, source)?.pieces[0];
        if (old) return <path key={x} class="registers-ribbon" d={ribbon([old.x, top], [x, bottom], width)} />;
        return (
          written && <path key={x} class="registers-arrival" d={`M${x + width / 2} ${bottom - 18}v15m-4 -5l4 5l4 -5`} />
        );
      })}
      {flow.dropped.map((register) => {
        const { x = 0, width = 0 } = holderBefore(flow, register) ?? {};
        return (
          <g key={register} class="registers-dropped" transform={`translate(${x + width / 2} ${top})`}>
            <path d="M0 0v10M-4 14l8 8m0 -8l-8 8" />
            <text class="registers-small" y={37}>
              dropped
            </text>
          </g>
        );
      })}
    </>
  );
}

type RegisterProps = AssignmentProps & { flow: Flow; holder: Holder };

/** The pointer picks out single words inside a register. The keyboard stops at the register, which stands for the step. */
function registerStop({ run, step, targetOf, holder }: RegisterProps, text: string, entry: boolean): object {
  const { onFocus, onBlur } = linked(targetOf(step));
  return { onFocus, onBlur, ...stop(`${shown(run.registers[holder.register])} ${text}`, entry) };
}

function Before(props: RegisterProps): JSX.Element {
  const { run, step, targetOf, flow, holder } = props;
  const { register } = holder;
  const dropped = flow.dropped.includes(register);
  const text = `held ${spell(run, run.steps[step - 1]?.contents[register])}${dropped ? ", which is dropped" : ""}`;
  return (
    <g class="registers-before" data-dropped={dropped || undefined} {...registerStop(props, text, false)}>
      <text class="registers-name variable" x={holder.x + holder.width / 2} y={BEFORE - RIM - 7}>
        {shown(run.registers[register])}
      </text>
      <Frame holder={holder} y={BEFORE} />
      {holder.pieces.map((piece) => (
        <g key={piece.x} transform={`translate(${piece.x} ${BEFORE})`}>
          <Contents run={run} targetOf={targetOf} piece={piece} />
        </g>
      ))}
    </g>
  );
}

function After(props: RegisterProps): JSX.Element {
  const { run, step, targetOf, flow, holder } = props;
  const { register } = holder;
  const middle = holder.x + holder.width / 2;
  const isOutput = register === run.outputRegister;
  const text = `${isOutput ? "is the output register and " : ""}holds ${spell(run, run.steps[step]?.contents[register])}`;
  return (
    <g class="registers-after" data-output={isOutput || undefined} {...registerStop(props, text, register === 0)}>
      <Frame holder={holder} y={AFTER} />
      {holder.pieces.length === 0 && <Empty x={middle} y={AFTER} />}
      {holder.pieces.map((piece) => {
        const old = holderBefore(flow, piece.source)?.pieces[0];
        const from = old ? `${old.x - piece.x}px ${BEFORE - AFTER}px` : "0 -24px";
        return (
          <g key={`${step} ${piece.x}`} transform={`translate(${piece.x} ${AFTER})`}>
            <g class={piece.written ? "registers-new" : "registers-moved"} style={{ "--from": from }}>
              <Contents run={run} targetOf={targetOf} piece={piece} />
            </g>
          </g>
        );
      })}
      <text class="registers-name variable" x={middle} y={AFTER + PIECE_HEIGHT + RIM + 20}>
        {shown(run.registers[register])}
      </text>
      {isOutput && (
        <text class="registers-small output" x={middle} y={AFTER + PIECE_HEIGHT + RIM + 37}>
          output
        </text>
      )}
    </g>
  );
}

/** The registers before and after a step, and where each piece goes. */
export function Assignment(props: AssignmentProps): JSX.Element {
  const { run, step, room, targetOf } = props;
  const stops = useStops<SVGSVGElement>(upAndDown);
  const flow = useMemo(
    () => flowOf(run, step, widthsOf(run), room - GUTTER - 4, room / MIN_SCALE - GUTTER - 4),
    [run, step, room, fontsVersion.value],
  );
  const width = flow.width + GUTTER + Math.max(4, Math.min(GUTTER, room - flow.width - GUTTER));
  // At the start there is one row, which stands where the first step will find it.
  const lift = step === 0 ? AFTER - BEFORE : 0;
  const scale = Math.max(MIN_SCALE, Math.min(1, room / width));
  return (
    <svg
      class="registers-flow"
      aria-label="The registers"
      width={Math.floor(width * scale)}
      height={Math.floor(HEIGHT * scale)}
      viewBox={`${-GUTTER} 0 ${width} ${HEIGHT}`}
      {...stops}
    >
      <g class="registers-gutter soft">
        {step > 0 && (
          <text x={-10} y={BEFORE + 25}>
            before
          </text>
        )}
        <text x={-10} y={AFTER + 25 - lift}>
          {step > 0 ? "after" : "start"}
        </text>
      </g>
      {step === 0 && (
        <text class="registers-hint soft" x={flow.width / 2} y={AFTER + 30}>
          Registers start empty.
        </text>
      )}
      <g class="registers-moves" {...linked(targetOf(step))}>
        <Moves flow={flow} />
      </g>
      {flow.before.map((holder) => (
        <Before key={holder.register} {...props} flow={flow} holder={holder} />
      ))}
      <g transform={`translate(0 ${-lift})`}>
        {flow.after.map((holder) => (
          <After key={holder.register} {...props} flow={flow} holder={holder} />
        ))}
      </g>
    </svg>
  );
}
