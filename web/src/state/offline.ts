import { whenCalm } from "./busy.js";

/** Has the whole site stored for use offline, once the first picture no longer needs the network. */
export async function prepareForOffline(): Promise<void> {
  await whenCalm();
  try {
    await navigator.serviceWorker.register("./service-worker.js");
  } catch {
    // There are no service workers over plain HTTP, or where storage is blocked. The site then needs the network.
  }
}
