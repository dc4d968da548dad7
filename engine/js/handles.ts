/** Wraps the WebAssembly module's objects as the handles of api.ts, whose methods they share by name. */
import type loader from "#wasm-module";
import type { Engine, ZipwoodDocument } from "./api.js";
import { decodeText } from "./decode.js";
import { type ErrorKind, ZipwoodError } from "./error.js";
import { limits, MAX_DOCUMENT_BYTES } from "./limits.js";
import type { Diagnostic, OpenOptions } from "./types.js";

/** At most one of these, as bindings/handles.hpp describes. */
interface Answer {
  json?: string;
  handle?: NativeHandle;
  error?: string;
}

type NativeHandle = { delete(): void; isDeleted(): boolean } & Record<string, (args: unknown[]) => Answer>;

interface Bindings {
  open(text: unknown, limits: unknown, format: unknown): Answer;
  bytesInUse(): number;
}

function requireWithinLimit(length: number): void {
  if (length <= MAX_DOCUMENT_BYTES) return;
  throw new ZipwoodError("limit", `This text is past the limit of ${limits.documentMegabytes} MB.`);
}

function requireTextsWithinLimit(value: unknown): void {
  if (typeof value === "string") requireWithinLimit(value.length);
  else if (typeof value === "object" && value !== null) Object.values(value).forEach(requireTextsWithinLimit);
}

function unwrap({ json, handle, error }: Answer): unknown {
  if (error !== undefined) {
    const failure: { kind: ErrorKind; message: string; diagnostics: Diagnostic[] } = JSON.parse(error);
    throw new ZipwoodError(failure.kind, failure.message, failure.diagnostics);
  }
  if (handle !== undefined) return wrap(handle);
  return json === undefined ? undefined : JSON.parse(json);
}

function wrap(native: NativeHandle): unknown {
  const handle: Record<string, (...args: unknown[]) => unknown> = {};
  for (const name of Object.keys(Object.getPrototypeOf(native))) {
    handle[name] = (...args) => {
      if (native.isDeleted()) throw new ZipwoodError("input", `Cannot call ${name} on a handle that is closed.`);
      requireTextsWithinLimit(args);
      return unwrap(native[name]?.(args) ?? {});
    };
  }
  handle.close = () => {
    if (!native.isDeleted()) native.delete();
  };
  return handle;
}

/** `instantiate` is the loader that was linked with `wasm`. */
export async function startEngine(instantiate: typeof loader, wasm: WebAssembly.Module): Promise<Engine> {
  const bindings = await new Promise<Bindings>((resolve, reject) => {
    instantiate<Bindings>({
      // The module is compiled already, so the loader need not know where it came from.
      locateFile: (name: string): string => name,
      instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): object {
        WebAssembly.instantiate(wasm, imports).then(receive).catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
  return {
    open(text: string | Uint8Array, options?: OpenOptions): ZipwoodDocument {
      if (ArrayBuffer.isView(text) && text[0] === 0x1f && text[1] === 0x8b) {
        throw new ZipwoodError("input", "These bytes are gzip. Unpack them with textOfBytes first.");
      }
      if (ArrayBuffer.isView(text) || typeof text === "string") requireWithinLimit(text.length);
      const decoded = ArrayBuffer.isView(text) ? decodeText(text) : text;
      return unwrap(bindings.open(decoded, options, options?.format)) as ZipwoodDocument;
    },
    bytesInUse: (): number => bindings.bytesInUse(),
  };
}
