/** What ends a line of a document, as `takeLine` in core/typography.hpp has it. The last three are word processors'. */
export const LINE_BREAK = /\r\n|[\n\r\v\u2028\u2029]/g;

/** Most texts have no other, and looking for a character is many times quicker than looking for a pattern. */
export function withPlainBreaks(text: string): string {
  return [..."\r\v\u2028\u2029"].some((other) => text.includes(other)) ? text.replace(LINE_BREAK, "\n") : text;
}
