import "./progress.css";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { budget } from "../engine/budget.js";
import { reader, runner } from "../engine/client.js";
import { stop } from "../state/session.js";
import { slow } from "../state/slow.js";
import { formatCount } from "../ui/format.js";

const TICK_MS = 500;

/** The engine cannot know how much work is left, so this shows how much of its time is spent. */
function Spent({ since }: { since: number }): JSX.Element {
  const [now, setNow] = useState(since);
  useEffect(() => {
    const timer = setInterval(() => setNow(performance.now()), TICK_MS);
    return () => clearInterval(timer);
  }, []);
  const allowed = budget.value.seconds;
  const seconds = Math.max(0, Math.min(allowed, (now - since) / 1000));
  return (
    <>
      <progress aria-label="Time spent" max={allowed} value={seconds} />
      {formatCount(Math.floor(seconds))} s of {formatCount(allowed)}
    </>
  );
}

/** For whatever the engine is doing: reading the text, finding the verdict, or answering a picture. */
export function Progress(): JSX.Element | null {
  const since = runner.since.value ?? reader.since.value;
  if (since === undefined || !slow.value) return null;
  return (
    <p class="progress">
      {runner.since.value === undefined ? "Reading…" : "Working…"}
      <Spent since={since} />
      <button type="button" onClick={stop}>
        Stop
      </button>
    </p>
  );
}
