import type { Strings } from "../../types.js";
import { Status } from "../failure.js";
import { print, printJson } from "../io.js";
import { type CommonOptions, withSession } from "../session.js";
import { counted, MORE, orEmpty, table } from "../show/text.js";

interface GenerateOptions extends CommonOptions {
  maxLength: number;
  limit: number;
}

function showStrings({ strings, complete }: Strings, maxLength: number): string {
  if (strings.length === 0) return complete ? `Nothing has at most ${counted(maxLength, "word")}.` : MORE;
  const rows = strings.map((entry) => [entry].flat().map(orEmpty));
  const list = typeof strings[0] === "string" ? rows.join("\n") : table([["Input", "Output"], ...rows]);
  return complete ? list : `${list}\n${MORE}`;
}

export function generate(file: string, options: GenerateOptions): Promise<number> {
  return withSession(file, options, async (session) => {
    const { block, maxLength, limit } = options;
    const strings = session.timed(() => session.document.generate({ block, maxLength, limit }));
    await (options.json ? printJson(strings) : print(showStrings(strings, maxLength)));
    return Status.ran;
  });
}
