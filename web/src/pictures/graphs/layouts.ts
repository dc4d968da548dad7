/** Graph layout can take a good part of a second, so it runs in a worker, which starts when it is first needed. */
import { type Remote, wrap } from "comlink";
import type { Layouts } from "./layout.worker.js";

let remote: Remote<Layouts> | undefined;

export function layouts(): Remote<Layouts> {
  remote ??= wrap<Layouts>(new Worker(new URL("./layout.worker.ts", import.meta.url), { type: "module" }));
  return remote;
}
