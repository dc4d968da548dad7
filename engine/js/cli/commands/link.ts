import { parse } from "node:path";
import { ZipwoodError } from "../../error.js";
import { limits } from "../../limits.js";
import { decodeLink, documentOf, encodeLink, isLink, SAFE_LINK_LENGTH, type Shared } from "../../link.js";
import { Status, WrongCall } from "../failure.js";
import { print, printJson, readText, warn } from "../io.js";
import { Session } from "../session.js";

interface LinkOptions {
  base: string;
  block?: string;
  input?: string;
  output?: string;
  tab?: string;
  teacher?: boolean;
  json?: boolean;
}

/** A document with an error is as much worth sending as any, unless students are to be set it. */
function contentsOf(session: Session, { block, input, output, tab, teacher }: LinkOptions): Shared {
  const { text } = session.source;
  const { blocks, tries, diagnostics } = session.checked;
  if (!teacher && session.document.exercises().length > 0) {
    const fault = session.fault();
    if (fault) throw new ZipwoodError("input", `${fault} Mend it first, or add --teacher.`, diagnostics);
    return { text: "", exercise: text };
  }
  if (block === undefined && input === undefined && output === undefined) return { text, tab };
  const name = block === undefined ? (tries[0]?.block ?? blocks[0]?.name) : session.block(block).name;
  const tapes = (input ?? output) === undefined ? tries.find((saved) => saved.block === name) : { input, output };
  return { text, tab, block: name, input: tapes?.input, output: tapes?.output };
}

export async function link(file: string, options: LinkOptions): Promise<number> {
  const { base, json } = options;
  if (!/^https?:\/\//i.test(base) || !URL.canParse(base)) {
    throw new WrongCall(`--base takes the address of the site, such as https://example.org/zipwood/, not ${base}.`);
  }
  const session = await Session.open(file, { json, timeout: limits.seconds });
  const name = file === "-" ? undefined : parse(file).name;
  const address = await encodeLink({ name, ...contentsOf(session, options) }, new URL(base).href);
  if (address.length > SAFE_LINK_LENGTH) {
    await warn(`warning: The link has ${address.length} characters, and mail or chat may cut it. The file is safer.`);
  }
  await (json ? printJson({ link: address }) : print(address));
  return Status.ran;
}

export async function open(given: string, { json }: { json?: boolean }): Promise<number> {
  const isAddress = isLink(given) || /^https?:|^#|^$/i.test(given);
  const shared = await decodeLink(isAddress ? given : await readText(given));
  await (json ? printJson(shared) : print(documentOf(shared)));
  return Status.ran;
}
