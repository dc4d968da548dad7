/** Receiving a message blocks the page while it is copied, so the long lists of a result cross over a part at a time. */

const PART_LENGTH = 500;

/** More `items` for the list that the keys of `path` lead to. */
export interface Part {
  path: string[];
  items: unknown[];
}

/** A result's own nesting is a few levels, whatever the document. */
function cut(value: unknown, path: Part["path"], parts: Part[]): void {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return;
  if (Array.isArray(value) && value.length > PART_LENGTH) {
    for (let at = 0; at < value.length; at += PART_LENGTH)
      parts.push({ path, items: value.slice(at, at + PART_LENGTH) });
    value.length = 0;
  }
  for (const [key, member] of Object.entries(value)) {
    if (typeof member === "object") cut(member, [...path, key], parts);
  }
}

/** Empties the long lists of `value`, and gives what they held, in order. */
export function takeParts(value: unknown): Part[] {
  const parts: Part[] = [];
  cut(value, [], parts);
  return parts;
}

export function putPart(value: unknown, { path, items }: Part): void {
  const list = path.reduce((within, key) => Reflect.get(within as object, key), value);
  (list as unknown[]).push(...items);
}
