import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ForestNode, ForestText } from "../../../../engine/js/types.js";
import { Loaded, useAsync } from "../../ui/async.js";
import { Notice } from "../../ui/figure.js";
import { counted } from "../../ui/format.js";
import { flag } from "../drawing/pointing.js";
import { upAndDown, useStops } from "../drawing/stops.js";
import { notation } from "../drawing/words.js";
import { firedText } from "./card.js";
import type { Linking } from "./graph.js";
import "./forest.css";

const FIRST_RULES = 100;
const MAX_RULES = 400;
const MAX_LINE = 240;

/** The name that the engine gives a node in a forest's text. */
function nameOf({ symbol, covers }: ForestNode): string {
  return symbol + covers.map(({ from, to }) => `_${from}-${to}`).join("");
}

interface LinesProps {
  text: string;
  /** The lines of these nodes are linked. */
  nodes: ForestNode[];
  linking: Linking;
}

function Lines({ text, nodes, linking }: LinesProps): JSX.Element {
  const stops = useStops<HTMLPreElement>(upAndDown);
  const named = new Map(nodes.map((node) => [nameOf(node), node]));
  const runs: { node?: ForestNode; lines: string[] }[] = [];
  for (const line of text.trimEnd().split("\n")) {
    const last = runs.at(-1);
    const head = /^\s+([^\s(]+)(?:\(|\s+->)/.exec(line)?.[1];
    const node = /^\s*\|/.test(line) ? last?.node : named.get(head ?? "");
    if (last && last.node === node) last.lines.push(line);
    else runs.push({ node, lines: [line] });
  }
  return (
    <pre {...stops}>
      {runs.map(({ node, lines }, place) => {
        const fired = firedText(node?.alternatives ?? []);
        const body = lines.map((line, i) => (
          <span key={i} class="forest-line">
            {notation(line, MAX_LINE)}
            {fired && i === lines.length - 1 && <span class="forest-fired soft">{`  # ${fired}`}</span>}
          </span>
        ));
        if (!node) return <span key={place}>{body}</span>;
        const lit = [undefined, ...node.alternatives].some((part) => linking.link(node, part)["data-lit"] === "");
        return (
          <span key={place} data-stop {...linking.link(node)} data-lit={flag(lit)}>
            {body}
          </span>
        );
      })}
    </pre>
  );
}

interface TextProps extends Omit<LinesProps, "text"> {
  label: string;
  /** Names the forest that `load` prints. */
  forest: unknown;
  load(limit: number): Promise<ForestText>;
}

/** A forest as a block in the notation. */
export function GrammarText({ label, forest, load, nodes, linking }: TextProps): JSX.Element {
  const [limit, setLimit] = useState(FIRST_RULES);
  const data = useAsync(async () => ({ ...(await load(limit)), limit }), [forest, limit]);
  return (
    <Loaded data={data}>
      {({ text, complete, limit }) => (
        <>
          {!complete && (
            <Notice>
              These are the {counted(limit, "rule")} nearest the root.{" "}
              {limit < MAX_RULES && (
                <button type="button" class="link" onClick={() => setLimit(limit * 4)}>
                  Show more
                </button>
              )}
            </Notice>
          )}
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
          <section class="forest-text" aria-label={label} tabIndex={0}>
            <Lines text={text} nodes={nodes} linking={linking} />
          </section>
        </>
      )}
    </Loaded>
  );
}
