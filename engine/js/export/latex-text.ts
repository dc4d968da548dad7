/** Users' text as LaTeX that prints it, in any engine and inside any of the environments written here. */
import { eastAsianWidth } from "get-east-asian-width";

/** Braces and commas are safe in a group. Brackets would be taken for the options of a `\\` before them. */
const ESCAPES: Record<string, string> = {
  ...Object.fromEntries([..."#$%&_{}"].map((mark) => [mark, `\\${mark}`])),
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  '"': "\\textquotedbl{}",
  "`": "\\textasciigrave{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "[": "{[}",
  "]": "{]}",
};

/** Each character is followed by its command in math mode. */
const MATH_TABLE = String.raw`
  α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu ν\nu ξ\xi
  π\pi ρ\rho σ\sigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma
  Φ\Phi Ψ\Psi Ω\Omega ⟨\langle ⟩\rangle →\rightarrow ←\leftarrow ↔\leftrightarrow ⇒\Rightarrow ↑\uparrow ↓\downarrow
  ¬\neg ∧\wedge ∨\vee ∀\forall ∃\exists ∅\emptyset ∈\in ∪\cup ∩\cap ∖\setminus ≤\leq ≥\geq ≠\neq ∞\infty ⊤\top ⊥\bot
  ⊢\vdash ⊣\dashv ·\cdot ∘\circ ⋯\cdots ♯\sharp −- ∕/ ∶: ≔:= ‥.. ′' ⁿ^n`;
const MATH = new Map(MATH_TABLE.match(/\S+/g)?.map((entry) => [entry.charAt(0), entry.slice(1)]));
for (const [digit, mark] of [..."₀₁₂₃₄₅₆₇₈₉"].entries()) MATH.set(mark, `_${digit}`);
for (const [digit, mark] of [..."⁰¹²³⁴⁵⁶⁷⁸⁹"].entries()) MATH.set(mark, `^${digit}`);

/** What LaTeX's own fonts have in the T1 encoding, whatever the engine. */
const LATIN = /[ -~¡-¬®-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-žȘ-ț–—‘’‚“”„†‡•…€]/u;
const CJK = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u30ff\uff00-\uffef]/u;
/** A word in Greek, as opposed to a letter used as a symbol. */
const GREEK_WORD = /\p{sc=Greek}{3}|[ά-ίόύώ]/u;
/** Pairs that the fonts would join into a dash or a quotation mark. */
const LIGATURE = /(?<=-)(?=-)|(?<=')(?=')|(?<=,)(?=,)/g;

/** The commands that switch to a font for the scripts that LaTeX's own fonts lack. */
export const FONT_SWITCHES = { cjk: "\\cjkfont", other: "\\otherfont" } as const;

function fontFor(character: string, greek: boolean): string | undefined {
  if (greek && /\p{sc=Greek}/u.test(character)) return FONT_SWITCHES.other;
  if (LATIN.test(character) || MATH.has(character)) return undefined;
  return CJK.test(character) ? FONT_SWITCHES.cjk : FONT_SWITCHES.other;
}

export function latexText(text: string): string {
  // After a capital or a lone letter, an apostrophe is a prime.
  const [, stem, primes] = /^([A-Z]+|[a-z]\d*)('+)$/.exec(text) ?? [];
  if (stem) return `${stem}$${primes}$`;
  const greek = GREEK_WORD.test(text);
  const runs: { font?: string; text: string }[] = [];
  for (const character of text.replace(/\s/g, " ").replace(/[\p{Control}\p{Surrogate}]/gu, "\uFFFD")) {
    const font = fontFor(character, greek);
    const math = font ? undefined : MATH.get(character);
    const written = math ? `\\ensuremath{${math}}` : (ESCAPES[character] ?? character);
    const last = runs.at(-1);
    if (last && last.font === font) last.text += written;
    else runs.push({ font, text: written });
  }
  return runs.map(({ font, text }) => (font ? `{${font} ${text}}` : text.replace(LIGATURE, "\\kern0pt"))).join("");
}

/** A nonterminal, a state or a variable, in italics. q0 gets a subscript, and S' a prime. */
export function latexName(name: string): string {
  const [, stem = "", digits, primes] = /^([A-Za-z])(\d*)('*)$/.exec(name) ?? /^(.+?)()('*)$/s.exec(name) ?? [];
  if (/^[A-Za-z]$/.test(stem)) return `$${stem}${digits && `_{${digits}}`}${primes}$`;
  return `\\textit{${latexText(stem)}}${primes ? `$${primes}$` : ""}`;
}

export const EPSILON = "$\\varepsilon$";

/** In centimetres at 10 pt, and rather too much than too little: TeX measures only after the layout is made. */
export function estimatedWidth(text: string): number {
  let width = 0;
  for (const character of text) {
    if (eastAsianWidth(character.codePointAt(0) ?? 0) === 2) width += 0.37;
    else if (/[ .,:;'!|ijlt()[\]]/.test(character)) width += 0.125;
    else width += /[a-ln-vx-z\d/{}ε]/.test(character) ? 0.185 : 0.3;
  }
  return width;
}

/** A length in centimetres, as TikZ reads it. */
export const cm = (length: number): string => String(Math.round(length * 100) / 100);
