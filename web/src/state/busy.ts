/** Pictures start work of their own, and the one thing that all work has in common is that the page shows it. */
export function isBusy(): boolean {
  return document.querySelector('[aria-busy="true"], .working') !== null;
}

const LOOK_EVERY_MS = 40;
/** One piece of work may begin a moment after another ends. */
const CALM_LOOKS = 3;

/** Settles once the page is drawn in its own fonts, and so has no more need of the network. */
export async function whenCalm(): Promise<void> {
  for (let looks = 0; looks < CALM_LOOKS; ) {
    await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY_MS));
    looks = isBusy() || document.fonts.status === "loading" ? 0 : looks + 1;
  }
}
