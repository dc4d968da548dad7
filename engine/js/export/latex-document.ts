/** Wraps a figure as a document that compiles, or as a fragment that says what its preamble needs. */
import { ZipwoodError } from "../error.js";
import { FONT_SWITCHES } from "./latex-text.js";

export interface LatexOptions {
  /** Only the figure, to paste into a document. By default the text is a whole document. */
  fragment?: boolean;
}

export interface LatexFigure {
  body: string[];
  /** Lines for the preamble. */
  needs?: string[];
  /** Default: a page that is cropped to the figure. */
  documentClass?: string;
}

/** The first that is installed is used. */
const FONTS = {
  [FONT_SWITCHES.cjk]: [
    "Noto Serif CJK SC",
    "Noto Sans CJK SC",
    "Songti SC",
    "SimSun",
    "FandolSong-Regular.otf",
    "Droid Sans Fallback",
  ],
  [FONT_SWITCHES.other]: ["DejaVu Sans", "Arial Unicode MS", "Noto Serif", "Times New Roman"],
};

/** TeX's lengths end at 575 cm. */
const MAX_CENTIMETRES = 500;

export function requireWithinTex(centimetres: number, what: string, advice: string): void {
  if (centimetres <= MAX_CENTIMETRES) return;
  throw new ZipwoodError("limit", `${what} is too large for TeX, which cannot measure much over 5 metres. ${advice}`);
}

function fontChoice(command: string): string[] {
  const tests = (FONTS[command as keyof typeof FONTS] ?? []).map(
    (font) => `  \\ifdefined${command}\\else\\IfFontExistsTF{${font}}{\\newfontfamily${command}{${font}}}{}\\fi`,
  );
  const warning = `\\PackageWarningNoLine{zipwood}{No font found: define \\string${command}}`;
  return [...tests, `  \\ifdefined${command}\\else${warning}\\fi`];
}

/** pdfLaTeX has no font for these characters, so it shows each one's number rather than stop or leave a gap. */
function standIns(body: string): string[] {
  const runs = body.match(/\\(?:cjk|other)font [^}]*/g) ?? [];
  return [...new Set(runs.join(""))]
    .filter((character) => character > "~")
    .map((character) => (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0"))
    .map((code) => `  \\DeclareUnicodeCharacter{${code}}{\\fbox{\\tiny U+${code}}}`);
}

export function latexDocument(figure: LatexFigure, { fragment }: LatexOptions = {}): string {
  const { needs = [], documentClass = "\\documentclass[border=6pt]{standalone}" } = figure;
  const body = figure.body.join("\n");
  const switches = Object.values(FONT_SWITCHES).filter((command) => body.includes(`{${command} `));
  const defaults = switches.map((command) => `\\providecommand{${command}}{}`);
  if (fragment) {
    const packages = [...needs, ...(body.includes("\\textquotedbl") ? ["\\usepackage[T1]{fontenc}"] : [])];
    const advice = [
      ...(packages.length > 0 ? [`% In the preamble: ${packages.join(" ")}`] : []),
      ...switches.map(
        (command) => `% With XeLaTeX or LuaLaTeX, and fontspec: \\newfontfamily${command}{a font's name}`,
      ),
    ];
    return [...advice, ...defaults, body, ""].join("\n");
  }
  return [
    ...(switches.length > 0 ? ["% !TeX program = xelatex"] : []),
    documentClass,
    "\\usepackage{iftex}",
    "\\ifPDFTeX",
    "  \\usepackage[T1]{fontenc}",
    "  \\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}",
    ...standIns(body),
    ...(switches.length > 0 ? ["\\else", "  \\usepackage{fontspec}", ...switches.flatMap(fontChoice)] : []),
    "\\fi",
    ...defaults,
    ...needs,
    "\\begin{document}",
    body,
    "\\end{document}",
    "",
  ].join("\n");
}
