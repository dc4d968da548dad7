import type { Translations } from "../../types.js";
import type { ExportOptions } from "../exports.js";
import { Status } from "../failure.js";
import { answerEach, type InputOptions, requireOneSource } from "../inputs.js";
import { print, printJson } from "../io.js";
import { type Session, withSession } from "../session.js";
import { counted, MORE, orEmpty, printable } from "../show/text.js";

interface TranslateOptions extends InputOptions, ExportOptions {
  to?: "tikz";
  limit: number;
  reverse?: boolean;
}

/** A sentence on why there is no translation. */
function obstacle(session: Session, text: string, options: TranslateOptions): string {
  const block = options.block ?? session.checked.blocks.find(({ tapes }) => tapes === 2)?.name;
  const query = options.reverse ? { block, output: text } : { block, input: text };
  return session.withResult(
    (document) => document.parse(query),
    (forest) => forest.summary().reason ?? "",
  );
}

function showTranslations({ derivations, outputs, complete }: Translations): string[] {
  const count = `${complete ? "" : "More than "}${counted(outputs.length, "translation")}`;
  const lines = outputs.flatMap(({ text, origins = [], originsComplete }) => [
    `  ${orEmpty(text)}`,
    ...origins.filter((mapping) => mapping.length > 0).map((mapping) => `    origins: ${mapping.join(" ")}`),
    ...(originsComplete === false ? [`    ${MORE}`] : []),
  ]);
  return [`${count}, from ${counted(derivations, "derivation")}:`, ...lines, ...(complete ? [] : [`  ${MORE}`])];
}

async function answer(session: Session, text: string, options: TranslateOptions): Promise<void> {
  const { block, reverse, limit } = options;
  const translations = session.timed(() => session.document.translate(text, { block, reverse, limit }));
  if (options.json) return printJson(translations);
  const lines =
    translations.derivations === "0"
      ? [`No translation. ${printable(obstacle(session, text, options))}`.trimEnd()]
      : showTranslations(translations);
  await print(options.inputs === undefined ? lines.join("\n") : [orEmpty(text), ...lines].join("\n  "));
}

export function translate(file: string, input: string | undefined, options: TranslateOptions): Promise<number> {
  requireOneSource(file, input, options);
  return withSession(file, options, async (session) => {
    const { inputs, to, reverse } = options;
    if (to) {
      const { exportOrigins } = await import("../exports.js");
      return exportOrigins(session, reverse ? { output: input ?? "" } : { input: input ?? "" }, options);
    }
    if (inputs === undefined) {
      await answer(session, input ?? "", options);
      return Status.ran;
    }
    return answerEach(session, inputs, {
      // Of a pair, the side that is being read.
      answer: (tapes) => answer(session, (options.reverse ? tapes.output : undefined) ?? tapes.input, options),
      failed: (line) => `${orEmpty(line)}\n  error`,
    });
  });
}
