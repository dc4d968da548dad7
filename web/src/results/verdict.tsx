import "./verdict.css";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Count, Translations } from "../../../engine/js/types.js";
import { Stopped } from "../engine/remote.js";
import { conditionsOf, setConditions } from "../state/conditions.js";
import type { Parsed, Result, Transferred } from "../state/result.js";
import { isMachine } from "../state/run.js";
import { result, setTapes, working } from "../state/session.js";
import { selection } from "../state/workspace.js";
import { useAsync } from "../ui/async.js";
import { download } from "../ui/download.js";
import { clip, counted, formatCount, formatWeight } from "../ui/format.js";
import { Icon } from "../ui/icon.js";
import { Remedy } from "../ui/remedy.js";
import { Progress } from "./progress.js";

const FIRST_TRANSLATIONS = 4;
/** More are fetched than shown, so that a small number of them is known exactly. */
const COUNTED_TRANSLATIONS = 16;
const MAX_TRANSLATIONS = 1024;
const MAX_TRANSLATION_CHARACTERS = 180;
const MAX_REASON_CHARACTERS = 400;
const MAX_NAMED = 8;
const MAX_SPELLED_DIGITS = 5000;

function Line({ good, title, children }: { good: boolean; title: string; children?: ComponentChildren }): JSX.Element {
  return (
    <p class="verdict-line">
      <b class={good ? "good" : "bad"}>
        <Icon name={good ? "check" : "close"} />
        {title}
      </b>{" "}
      {children}
    </p>
  );
}

/** A count too long to print is rounded, and a click spells it out, or saves it if that would fill pages. */
function Amount({ count, noun, digits }: { count: Count; noun: string; digits?: number }): JSX.Element {
  const [exact, setExact] = useState(false);
  if (!formatCount(count, digits).includes("×")) return <span>{counted(count, noun)}</span>;
  const fits = count.length <= MAX_SPELLED_DIGITS;
  return (
    <span>
      <button
        type="button"
        class="link amount"
        title={!fits ? "Save every digit" : exact ? "Round" : "Show every digit"}
        onClick={() => (fits ? setExact(!exact) : download("count.txt", new Blob([count], { type: "text/plain" })))}
      >
        {exact && fits ? count : formatCount(count, digits)}
      </button>{" "}
      {noun}s
    </span>
  );
}

function Counts({ block, summary }: Parsed): JSX.Element {
  const { derivations, logWeight, bestLogWeight } = summary;
  const weighted = block.properties.includes("weighted");
  return (
    <>
      <Amount count={derivations} noun={isMachine(block) ? "run" : "derivation"} />
      {weighted && logWeight !== undefined && ` · weight ${formatWeight(logWeight)}`}
      {weighted && bestLogWeight !== undefined && derivations !== "1" && ` · best ${formatWeight(bestLogWeight)}`}
    </>
  );
}

function translationTitle({ outputs, complete }: Translations): string {
  return `${complete ? "" : "More than "}${counted(outputs.length, "translation")}`;
}

function Translated({ parsed }: { parsed: Parsed }): JSX.Element {
  const [asked, setAsked] = useState({ parsed, limit: FIRST_TRANSLATIONS });
  const limit = asked.parsed === parsed ? asked.limit : FIRST_TRANSLATIONS;
  const fetched = Math.max(limit, COUNTED_TRANSLATIONS);
  const { value, error, loading } = useAsync(() => parsed.forest.translations(fetched), [parsed, fetched]);
  const tape = parsed.query.input === undefined ? "input" : "output";
  return (
    <>
      <Line good title={value && !error ? translationTitle(value) : "Accepted"}>
        <Counts {...parsed} />
      </Line>
      {error && (
        <p class="verdict-detail">
          The translations could not be listed. {error.message} <Remedy error={error} />
        </p>
      )}
      {value && !error && (
        <ul class={`translations ${tape}`} aria-label="Translations" aria-busy={loading}>
          {value.outputs.slice(0, limit).map(({ text }, index) => (
            <li key={index}>
              <button
                type="button"
                title={`Make this the ${tape}`}
                onClick={() => setTapes({ ...selection.value, [tape]: text })}
              >
                {clip(text, MAX_TRANSLATION_CHARACTERS) || "ε"}
              </button>
            </li>
          ))}
          {(!value.complete || value.outputs.length > limit) && limit < MAX_TRANSLATIONS && (
            <li>
              <button type="button" class="link" onClick={() => setAsked({ parsed, limit: limit * 4 })}>
                More
              </button>
            </li>
          )}
        </ul>
      )}
    </>
  );
}

function someOf(items: string[]): string {
  const named = items.slice(0, MAX_NAMED).map((item) => clip(item, 40));
  return named.join(", ") + (items.length > MAX_NAMED ? ` and ${formatCount(items.length - MAX_NAMED)} more` : "");
}

function ParseVerdict({ parsed }: { parsed: Parsed }): JSX.Element {
  const { block, query, summary } = parsed;
  const given = [query.input, query.output].filter((tape) => tape !== undefined).length;
  const translating = block.tapes === 2 && given === 1;
  if (!summary.accepted) {
    const unknown = summary.unknownWords.length > 0 ? `The block has no word ${someOf(summary.unknownWords)}.` : "";
    const title = given === 0 ? "Empty language" : translating ? "No translation" : "Rejected";
    return (
      <Line good={false} title={title}>
        {clip(summary.reason ?? unknown, MAX_REASON_CHARACTERS)}
      </Line>
    );
  }
  if (translating) return <Translated parsed={parsed} />;
  return (
    <Line good title={given > 0 ? "Accepted" : block.tapes === 0 ? "All readings" : "Whole language"}>
      <Counts {...parsed} />
    </Line>
  );
}

function TransferVerdict({ summary: { source, target, rules } }: Transferred): JSX.Element {
  if (rules === "") {
    const some = source.derivations !== "0";
    return (
      <Line good={some} title={some ? "Narrowed" : "No reading"}>
        <Amount count={source.derivations} noun="derivation" />
      </Line>
    );
  }
  const good = target.derivations !== "0";
  return (
    <Line good={good} title={good ? "Transferred" : "Nothing transferred"}>
      <Amount count={source.derivations} noun="source derivation" digits={9} /> →{" "}
      <span class="verdict-target">
        <Amount count={target.derivations} noun="target derivation" digits={9} />
      </span>
    </Line>
  );
}

function Failed({ error }: { error: Error }): JSX.Element {
  const stopped = error instanceof Stopped;
  return (
    <Line good={false} title={stopped ? "Stopped" : "No result"}>
      {!stopped && error.message} <Remedy error={error} />{" "}
      {conditionsOf(selection.value).length > 0 && (
        <button type="button" class="link" onClick={() => setConditions([])}>
          Free the required and forbidden elements
        </button>
      )}
    </Line>
  );
}

function Outcome({ parsed, transferred, error }: Result): JSX.Element | null {
  // Where a sentence is absent or rejected, the parse says so best.
  const unread = parsed?.block.kind === "analysis" && (parsed.query.input === undefined || !parsed.summary.accepted);
  if (unread) return <ParseVerdict parsed={parsed} />;
  if (error) return <Failed error={error} />;
  const isPlain = transferred?.summary.rules === "" && transferred.conditions.length === 0;
  if (transferred && !transferred.held && !isPlain) return <TransferVerdict {...transferred} />;
  return parsed ? <ParseVerdict parsed={parsed} /> : null;
}

export function Verdict(): JSX.Element {
  return (
    <div class="verdict" aria-busy={working.value}>
      <div class="verdict-result" aria-live="polite">
        {result.value && <Outcome {...result.value} />}
      </div>
      <Progress />
    </div>
  );
}
