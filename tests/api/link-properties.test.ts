/** Whatever is done to a link, it gives the document that was sent or a LinkError. */
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { decodeLink, encodeLink, isLink, LinkError } from "zipwood";

const PIECES = [
  "\n",
  "\r\n",
  "\0",
  "\ufeff",
  '"',
  "\\",
  "%41",
  "%",
  "#zw1.",
  "é",
  "e\u0301",
  "猫",
  "🌲",
  " ",
  "S -> a",
];
const LINK_PIECES = [
  "#",
  "zw",
  "#zw1.",
  "1",
  "0",
  "42",
  ".",
  "-",
  "_",
  "A",
  "eJ",
  "%",
  "%23",
  "%25",
  "–",
  ">",
  "\ud800",
];

function randomFrom(seed) {
  let state = 1 + seed * 7919;
  const below = (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
  const pick = (choices) => choices[below(choices.length)];
  const list = (most, make) => Array.from({ length: below(most + 1) }, make);
  const text = (pieces = PIECES, most = 40) => list(most, () => pick(pieces)).join("");
  const json = (depth = 3) =>
    pick([
      () => pick([null, true, false, -1, 0, 7, 0.5, "7"]),
      () => text(PIECES, 3),
      () => (depth > 0 ? list(3, () => json(depth - 1)) : []),
      () => (depth > 0 ? Object.fromEntries(list(2, () => [pick(["index", "best", "seed"]), json(depth - 1)])) : {}),
    ])();
  const fields = () => ({
    name: `n${text(PIECES, 9)}`,
    exercise: text(),
    block: text(),
    partner: text(),
    input: text(),
    output: text(),
    ...Object.fromEntries(["require", "forbid", "requireTarget", "forbidTarget"].map((key) => [key, [text(), text()]])),
    tab: text(),
    derivation: pick([{ index: "9".repeat(1 + below(50)) }, { best: below(9) }, { seed: below(1e9) }]),
    settings: { step: json() },
  });
  const shared = () => ({ text: text(), ...Object.fromEntries(Object.entries(fields()).filter(() => below(2))) });
  return { below, pick, text, json, fields, shared };
}

function forSeeds(count, property) {
  return async () => {
    for (let seed = 0; seed < count; seed++) {
      await property(randomFrom(seed)).catch((cause) => {
        throw new Error(`with the seed ${seed}`, { cause });
      });
    }
  };
}

/** The document, or the fault. Any other error fails the test. */
const outcomeOf = (link) =>
  decodeLink(link).catch((error) => {
    if (!(error instanceof LinkError)) throw error;
    expect(isLink(link)).toBe(error.fault !== "absent");
    return error.fault;
  });

const linkOf = (bytes) => `#zw1.${bytes.toString("base64url").length}.${bytes.toString("base64url")}`;

test(
  "every field comes back as it was, from a link that ends in a letter or a digit",
  forSeeds(300, async (random) => {
    const shared = random.shared();
    const link = await encodeLink(shared, "https://example.org/a/?b#old");
    expect(link).toMatch(/^https:\/\/example\.org\/a\/\?b#zw1\.[\w.-]*[a-z\d]$/i);
    expect(await decodeLink(link)).toEqual(shared);
  }),
);

test(
  "a cut link is known to be cut",
  forSeeds(300, async (random) => {
    const link = await encodeLink(random.shared());
    // The last character may be only a guard.
    const end = "#zw".length + random.below(link.length - "#zw".length - 1);
    expect(await outcomeOf(link.slice(0, end))).toBe("cut");
  }),
);

test("a changed link gives its own document or none", async () => {
  const outcomes = new Set();
  await forSeeds(2000, async ({ below, text, shared: make }) => {
    const shared = make();
    let link = await encodeLink(shared);
    for (let edits = 1 + below(3); edits > 0; edits--) {
      const at = below(below(3) === 0 ? 10 : link.length);
      link = link.slice(0, at) + text(LINK_PIECES, 2) + link.slice(at + below(3));
    }
    const outcome = await outcomeOf(link);
    if (typeof outcome !== "string") expect(outcome).toEqual(shared);
    outcomes.add(typeof outcome === "string" ? outcome : "opened");
  })();
  expect([...outcomes].sort()).toEqual(["absent", "corrupt", "cut", "newer", "opened"]);
});

test(
  "random text and random bytes are refused",
  forSeeds(1000, async ({ below, text }) => {
    const bytes = Buffer.from(Array.from({ length: 1 + below(60) }, () => below(256)));
    const links = [text(LINK_PIECES), linkOf(bytes), linkOf(Buffer.concat([Buffer.from([0x78, 0x9c]), bytes]))];
    for (const link of links) expect(await outcomeOf(link)).toBeTypeOf("string");
  }),
);

test(
  "whatever a sound stream's head holds, what is kept of it can be sent on unchanged",
  forSeeds(300, async ({ json, text, fields }) => {
    const head = Object.fromEntries(Object.keys(fields()).map((field) => [field, json()]));
    const body = text();
    const opened = await decodeLink(linkOf(deflateSync(`${JSON.stringify(head)}\n${body}`)));
    expect(opened.text).toBe(body);
    expect(await decodeLink(await encodeLink(opened))).toEqual(opened);
  }),
);

test("settings that are nested too deeply to be stored are left out", async () => {
  const head = `{"settings":{"step":${"[".repeat(1e5)}${"]".repeat(1e5)}}}`;
  expect(await decodeLink(linkOf(deflateSync(`${head}\nS -> a`)))).toEqual({ text: "S -> a" });
});
