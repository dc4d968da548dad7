import { expect, test } from "vitest";
import { decodeText } from "../../engine/js/decode";

const littleEndian = (text) => Buffer.from(text, "utf16le");
const bigEndian = (text) => littleEndian(text).swap16();

test.each(["S -> a S b | ε\n", "a", "文 → 一 | 一一 | 𐅁\n", "Предложение → кот спит"])("Unicode: %j", (text) => {
  for (const encode of [Buffer.from, littleEndian, bigEndian]) {
    expect(decodeText(encode(text))).toBe(text);
    expect(decodeText(encode(`\uFEFF${text}`))).toBe(text);
  }
});

test("anything else is Windows-1252, not Latin-1", () => {
  expect(decodeText(Buffer.from("\x93c\x9cur\x94 \x80 \xe9 \x9f", "latin1"))).toBe("“cœur” € é Ÿ");
});

test("an empty file is empty text", () => expect(decodeText(new Uint8Array())).toBe(""));

test("a stray zero does not make a file UTF-16", () => {
  const text = "S -> a long rule with one zero in its words\0";
  expect(decodeText(Buffer.from(text))).toBe(text);
});

test("a marked UTF-8 file stays UTF-8 around a bad byte", () => {
  expect(decodeText(Buffer.concat([Buffer.from("\uFEFFé"), Buffer.from([0xff])]))).toBe("é\uFFFD");
});
