import { readdirSync, readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { decodeLink, encodeLink, isLink } from "../../dist/index.js";
import fixtures from "./links.json";

const [{ link: LINK, shared: SHARED }] = fixtures;

const faultOf = (link: string) =>
  decodeLink(link).then(
    () => "none",
    (error) => error.fault,
  );

/** The format as the manual gives it, with none of the codec's code. */
function linkHolding(content: string | Buffer, level = 1) {
  const data = deflateSync(content, { level }).toString("base64url");
  return `#zw1.${data.length}.${data}`;
}

// Links are out in the world: a fixture is never changed, and a new version adds one.
test.each(fixtures)("a link of version $version still opens", async ({ link, shared }) => {
  expect(await decodeLink(link)).toEqual(shared);
});

test("the version that is written has a fixture", async () => {
  expect(await encodeLink({ text: "" })).toMatch(new RegExp(`^#zw${fixtures.at(-1).version}\\.`));
});

test.each([
  ["in a sentence", `Have a look (<${LINK}>). Thanks!`],
  ["before a word", `${LINK} and more`],
  ["wrapped", LINK.replace(/.{31}/g, "$&\r\n")],
  ["wrapped and quoted", LINK.replace(/.{17}/g, "$&\n> > ")],
  ["wrapped, and then pasted into an address bar", LINK.replace(/.{60}/g, "$&%20%3E%20")],
  ["with soft line breaks", LINK.replace(/.{75}/g, "$&=\n")],
  ["with invisible break points", LINK.replace(/.{10}/g, "$&\u200b")],
  ["escaped for Markdown", LINK.replace(/[_.-]/g, "\\$&")],
  ["inside two mail filters", `https://example.org/?url=${encodeURIComponent(encodeURIComponent(LINK))}&data=05`],
  ["without its address", LINK.replace(/.*#/, "")],
])("a link opens %s", async (_, text) => {
  expect(await decodeLink(text)).toEqual(SHARED);
});

test("a link opens after a word processor has made a dash of its hyphens", async () => {
  const link = linkHolding("{}\nϾϾϾ", 0);
  expect(link).toContain("--");
  const dashed = link.replace("--", "–");
  for (const text of [dashed, encodeURI(dashed)]) expect(await decodeLink(text)).toEqual(await decodeLink(link));
});

test("a link is known to be cut, wherever it is cut", async () => {
  const whole = linkHolding(`{}\n${SHARED.text}`);
  for (let end = "#zw".length; end < whole.length; end++) expect(await faultOf(whole.slice(0, end))).toBe("cut");
  expect(await faultOf(`${whole.slice(0, 40)}...`)).toBe("cut");
  await expect(decodeLink(whole.slice(0, -7))).rejects.toThrow("7 characters are missing");
});

test("a changed character never gives another document", async () => {
  let corrupt = 0;
  for (let at = LINK.lastIndexOf(".") + 1; at < LINK.length; at++) {
    const changed = LINK.slice(0, at) + (LINK[at] === "Q" ? "g" : "Q") + LINK.slice(at + 1);
    if ((await faultOf(changed)) === "corrupt") corrupt++;
    // Only padding can change unnoticed.
    else expect(await decodeLink(changed)).toEqual(SHARED);
  }
  expect(corrupt).toBeGreaterThan(300);
});

test.each([
  ["https://example.org/#section", "absent"],
  ["", "absent"],
  [LINK.replace("#zw1", "#zw12"), "newer"],
  [LINK.replace("#zw1", "#zw0"), "corrupt"],
  [linkHolding("no head"), "corrupt"],
  [linkHolding("null\nS -> a"), "corrupt"],
  [linkHolding(Buffer.from("{}\n\xff", "latin1")), "corrupt"],
])("link %# is refused with its fault", async (link, fault) => {
  expect(await faultOf(link)).toBe(fault);
  expect(isLink(link)).toBe(fault !== "absent");
});

test("no link holds more than 16 MB", async () => {
  const most = 16 * 2 ** 20 - "{}\n".length;
  expect((await decodeLink(await encodeLink({ text: "a".repeat(most) }))).text).toHaveLength(most);
  await expect(encodeLink({ text: "a".repeat(most + 1) })).rejects.toMatchObject({ fault: "large" });
  expect(await faultOf(linkHolding(`{}\n${"a".repeat(most + 1)}`))).toBe("large");
});

test("fields that are unknown or of the wrong type are left out", async () => {
  const head = { name: 1, block: [], input: "a", require: [1], derivation: { index: "-1" }, settings: [], later: 1 };
  expect(await decodeLink(linkHolding(`${JSON.stringify(head)}\nS -> a`))).toEqual({ text: "S -> a", input: "a" });
});

test("a typical example fits in 1,000 characters", async () => {
  const folder = new URL("../../grammars/", import.meta.url);
  const files = readdirSync(folder).filter((file) => file.endsWith(".zw"));
  const lengths = [];
  for (const name of files) {
    const text = readFileSync(new URL(name, folder), "utf8");
    lengths.push((await encodeLink({ text, name, tab: "Derivation" }, "https://example.org/zipwood/")).length);
  }
  expect(lengths.filter((length) => length <= 1000).length).toBeGreaterThan(0.8 * files.length);
});
