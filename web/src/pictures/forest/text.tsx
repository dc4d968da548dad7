import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ForestText } from "../../../../engine/js/types.js";
import { Loaded, useAsync } from "../../ui/async.js";
import { Notice } from "../../ui/figure.js";
import { counted } from "../../ui/format.js";
import "./forest.css";

const FIRST_RULES = 200;
const MAX_RULES = 3200;

interface TextProps {
  label: string;
  /** Names the forest that `load` prints. */
  forest: unknown;
  load(limit: number): Promise<ForestText>;
}

/** A forest as a block in the notation. */
export function GrammarText({ label, forest, load }: TextProps): JSX.Element {
  const [limit, setLimit] = useState(FIRST_RULES);
  const data = useAsync(async () => ({ ...(await load(limit)), limit }), [forest, limit]);
  return (
    <Loaded data={data}>
      {({ text, complete, limit }) => (
        <>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
          <section class="forest-text" aria-label={label} tabIndex={0}>
            <pre>{text}</pre>
          </section>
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
        </>
      )}
    </Loaded>
  );
}
