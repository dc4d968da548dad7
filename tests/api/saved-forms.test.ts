/** Each format, and an input, in each form that an editor, a word processor or a PDF gives a text. */
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { textOfBytes } from "zipwood";
import { SAMPLES } from "./samples.js";
import { engine, thrownBy } from "./support.js";

const utf16 = (text) => Buffer.from(text, "utf16le");
const windows1252 = (text) =>
  Buffer.from(
    text.replace(/[‘’“”–]/g, (mark) => "\x91\x92\x93\x94\x96"["‘’“”–".indexOf(mark)]),
    "latin1",
  );
const curled = (text) => text.replace(/"(.*?)"/g, "“$1”").replace(/'(.*?)'/g, "‘$1’");
const arrows = (arrow) => (text) => text.replace(/(?<= )(--?>|::=)/g, arrow);
const afterEachLetter = (mark) => (text) => text.replace(/\p{L}/gu, `$&${mark}`);

const FORMS = {
  "a byte-order mark": (text) => `\uFEFF${text}`,
  "two byte-order marks": (text) => `\uFEFF\uFEFF${text}`,
  "UTF-16 with a mark": (text) => utf16(`\uFEFF${text}`),
  "UTF-16 without a mark": utf16,
  "big-endian UTF-16": (text) => utf16(text).swap16(),
  "Windows-1252": windows1252,
  "Word's text in Windows-1252": (text) => windows1252(curled(text).replaceAll("-", "–").replaceAll("\n", "\r\n")),
  "gzip of UTF-16": (text) => gzipSync(utf16(text)),
  "decomposed accents": (text) => text.normalize("NFD"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "doubled CRs": (text) => text.replaceAll("\n", "\r\r\n"),
  "a word processor's line breaks": (text) => text.replace("\n", "\v").replaceAll("\n", "\u2028"),
  "no final newline": (text) => text.trimEnd(),
  "an end-of-file mark": (text) => `${text}\x1a`,
  "blank lines and margins": (text) => `\n\f\n${text.replace(/^.+$/gm, "   $& \t")}\n\n`,
  tabs: (text) => text.replaceAll(" ", "\t"),
  "spaces for tabs": (text) => text.replaceAll("\t", "    "),
  "non-breaking spaces": (text) => text.replace(/[ \t]/g, "\u00A0"),
  "thin and wide spaces": (text) => text.replaceAll(" ", "\u2009\u3000"),
  "zero-width spaces beside spaces": (text) => text.replace(/\s/g, "\u200B$&\u200B"),
  "zero-width spaces everywhere": (text) => [...text].join("\u200B"),
  "soft hyphens": afterEachLetter("\u00AD"),
  "direction marks and joiners": (text) => text.replace(/^.+$/gm, "\u202A\u200D$&\u2060\u202C"),
  "curly quotes": curled,
  "quotes curled the wrong way": (text) => text.replace(/"/g, "”").replace(/'/g, "’"),
  "en dashes": (text) => text.replace(/--?/g, "–"),
  "em dashes": (text) => text.replace(/--?/g, "—"),
  "minus signs": (text) => text.replaceAll("-", "−"),
  "non-breaking hyphens": (text) => text.replaceAll("-", "‑"),
  arrows: arrows("→"),
  "long arrows": arrows("⟶"),
  "TeX's long arrows": arrows("−→"),
  "Word's arrows": arrows("\uF0E0"),
  "TeX's bars": (text) => text.replaceAll("|", "∣"),
  ligatures: (text) => text.replaceAll("fi", "ﬁ"),
};

async function saved(form, text) {
  return (await textOfBytes(Buffer.from(form(text)), "the file")).text;
}

function outcome(text, input) {
  const document = engine.open(text);
  const { derivations, logWeight } = document.parse({ input }).summary();
  const result = {
    format: document.imported().format,
    rules: document.check().blocks[0].rules,
    derivations,
    logWeight,
  };
  document.close();
  return result;
}

describe.each(SAMPLES)("$name", ({ text, input }) => {
  test.each(Object.entries(FORMS))("with %s", async (_name, form) => {
    const clean = outcome(text, input);
    expect(outcome(await saved(form, text), input)).toEqual(clean);
    expect(outcome(text, await saved(form, input))).toEqual(clean);
  });
});

test("an error's place counts the characters that cannot be seen", () => {
  for (const text of ['S\u00AD -> \u200B𐅁\u200B \u2060"a', '<s>\u00AD ::= \u200B𐅁\u200B \u2060"a']) {
    const from = text.indexOf('"');
    expect(engine.open(text).check().diagnostics[0]).toMatchObject({ from, to: text.length, column: from });
  }
});

test("a word that is written exactly goes before its look-alikes", () => {
  const output = (rules, input) =>
    engine
      .open(`transduction T\nS -> ${rules}`)
      .translate(input)
      .outputs.map(({ text }) => text);
  expect(output('-/hyphen | "–"/dash', "–")).toEqual(["dash"]);
  expect(output('-/hyphen | "–"/dash', "—")).toEqual(["hyphen"]);
  expect(output('"—"/long | "–"/short', "-")).toEqual([]);
  expect(output("f/1 i/2", "ﬁ")).toEqual(["1 2"]);
  expect(output("ab/1 cd/2", "ab\u200Bcd")).toEqual(["1 2"]);
  expect(output("می‌رود/joined | میرود/plain", "می‌رود")).toEqual(["joined"]);
});

test.each([
  ["%PDF-1.7\n", "it is a PDF"],
  ["{\\rtf1\\ansi S -> a}", "rich text"],
  ["PK\x03\x04\x14\0", "word processor"],
  ["\xd6\xfd\xb2\x7e\x06\0\0\0vector", "fstprint"],
  ["\xff\xfe\0\0S\0\0\0", "UTF-32"],
  [gzipSync("S -> a".repeat(50)).subarray(0, 20).toString("latin1"), "damaged or cut short"],
  [gzipSync(Buffer.alloc(17 * 2 ** 20, " ")).toString("latin1"), "limit of 16 MB once unpacked"],
])("what is no text is refused by name (%#)", async (bytes, cause) => {
  await expect(textOfBytes(Buffer.from(bytes, "latin1"), "x")).rejects.toThrow(cause);
});

test("another code page is read if the file declares it, and otherwise suspected", async () => {
  const read = (latin1) => textOfBytes(Buffer.from(latin1, "latin1"), "x");
  expect((await read('<?xml version="1.0" encoding="windows-1253"?><right>\xeb</right>')).text).toContain(">λ<");
  for (const epsilon of ["\xe5", "\xa6\xc5", "\x83\xc3"]) {
    expect((await read(`S -> a S\r\nS -> ${epsilon}\r\n`)).strayLine).toBe(2);
  }
  expect((await read("S \x96> \x93caf\xe9\x94 | \x93(\x94 \xe9t\xe9")).strayLine).toBeUndefined();
});

test("gzip is not mistaken for text", () => {
  expect(thrownBy(() => engine.open(gzipSync("S -> a"))).message).toContain("textOfBytes");
});
