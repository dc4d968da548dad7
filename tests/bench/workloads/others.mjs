// The workloads that have no peer. Each says what answer to expect, so that a wrong one is never timed.
import { readFileSync } from "node:fs";
import { letters, randomSource, times } from "./generating.mjs";

function summaryOf(handle) {
  const summary = handle.summary();
  handle.close();
  return summary;
}

function threeCounts() {
  const input = [..."abc"].map((letter) => letter.repeat(1000)).join("");
  return {
    name: "aⁿbⁿcⁿ",
    size: "n = 1,000",
    text: "S(x y z) -> A(x, y, z)\nA(a x, b y, c z) -> A(x, y, z)\nA(ε, ε, ε)",
    run: (document) => summaryOf(document.parse({ input })).derivations,
    expected: "1",
  };
}

/**
 * 100 nonterminals of fanout 1 to 6. Each has one word among empty components, and five rules that interleave two
 * nonterminals and a word.
 */
function wideGrammar() {
  const random = randomSource(6);
  const fanout = (symbol) => 1 + (symbol % 6);
  const rules = times(100, (head) => {
    const lexical = { children: [], components: times(fanout(head), () => []) };
    lexical.components[random(fanout(head))].push(`w${head}`);
    const binary = times(5, () => {
      const children = [random(100), random(100)];
      const components = times(fanout(head), () => []);
      const variables = children.flatMap((symbol, child) => times(fanout(symbol), (part) => ({ child, part })));
      for (const piece of [...variables, `w${random(100)}`]) {
        const component = components[random(components.length)];
        component.splice(random(component.length + 1), 0, piece);
      }
      return { children, components };
    });
    return [lexical, ...binary];
  });

  const pieceText = (piece) => (typeof piece === "string" ? piece : `${"xy"[piece.child]}${piece.part}`);
  const ruleText = (head, { children, components }) => {
    const left = components.map((pieces) => pieces.map(pieceText).join(" ") || "ε");
    const right = children.map(
      (symbol, child) => `N${symbol}(${times(fanout(symbol), (part) => pieceText({ child, part }))})`,
    );
    return `N${head}(${left.join(", ")}) -> ${right.join(" ") || "ε"}`;
  };
  const derive = (symbol, leaves) => {
    const { children, components } = rules[symbol][leaves === 1 ? 0 : 1 + random(5)];
    const share = 1 + random(leaves - 1);
    const below = children.map((child, index) => derive(child, index === 0 ? share : leaves - share));
    return components.map((pieces) =>
      pieces.flatMap((piece) => (typeof piece === "string" ? piece : below[piece.child][piece.part])),
    );
  };
  const sentences = times(20, () => derive(0, 10)[0].join(" "));
  return {
    name: "MCFG, 600 rules of fanout up to 6",
    size: "20 sentences of 19 words",
    text: rules.flatMap((own, head) => own.map((rule) => ruleText(head, rule))).join("\n"),
    run: (document) => sentences.filter((input) => summaryOf(document.parse({ input })).accepted).length,
    expected: sentences.length,
  };
}

function manyRuns() {
  return {
    name: "SST with 2³⁰⁰ runs, 20 outputs",
    size: "300 words",
    text: "sst Either\n registers r\n final q\n q -> q : a { r := r x } | a { r := y r }",
    run(document) {
      const { derivations, outputs } = document.translate("a".repeat(300), { limit: 20 });
      return [derivations, outputs.length];
    },
    expected: [String(2n ** 300n), 20],
  };
}

function longCopy() {
  const word = letters(100_000).join(" ");
  return {
    name: "SST, w ↦ w#w with origins",
    size: "100,000 words",
    text: readFileSync(new URL("../../../grammars/copy.zw", import.meta.url), "utf8"),
    run: (document) => document.translate(word, { block: "Copy" }).outputs.map(({ text }) => text),
    expected: [`${word} # ${word}`],
  };
}

/** Each phrase is green or blue, and a green light has two translations: 2ⁿ readings become 3ⁿ. */
function transfer(phrases) {
  const text = [
    "packed Lights",
    `S -> ${times(phrases, (i) => `light(${i}) C${i}`).join(" ")}`,
    ...times(phrases, (i) => `C${i} -> green(${i}) | blue(${i})`),
    "transfer French",
    "light(X) green(X) -> feu(X) vert(X)",
    "light(X) -> lumière(X)",
    "green(X) -> vert(X)",
    "blue(X) -> bleu(X)",
  ].join("\n");
  return {
    name: `Transfer, 2^${phrases} readings to 3^${phrases}`,
    size: `${3 * phrases} elements`,
    text,
    run: (document) => summaryOf(document.transfer()).target.derivations,
    expected: String(3n ** BigInt(phrases)),
  };
}

/** Every second choice takes two arcs, and a rule pairs each place in the first half with its like in the second. */
function latticeTransfer(pairs) {
  const place = (i) =>
    `N${i} -> ${i < pairs ? "a" : "b"}(${i % pairs}) N${i + 1} | c(${i}) M${i}\nM${i} -> d(${i}) N${i + 1}`;
  const rules = ["transfer Pairs", "a(X) b(X) -> both(X)", "keep a b c d"];
  return {
    name: `Transfer of a lattice, ${pairs} distant rules`,
    size: `${6 * pairs} elements`,
    text: ["packed Lattice", ...times(2 * pairs, place), `N${2 * pairs} -> ε`, ...rules].join("\n"),
    run: (document) => summaryOf(document.transfer()).target.derivations,
    expected: String(5n ** BigInt(pairs)),
  };
}

export const otherWorkloads = () => [
  threeCounts(),
  wideGrammar(),
  manyRuns(),
  longCopy(),
  transfer(100),
  latticeTransfer(100),
];
