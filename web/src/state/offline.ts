/** Has the whole site stored for use offline, once the first picture no longer needs the network. */
import { isBusy } from "./strain.js";

const LOOK_EVERY_MS = 1000;

export function prepareForOffline(): void {
  const timer = setInterval(async () => {
    if (isBusy()) return;
    clearInterval(timer);
    try {
      await navigator.serviceWorker.register("./service-worker.js");
    } catch {
      // There are no service workers over plain HTTP, or where storage is blocked. The site then needs the network.
    }
  }, LOOK_EVERY_MS);
}
