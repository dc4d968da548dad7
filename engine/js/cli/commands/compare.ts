import type { AmbiguityWitness, Search } from "../../types.js";
import { isLimit, Status, WrongCall } from "../failure.js";
import { print, printJson, warn } from "../io.js";
import { MAX_NODES } from "../options.js";
import { type CommonOptions, type Session, withSession } from "../session.js";
import { showDerivation } from "../show/derivation.js";
import { printable } from "../show/text.js";

interface SearchOptions extends CommonOptions {
  maxLength?: number;
}

interface CompareOptions extends SearchOptions {
  otherBlock?: string;
  source?: string;
  sentence?: string;
}

/** A search that was stopped is a failure, but it still says how far it got. */
async function conclude(search: Search, { json }: CommonOptions, details: string[] = []): Promise<number> {
  if (!search.stopped) {
    await (json ? printJson(search) : print([printable(search.message), ...details].join("\n\n")));
    return Status.ran;
  }
  const error = `${search.message} Lower --max-length, or raise --timeout or --memory.`;
  await (json ? printJson({ error, diagnostics: [], ...search }) : warn(`error: ${printable(error)}`));
  return Status.limit;
}

export async function compare(file: string, otherFile: string | undefined, options: CompareOptions): Promise<number> {
  if (file === "-" && otherFile === "-") throw new WrongCall("Only one of the two documents can be standard input.");
  const { block, maxLength, source, sentence } = options;
  return withSession(file, options, async (session) => {
    let second = options.otherBlock;
    let other: string | undefined;
    if (otherFile !== undefined) {
      // Opened on its own first, so that its errors are shown with its own name and lines.
      const status = await withSession(otherFile, { ...options, block: second }, async (opened) => {
        // The engine would guess the format again, whatever --format says.
        other = opened.document.imported().notation ?? opened.source.text;
        second ??= opened.checked.blocks.find(({ name }) => name === block?.normalize())?.name;
        return Status.ran;
      });
      if (status !== Status.ran) return status;
    }
    const query = { first: block, second, other, maxLength, source, sentence };
    return conclude(
      session.timed(() => session.document.compare(query)),
      options,
    );
  });
}

function drawn(session: Session, block: string, { input, output, derivations }: AmbiguityWitness): string[] {
  if (derivations.length === 0) return [];
  session.nextInput();
  try {
    return session.withResult(
      (document) => document.parse({ block, input, output }),
      (forest) => {
        const rules = session.document.rules(block);
        return derivations.map((choice) => showDerivation(forest.derivation(choice, MAX_NODES.drawn), rules));
      },
    );
  } catch (thrown) {
    if (isLimit(thrown)) return ["The derivations are too large to draw."];
    throw thrown;
  }
}

export function ambiguity(file: string, options: SearchOptions): Promise<number> {
  return withSession(file, options, (session) => {
    const { block, maxLength, json } = options;
    const found = session.timed(() => session.document.ambiguity({ block, maxLength }));
    return conclude(found, options, found.witness && !json ? drawn(session, found.block, found.witness) : []);
  });
}
