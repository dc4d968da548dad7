import { wholeModule } from "../engine/modules.js";
import { whenCalm } from "./busy.js";
import { embedded } from "./embed.js";

/** Once the first picture no longer needs the network: fetches the rest of the engine, then stores the site for use offline. */
export async function fetchAhead(): Promise<void> {
  await whenCalm();
  // If this fails, the work that needs the module will try again.
  await wholeModule("low").catch(() => undefined);
  if (!import.meta.env.PROD || embedded) return;
  try {
    await navigator.serviceWorker.register("./service-worker.js");
  } catch {
    // There are no service workers over plain HTTP, or where storage is blocked. The site then needs the network.
  }
}
