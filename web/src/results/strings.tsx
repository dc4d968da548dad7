import "./strings.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { BlockProps } from "../pictures/contract.js";
import { setTapes } from "../state/session.js";
import { selection, type Tapes } from "../state/workspace.js";
import { Loaded, useAsync } from "../ui/async.js";
import { clip, counted, formatCount } from "../ui/format.js";

const FIRST_STRINGS = 30;
const MAX_STRINGS = 1920;
const MAX_SHOWN_CHARACTERS = 240;

function Row({ input = "", output }: Tapes): JSX.Element {
  const now = selection.value;
  const current = now.input === input && (output === undefined || now.output === output);
  const length = (tape: string): string => formatCount(tape === "" ? 0 : tape.split(" ").length);
  return (
    <li>
      <button type="button" class="string" aria-current={current} onClick={() => setTapes({ input, output })}>
        <span class="strings-length" aria-hidden="true">
          {length(input)}
          {output !== undefined && ` : ${length(output)}`}
        </span>
        <span class="input">{clip(input, MAX_SHOWN_CHARACTERS) || "ε"}</span>{" "}
        {output !== undefined && <span class="output">{clip(output, MAX_SHOWN_CHARACTERS) || "ε"}</span>}
      </button>
    </li>
  );
}

function describe(count: number, complete: boolean, noun: string): string {
  if (count === 0) return complete ? `There are no ${noun}s: the block derives nothing.` : `No ${noun}s were found.`;
  const extent = complete
    ? `${counted(count, noun)} in all, shortest first`
    : `The ${formatCount(count)} shortest ${noun}s`;
  return `${extent}, with ${count === 1 ? "its length" : "their lengths"}. Choose one to run it.`;
}

export default function Strings({ reading, block }: BlockProps): JSX.Element {
  const [limit, setLimit] = useState(FIRST_STRINGS);
  const data = useAsync(() => reading.document.generate({ block: block.name, limit }), [reading, block.name, limit]);
  const noun = block.tapes === 2 ? "pair" : "string";
  return (
    <Loaded data={data}>
      {({ strings, complete }) => (
        <div class="strings">
          <p class="soft">{describe(strings.length, complete, noun)}</p>
          <ol aria-label={`The ${noun}s`}>
            {strings.map((entry, index) =>
              typeof entry === "string" ? (
                <Row key={index} input={entry} />
              ) : (
                <Row key={index} input={entry[0]} output={entry[1]} />
              ),
            )}
          </ol>
          {!complete &&
            (limit < MAX_STRINGS ? (
              <button type="button" onClick={() => setLimit(limit * 2)}>
                Show more
              </button>
            ) : (
              <p class="soft">
                The list stops here. <code>zipwood generate</code> goes further.
              </p>
            ))}
        </div>
      )}
    </Loaded>
  );
}
