/** Quick work shows no sign, or the page would flicker. A delayed transition would do that too, but repaints at each key. */
import { effect, signal } from "@preact/signals";
import { reader, runner } from "../engine/client.js";

const LOOK_EVERY_MS = 100;
const SLOW_LOOKS = 3;

/** Whether the engine has been at work for long enough to say so. */
export const slow = signal(false);

const isAtWork = (): boolean => (runner.since.value ?? reader.since.value) !== undefined;

export function watchPace(): void {
  let timer: ReturnType<typeof setInterval> | undefined;
  let looks = 0;
  const look = (): void => {
    looks = isAtWork() ? looks + 1 : 0;
    slow.value = looks >= SLOW_LOOKS;
    if (looks > 0) return;
    clearInterval(timer);
    timer = undefined;
  };
  effect(() => {
    if (isAtWork()) timer ??= setInterval(look, LOOK_EVERY_MS);
  });
}
