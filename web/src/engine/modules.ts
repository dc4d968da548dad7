/** The engine comes as two modules. Workers begin on the starter, which is half the size: it only parses by the notation. */
import starterUrl from "#starter-binary?url";
import wholeUrl from "#wasm-binary?url";
import type { Module } from "./protocol.js";
import { Unfetched } from "./remote.js";

const URLS = { starter: starterUrl, whole: wholeUrl };

/** A download that fails is forgotten, so the next to ask tries again. */
const downloads = new Map<Module["name"], Promise<Module>>();
let whole: Module | undefined;
let underWay = 0;

/** Not `compileStreaming`, which fails on hosts that serve the file under another media type. */
async function download(name: Module["name"], priority?: RequestPriority): Promise<Module> {
  underWay++;
  try {
    const response = await fetch(URLS[name], { priority });
    if (!response.ok) throw new Error(`status ${response.status}`);
    return { name, wasm: await WebAssembly.compile(await response.arrayBuffer()) };
  } catch (error) {
    downloads.delete(name);
    throw new Unfetched((error as Error).message);
  } finally {
    underWay--;
  }
}

function fetchModule(name: Module["name"], priority?: RequestPriority): Promise<Module> {
  const module = downloads.get(name) ?? download(name, priority);
  downloads.set(name, module);
  return module;
}

export async function wholeModule(priority?: RequestPriority): Promise<Module> {
  whole = await fetchModule("whole", priority);
  return whole;
}

/** For a new worker. */
export async function firstModule(): Promise<Module> {
  return whole ?? fetchModule("starter");
}

export function isDownloading(): boolean {
  return underWay > 0;
}
