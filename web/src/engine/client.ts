/** The page's two workers. One only reads the text, so that highlighting never waits for a parse. */
import { wrap } from "comlink";
import { type Connection, Lane } from "./lane.js";
import { firstModule, wholeModule } from "./modules.js";
import type { Call, Invocation, Reply, WorkerApi } from "./protocol.js";
import { whenPulseEnds } from "./pulse.js";
import type { RemoteDocument } from "./remote.js";

export function connect(onDeath: (cause: string) => void): Connection {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  worker.addEventListener("error", (event) => onDeath(event.message || "its script could not be loaded"));
  const api = wrap<WorkerApi>(worker);
  const ready = firstModule().then(async (module): Promise<Reply<unknown>> => {
    const reply = await api.start(module);
    if ("value" in reply && reply.value) whenPulseEnds(reply.value, () => onDeath("the browser ended it"));
    return reply;
  });
  // A worker may be started ahead of any job, and it is for the job to report a failure.
  ready.catch(() => undefined);
  return { api: api as Connection["api"], ready, wholeModule, terminate: () => worker.terminate() };
}

export const reader = new Lane(connect);
export const runner = new Lane(connect);

/** The methods of a document that give a handle. */
const MAKERS = new Set(["parse", "transfer", "passes", "convert", "intersect"]);

/** An object with any method that is asked of it, so that the API's methods need not be listed again. */
function withMethods<T>(call: (invocation: Invocation) => unknown): T {
  const get = (target: object, method: string | symbol): unknown => {
    // With a `then` it would be taken for a promise.
    if (typeof method === "symbol" || method === "then" || method in target) return Reflect.get(target, method);
    return (...args: unknown[]) => call({ method, args });
  };
  return new Proxy({}, { get }) as T;
}

export function remoteDocument(lane: Lane, text: string): RemoteDocument {
  const send = (call: Call): Promise<unknown> => lane.run(text, (api) => api.call(call));
  return withMethods((first) =>
    MAKERS.has(first.method) ? withMethods((second) => send({ ...second, maker: first })) : send(first),
  );
}
