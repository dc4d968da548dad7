/** Finds the links in what a teacher collects: an argument, a mail, or a spreadsheet's export. */

const LINK = /^[^#]*https?:\/\/|^\s*#zw\d+\./i;
const HAS_FRAGMENT = /(#|%(25)*23)zw/;
const DOCUMENT_LINE =
  /^\s*(grammar|transduction|zipper|fst|sst|packed|transfer|analysis|exercise)\s+[^\s:]+\s*(#.*)?$|^[^#<]*(->|→|::=)/;
/** A comment, a Markdown fence, Excel's `sep=`, or a row with nothing in its cells. `#7` may be a student. */
const NO_ROW = /^\s*(#(?!zw\d|\d)|```|sep=.$|[^\p{L}\p{N}]*$)/u;
const HEADING = /(?<!\p{L})(link|url)s?(?!\p{L})/iu;
const MAX_LABEL = 80;

export function isAddress(argument: string): boolean {
  return /^\s*(https?:\/\/|#zw)/i.test(argument);
}

const wordsOf = (line: string): string[] => line.split(/[\s,;|"<>]+/).filter(Boolean);
const hasLink = (line: string): boolean => !NO_ROW.test(line) && wordsOf(line).some((word) => LINK.test(word));

/** The lines of a file of links, or nothing for a document, which may well have a link in a comment or a hint. */
export function linesWithLinks(text: string): string[] | undefined {
  if (!HAS_FRAGMENT.test(text) && !isAddress(text)) return undefined;
  const lines = text.split(/\r*\n|\r/);
  const isDocument = lines.some((line) => DOCUMENT_LINE.test(line) && !HAS_FRAGMENT.test(line));
  return !isDocument && lines.some(hasLink) ? lines : undefined;
}

export interface LinkList {
  /** How many lines were passed over, down to the one that names a column of links. */
  headingLines: number;
  /** A row whose link is missing has its whole line instead, so that no student is left out. */
  rows: { line: number; label: string; link: string }[];
}

/** Nothing if there is just one link, which may be wrapped over lines and have a message around it. */
export function linkListOf(lines: string[]): LinkList | undefined {
  if (lines.filter(hasLink).length < 2) return undefined;
  const above = lines.slice(0, lines.findIndex(hasLink));
  const headingLines = 1 + above.findIndex((line) => HEADING.test(line) && !NO_ROW.test(line));
  const rows = lines.flatMap((line, index) => {
    if (index < headingLines || NO_ROW.test(line)) return [];
    const words = wordsOf(line);
    const label = words.filter((word) => !LINK.test(word)).join(" ");
    const link = words.find((word) => HAS_FRAGMENT.test(word)) ?? line;
    return [{ line: index + 1, label: label.slice(0, MAX_LABEL), link }];
  });
  return { headingLines, rows };
}
