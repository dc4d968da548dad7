/** CodeMirror is as large as all the other scripts together, so a still copy of the text stands in until it is needed. */
import "./still.css";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { PackedTokens } from "../engine/protocol.js";
import { tokensBetween } from "../engine/tokens.js";
import { whenCalm } from "../state/busy.js";
import { reading } from "../state/session.js";
import { text } from "../state/workspace.js";
import { deferred } from "../ui/deferred.js";

/** More than fills a screen. */
const MAX_COPIED = { characters: 8000, lines: 100 };
/** After the engine has read the text, the editor waits no longer than this for the first picture. */
const PATIENCE_MS = 3000;

const LiveEditor = deferred(() => import("./live.js"));

function coloured(source: string, tokens: PackedTokens, from: number, to: number): ComponentChildren {
  const within = tokensBetween(tokens, from, to);
  const pieces = within.flatMap((token, index) => [
    source.slice(within[index - 1]?.to ?? from, token.from),
    <span key={token.from} class={`token-${token.role}`}>
      {source.slice(token.from, token.to)}
    </span>,
  ]);
  return [...pieces, source.slice(within.at(-1)?.to ?? from, to)];
}

function StillLines(): JSX.Element[] {
  const source = text.value.slice(0, MAX_COPIED.characters);
  const tokens = reading.value?.tokens ?? new Uint32Array();
  let from = 0;
  return source.split("\n", MAX_COPIED.lines).map((line, index) => {
    const pieces = coloured(source, tokens, from, from + line.length);
    from += line.length + 1;
    return (
      <div key={index} class="still-row">
        <span aria-hidden="true">{index + 1}</span>
        <div class="still-line">{pieces}</div>
      </div>
    );
  });
}

export function Editor(): JSX.Element {
  const still = useRef<HTMLElement>(null);
  const [ready, setReady] = useState<{ focused: boolean }>();
  const load = async (): Promise<void> => {
    await LiveEditor.load();
    setReady((earlier) => earlier ?? { focused: document.activeElement === still.current });
  };
  const isRead = reading.value !== undefined;
  useEffect(() => void whenCalm().then(load), []);
  useEffect(() => {
    if (isRead && !ready) setTimeout(load, PATIENCE_MS);
  }, [isRead]);

  if (ready) return <LiveEditor {...ready} />;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it hands the focus on to the editor
    <section class="editor still" aria-label="Document" tabIndex={0} ref={still} onFocus={load}>
      <StillLines />
    </section>
  );
}
