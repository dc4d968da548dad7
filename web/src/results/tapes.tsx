/** The input and output fields. Under each field's text lies a copy of it, which gives it its height and lights words. */
import "./tapes.css";
import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import type { BlockInfo, Derivation, Range } from "../../../engine/js/types.js";
import { listsOf } from "../state/conditions.js";
import type { Reading } from "../state/reading.js";
import type { Parsed } from "../state/result.js";
import { readerOf } from "../state/run.js";
import { result } from "../state/session.js";
import { choice, selection, type Tapes } from "../state/workspace.js";
import { useAsync } from "../ui/async.js";
import { clip } from "../ui/format.js";
import { isLit, pointed, type Target, unpoint } from "../ui/highlight.js";
import { setTape, type TapeName, TooLong, tapeField } from "./tape-field.js";

const MAX_LINKED_WORDS = 300;
const MAX_LINKED_NODES = 3000;
/** More than fills the field at its tallest. */
const MAX_COPIED = 4000;
const MAX_TRIES = 8;

interface Word extends Range {
  target: Target;
  unknown: boolean;
}

function locateWords(name: TapeName, value: string, parsed?: Parsed, derivation?: Derivation): Word[] {
  const words = parsed?.query[name] === value ? parsed.summary[name] : undefined;
  if (!parsed || !words || words.length > MAX_LINKED_WORDS || value.length > MAX_COPIED) return [];
  const tape = name === "input" ? 0 : 1;
  const located: Word[] = [];
  for (const [position, word] of words.entries()) {
    const from = value.indexOf(word, located.at(-1)?.to);
    if (from < 0) break;
    const rule = derivation?.nodes[derivation.tapes[tape]?.[position]?.node ?? -1]?.rule;
    const rules = rule === undefined ? [] : [{ block: parsed.block.name, rule }];
    const unknown = parsed.summary.unknownWords.includes(word);
    located.push({ from, to: from + word.length, target: { rules, words: [{ tape, position }] }, unknown });
  }
  return located;
}

function Copy({ value, words }: { value: string; words: Word[] }): ComponentChildren {
  return [
    ...words.flatMap(({ from, to, target, unknown }, index) => [
      value.slice(words[index - 1]?.to ?? 0, from),
      <span key={from} class={unknown ? "unknown" : undefined} data-lit={isLit(target) ? "" : undefined}>
        {value.slice(from, to)}
      </span>,
    ]),
    `${value.slice(words.at(-1)?.to ?? 0, MAX_COPIED)} `,
  ];
}

function Field({ name, words, hint }: { name: TapeName; words: Word[]; hint: string }): JSX.Element {
  const value = selection.value[name];
  const copy = useRef<HTMLDivElement>(null);
  const set = (next?: string): void => setTape(name, next);
  const field = tapeField(name);
  const onPointerMove = ({ clientX: x, clientY: y }: PointerEvent): void => {
    const under = [...(copy.current?.children ?? [])].findIndex((span) =>
      [...span.getClientRects()].some((box) => box.left <= x && x <= box.right && box.top <= y && y <= box.bottom),
    );
    pointed.value = words[under]?.target;
  };
  return (
    <div class={`tape ${name}`}>
      <label for={`tape-${name}`}>{name === "input" ? "Input" : "Output"}</label>
      <div class="tape-box">
        <div class="tape-text">
          <div class="tape-copy" aria-hidden="true" ref={copy}>
            <Copy value={field.value} words={words} />
          </div>
          <textarea
            id={`tape-${name}`}
            rows={1}
            {...field}
            placeholder={value === "" ? "the empty string" : hint}
            onKeyDown={(event) => event.key === "Enter" && !event.isComposing && event.preventDefault()}
            onScroll={(event) => copy.current?.scrollTo(0, event.currentTarget.scrollTop)}
            onPointerMove={onPointerMove}
            onPointerLeave={unpoint}
          />
        </div>
        <button
          type="button"
          class="toggle"
          title="The empty string"
          aria-label={`ε: empty ${name}`}
          aria-pressed={value === ""}
          onClick={() => set(value === "" ? undefined : "")}
        >
          ε
        </button>
      </div>
      <TooLong name={name} />
    </div>
  );
}

function Tries({ reading, block }: { reading: Reading; block: BlockInfo }): JSX.Element | null {
  const { input, output } = selection.value;
  const tries = reading.tries.filter((attempt) => attempt.block === block.name).slice(0, MAX_TRIES);
  const isCurrent = (attempt: (typeof tries)[number]): boolean =>
    attempt.input === input && (block.tapes < 2 || attempt.output === output);
  if (tries.every(isCurrent)) return null;
  const start = (attempt: Tapes): void => {
    selection.value = { ...selection.value, ...listsOf([]), input: attempt.input, output: attempt.output };
  };
  return (
    <div class="tries">
      <span>Try</span>
      <div>
        {tries.map((attempt) => (
          <button
            type="button"
            key={attempt.span.from}
            aria-current={isCurrent(attempt)}
            onClick={() => start(attempt)}
          >
            <span>
              <bdi>{clip(attempt.input, 36) || "ε"}</bdi>
              {attempt.output !== undefined && (
                <>
                  {" "}
                  / <bdi>{clip(attempt.output, 20) || "ε"}</bdi>
                </>
              )}
            </span>
          </button>
        ))}
      </div>
    </div>
  );
}

export function TapeFields({ reading, block: selected }: { reading: Reading; block: BlockInfo }): JSX.Element | null {
  const block = readerOf(reading, selected, selection.value);
  const parsed = result.value?.parsed;
  const chosen = choice.value;
  // It tells which rule read each word. Without it the words are still linked by their positions.
  const derivation = useAsync(async () => {
    const length = (parsed?.summary.input?.length ?? 0) + (parsed?.summary.output?.length ?? 0);
    if (!parsed?.summary.accepted || length === 0 || length > 2 * MAX_LINKED_WORDS) return undefined;
    return parsed.forest.derivation(chosen, MAX_LINKED_NODES);
  }, [parsed, chosen]);
  if (block.tapes === 0) return null;

  const known = derivation.loading || derivation.error ? undefined : derivation.value;
  const words = (name: TapeName): Word[] => locateWords(name, selection.value[name] ?? "", parsed, known);
  return (
    <div class="tapes">
      <Field
        name="input"
        words={words("input")}
        hint={`not given: type ${block.kind === "analysis" ? "a sentence" : "a string"}`}
      />
      {block.tapes === 2 && <Field name="output" words={words("output")} hint="not given: type one to check" />}
      <Tries reading={reading} block={block} />
    </div>
  );
}
