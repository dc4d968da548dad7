import type { JSX } from "preact";
import { moreFor, runAgain } from "../engine/budget.js";
import { Crashed, Stopped, Unfetched } from "../engine/remote.js";
import { formatCount } from "./format.js";

/** The way to go on after `error`, if another run could end better. */
export function Remedy({ error }: { error: Error }): JSX.Element | null {
  const more = moreFor(error);
  if (!more && ![Stopped, Crashed, Unfetched].some((kind) => error instanceof kind)) return null;
  return (
    <button type="button" class="link" onClick={() => runAgain(more && { [more.resource]: more.amount })}>
      {more ? `Go on with ${formatCount(more.amount)} ${more.resource === "seconds" ? "s" : "MB"}` : "Try again"}
    </button>
  );
}
