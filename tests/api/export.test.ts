import { describe, expect, test } from "vitest";
import * as write from "zipwood/export";
import { CATALAN, engine, example, thrownBy } from "./support.js";

const ODD = ['"', "\\", "%", "_", "<b>", "#", "&", "[", "猫", "}", "(", "&amp;", "--"];
const QUOTED = ODD.map((word) => JSON.stringify(word)).join(" ");
const FRAGMENT = { fragment: true };

const firstDerivation = (document, query) => document.parse(query).derivation({ index: "0" });

function rules(text, options = FRAGMENT) {
  const document = engine.open(text);
  return write.rulesAsLatex(text, document.tokens(), document.check().blocks[0].span, options);
}

describe("bracketed text", () => {
  test("is a treebank's, with a line for each tape", () => {
    const tree = firstDerivation(engine.open("S -> ( A ) B\nA -> a\nB -> ε"), { input: "(a)" });
    expect(write.treeAsBrackets(tree)).toBe("(S -LRB- (A a) -RRB- (B))\n");
    const pair = firstDerivation(engine.open("transduction T\nS -> <A B>\nA -> a/x\nB -> b/y"), { input: "ab" });
    expect(write.treeAsBrackets(pair)).toBe("(S (A a) (B b))\n(S (B y) (A x))\n");
  });

  test.each(["abc", "cross-serial", "shuffle", "word-order", "copy"])(
    "has every node and word of %s in its place",
    (name) => {
      const forest = example(name).parse({});
      for (let index = 0; index < 20; index++) {
        const derivation = forest.derivation({ index: String(index) });
        const lines = write.treeAsBrackets(derivation).trimEnd().split("\n");
        for (const [tape, line] of lines.entries()) {
          const words = [];
          for (const [place, leaf] of (line.replace(/\(\S+?(?=[ )])|\)/g, "").match(/\S+/g) ?? []).entries()) {
            const [, position = place, word] = /^(?:(\d+)=)?(.*)$/.exec(leaf);
            words[position] = word;
          }
          expect(words).toEqual(derivation.tapes[tape].map(({ text }) => text));
          expect(line.split("(").length - 1).toBe(derivation.nodes.length);
        }
      }
    },
  );

  test("is written at any depth, where LaTeX refuses", () => {
    const tree = firstDerivation(engine.open("S -> S a | a"), { input: "a".repeat(20_000) });
    expect(write.treeAsBrackets(tree).length).toBe("(S a) ".length * 20_000);
    expect(thrownBy(() => write.treeAsLatex(tree))).toMatchObject({
      kind: "limit",
      message: expect.stringContaining("too large for TeX"),
    });
  });
});

describe("LaTeX", () => {
  const ESCAPED = String.raw`\textquotedbl{} \textbackslash{} \% \_ \textless{}b\textgreater{} \# \& {[} {\cjkfont 猫} \} ( \&amp; -\kern0pt-`;
  const tree = firstDerivation(engine.open(`S -> ${QUOTED}`), { input: ODD.join(" ") });
  const machine = engine.open(`sst T\nregisters r\nfinal q\nq -> q : c in (${QUOTED}) { r := c r }`);
  const texts = {
    tree: write.treeAsLatex(tree),
    rules: rules(`S -> ${QUOTED}`, {}),
    states: write.diagramAsTikz(machine.diagram("T")),
    origins: write.originsAsTikz([write.originGraphOf(firstDerivation(machine, { input: ODD.join(" ") }))]),
  };

  test.each(Object.entries(texts))("keeps the words of the %s as text", (_, text) => {
    for (const word of ESCAPED.split(/ (?!猫)/)) expect(text).toContain(word);
    const body = text.slice(text.indexOf("\\begin{document}")).replace(/\\./g, "");
    expect(body).not.toMatch(/[%#"]|<b>/);
    expect(body.split("{").length).toBe(body.split("}").length);
    expect(text).toContain("\\DeclareUnicodeCharacter{732B}");
  });

  test("a fragment names what its preamble needs", () => {
    const pair = firstDerivation(engine.open("transduction T\nS -> a/ε"), { input: "a" });
    const text = write.treeAsLatex(pair, FRAGMENT);
    expect(text).toMatch(/^% In the preamble: \\usepackage\{forest\}\n\\begin\{forest\}/);
    expect(text).toContain("[{S$_{1}$} [{\\textit{a}}]]");
    expect(text).toContain("[{S$_{1}$} [{$\\varepsilon$}]]");
  });

  test("rules are set as they were written", () => {
    const lines = rules(
      `grammar G # no\n start S'\n S' -> a NP | "|" [0.5]\n | # none\n NP(x1) <- NP(x1)\n NP(b)\ntry G "a"`,
    );
    expect(lines.split("\n").slice(1, -2)).toEqual([
      String.raw`  \multicolumn{3}{@{}l@{}}{\textbf{start}\ $S'$} \\`,
      "  $S'$ & $\\rightarrow$ & a\\ \\textit{NP} \\ $\\mid$ \\ ``\\textbar{}''\\ {[}0.5{]} \\\\",
      String.raw`   & $\mid$ & $\varepsilon$ \\`,
      String.raw`  \textit{NP}($x_{1}$) & $\leftarrow$ & \textit{NP}($x_{1}$) \\`,
      String.raw`  \textit{NP}(b) & $\rightarrow$ & $\varepsilon$ \\`,
    ]);
  });

  test("many rules go on pages", () => {
    expect(rules(Array.from({ length: 100 }, (_, n) => `S -> w${n}`).join("\n"), {})).toContain("\\begin{longtable}");
  });

  test("an origin graph has an arrow from each output word to its origin", () => {
    const forest = example("copy").parse({ input: "ab" });
    const text = write.originsAsTikz(write.originGraphsOf(forest.summary(), forest.translations()));
    expect([...text.matchAll(/\(o(\d)\.north\) -- \(i(\d)/g)].map(([, from, to]) => from + to)).toEqual([
      "11",
      "22",
      "32",
      "41",
      "52",
    ]);
  });

  test("a state diagram has its start on the left, and a large one is refused", () => {
    const text = write.diagramAsTikz(engine.open("fst T\nfinal p\np -> q : a/b\nq -> p : b/a\nstart q").diagram("T"));
    const placeOf = (style) => Number(new RegExp(`${style}\\] \\(s\\d\\) at \\(([\\d.]+)`).exec(text)[1]);
    expect(placeOf("initial")).toBeLessThan(placeOf("accepting"));
    const chain = Array.from({ length: 200 }, (_, n) => `q${n} -> q${n + 1} : a/b`).join("\n");
    expect(() => write.diagramAsTikz(engine.open(`fst T\n${chain}`).diagram("T"))).toThrow(/DOT/);
  });
});

describe("DOT", () => {
  /** Counts derivations on the drawing itself: a sum at each rounded node, a product at each box. */
  function derivationsIn(dot, id = "n0") {
    const below = [...dot.matchAll(new RegExp(`^  ${id} -> (\\w+)`, "gm"))].map(([, child]) =>
      derivationsIn(dot, child),
    );
    return id.includes("_") ? below.reduce((a, b) => a * b, 1) : below.reduce((a, b) => a + b, 0);
  }

  test("a forest holds every derivation", async () => {
    const forest = engine.open(CATALAN).parse({ input: "aaaaaa" });
    const { nodes, complete } = await write.collectForest(forest.nodes, 1000);
    expect(complete).toBe(true);
    expect(derivationsIn(write.forestAsDot(nodes))).toBe(42);
  });

  test("a large forest is cut, and says so", async () => {
    const forest = engine.open(CATALAN).parse({ input: "a".repeat(60) });
    for (const most of [1, 30, 500]) {
      const { nodes, complete } = await write.collectForest(forest.nodes, most);
      expect(complete).toBe(false);
      expect(nodes.flatMap((node) => [node, ...node.alternatives]).length).toBeLessThanOrEqual(Math.max(2, most));
      expect(write.forestAsDot(nodes)).toMatch(/label="Only the .*style=dashed/s);
    }
  });

  test("labels stay text", () => {
    const diagram = { states: [{ name: '"\\N&amp;<b>', start: true, final: true }], transitions: [] };
    diagram.transitions.push(...["a\\", "x".repeat(20_000)].map((label, rule) => ({ from: 0, to: 0, rule, label })));
    const dot = write.diagramAsDot(diagram, 'a"b');
    expect(dot).toContain(String.raw`digraph "a\"b" {`);
    expect(dot).toContain(String.raw`s0 [label="\"\\N&amp;amp;<b>", shape=doublecircle]`);
    expect(dot).toContain(String.raw`s0 -> s0 [label="a\\\nxx`);
    expect(dot).not.toMatch(/x{4000}/);
  });
});

test("the offers say which formats a block fits", () => {
  const document = example("abc");
  const offers = document.exportOffers("ABC");
  expect(offers.filter(({ obstacle }) => !obstacle).map(({ format }) => format)).toEqual(["albro"]);
  expect(thrownBy(() => document.exportAs("nltk", "ABC")).message).toBe(offers[0].obstacle);
  expect(() => document.exportAs("yacc")).toThrow(/no export format "yacc"/);
});
