import type { Conversion, ZipwoodDocument } from "../../api.js";
import { limits, MAX_DOCUMENT_BYTES } from "../../limits.js";
import type { Form } from "../../types.js";
import { type EXPORTS, isForm } from "../arguments.js";
import type { ExportOptions } from "../exports.js";
import { Status } from "../failure.js";
import { print, printJson, warn } from "../io.js";
import { type CommonOptions, withSession } from "../session.js";

interface ConvertOptions extends ExportOptions {
  to: Form | keyof typeof EXPORTS;
}

function construct(
  file: string,
  options: CommonOptions,
  construction: (document: ZipwoodDocument) => Conversion,
): Promise<number> {
  return withSession(file, options, async (session) => {
    const summary = session.withResult(construction, (conversion) => conversion.summary());
    await (options.json ? printJson(summary) : print(summary.text));
    if (Buffer.byteLength(summary.text) > MAX_DOCUMENT_BYTES) {
      await warn(`warning: The result is past the limit of ${limits.documentMegabytes} MB, so Zipwood cannot open it.`);
    }
    return Status.ran;
  });
}

export function convert(file: string, options: ConvertOptions): Promise<number> {
  const { to, block } = options;
  if (isForm(to)) return construct(file, options, (document) => document.convert(to, block));
  return withSession(file, options, async (session) =>
    (await import("../exports.js")).exportBlock(session, to, options),
  );
}

export function intersect(file: string, sst: string, grammar: string, options: CommonOptions): Promise<number> {
  return construct(file, options, (document) => document.intersect(sst, grammar));
}
