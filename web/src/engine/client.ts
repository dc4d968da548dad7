/** The page's two workers. One only reads the text, so that highlighting never waits for a parse. */
import { wrap } from "comlink";
import wasmUrl from "#wasm-binary?url";
import { type Connection, Lane } from "./lane.js";
import type { Call, Invocation, Reply, WorkerApi } from "./protocol.js";
import { whenPulseEnds } from "./pulse.js";
import type { RemoteDocument } from "./remote.js";

let compiled: Promise<WebAssembly.Module> | undefined;

/** Not `compileStreaming`, which fails on hosts that serve the file under another media type. */
async function compile(): Promise<WebAssembly.Module> {
  const response = await fetch(wasmUrl);
  if (!response.ok) throw new Error(`status ${response.status}`);
  return WebAssembly.compile(await response.arrayBuffer());
}

export function connect(onDeath: (cause: string) => void): Connection {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  worker.addEventListener("error", (event) => onDeath(event.message || "its script could not be loaded"));
  const api = wrap<WorkerApi>(worker);
  compiled ??= compile();
  const ready = compiled.then(
    async (wasm): Promise<Reply<unknown>> => {
      const reply = await api.start(wasm);
      if ("value" in reply && reply.value) whenPulseEnds(reply.value, () => onDeath("the browser ended it"));
      return reply;
    },
    (error: Error): Reply<never> => {
      compiled = undefined;
      return { failure: "crash", message: `it could not be loaded: ${error.message}` };
    },
  );
  return { api: api as Connection["api"], ready, terminate: () => worker.terminate() };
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
