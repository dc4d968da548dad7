import { parse } from "node:path";
import { decodeLink, encodeLink, isLink, SAFE_LINK_LENGTH } from "../../link.js";
import { Status, WrongCall } from "../failure.js";
import { print, printJson, readText, warn } from "../io.js";

interface LinkOptions {
  base: string;
  block?: string;
  input?: string;
  output?: string;
  tab?: string;
  json?: boolean;
}

/** The document is not checked: one with an error is as much worth sending as any. */
export async function link(file: string, { base, json, ...view }: LinkOptions): Promise<number> {
  if (!/^https?:\/\//i.test(base) || !URL.canParse(base)) {
    throw new WrongCall(`--base takes the address of the site, such as https://example.org/zipwood/, not ${base}.`);
  }
  const name = file === "-" ? undefined : parse(file).name;
  const address = await encodeLink({ text: await readText(file), name, ...view }, new URL(base).href);
  if (address.length > SAFE_LINK_LENGTH) {
    await warn(`warning: The link has ${address.length} characters, and mail or chat may cut it. The file is safer.`);
  }
  await (json ? printJson({ link: address }) : print(address));
  return Status.ran;
}

export async function open(given: string, { json }: { json?: boolean }): Promise<number> {
  const isAddress = isLink(given) || /^https?:|^#/i.test(given);
  const shared = await decodeLink(isAddress ? given : await readText(given));
  await (json ? printJson(shared) : print(shared.text));
  return Status.ran;
}
