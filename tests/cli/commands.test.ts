import { describe, expect, test } from "vitest";
import { zipwood, zipwoodJson } from "./support";

const COPY = "grammars/copy.zw";
const SANDWICH = "grammars/sandwich.zw";
const TELESCOPE = "grammars/telescope.zw";
const ABC = "S(x y z) -> A(x, y, z)\nA(a x, b y, c z) -> A(x, y, z)\nA(ε, ε, ε)";

describe("check", () => {
  test("describes each block", () => {
    const { status, answer } = zipwoodJson(["check", "-"], ABC);
    expect(status).toBe(0);
    expect(answer).toMatchObject({
      diagnostics: [],
      blocks: [{ name: "G", kind: "grammar", rules: 3, rank: 1, fanout: 3 }],
    });
    expect(answer).not.toHaveProperty("error");
    expect(zipwood(["check", "-"], ABC).stdout).toMatch(/^Block +Class.*\nG .* 3 +1 +3 +O\(.*\n\nNo errors\.\n$/);
  });

  test("--block keeps one", () => {
    expect(zipwoodJson(["check", COPY, "--block", "Any"]).answer.blocks.map(({ name }) => name)).toEqual(["Any"]);
  });
});

describe("parse", () => {
  test("counts and weighs", () => {
    const { answer } = zipwoodJson(["parse", "-", "aaa"], "S -> S S [0.5] | a");
    expect(answer).toMatchObject({ accepted: true, derivations: "2" });
    expect(answer.logWeight).toBeCloseTo(Math.log(0.5));
    expect(answer.bestLogWeight).toBeCloseTo(Math.log(0.25));
  });

  test("spells out what is infinite", () => {
    const { answer } = zipwoodJson(["parse", "-", "a"], "S -> S | a");
    expect(answer).toMatchObject({ derivations: "infinite", logWeight: "infinite", bestLogWeight: 0 });
  });

  test("a rejection is a verdict, not a failure", () => {
    const { status, answer } = zipwoodJson(["parse", "-", "aab"], ABC);
    expect({ status, ...answer }).toMatchObject({ status: 0, accepted: false, derivations: "0" });
    expect(answer).not.toHaveProperty("logWeight");
  });

  test("draws a tree", () => {
    expect(zipwood(["parse", "-", "the dog runs"], "S -> NP runs\nNP -> the N\nN -> dog").stdout).toBe(
      "Accepted by G: 1 derivation.\n\nS\n├─ NP\n│  ├─ the\n│  └─ N ─ dog\n└─ runs\n",
    );
  });

  test("draws the derivation that is asked for", () => {
    const tree = (n) => zipwood(["parse", "-", "aaa", "--derivation", n], "S -> S S | a");
    expect(tree("1").stdout.split(":\n")[1]).not.toBe(tree("2").stdout.split(":\n")[1]);
    expect(tree("3")).toMatchObject({ status: 1, stderr: expect.stringContaining("no derivation 3") });
  });

  test("draws the best derivation, and prints a weight that no number can hold", () => {
    const { stdout } = zipwood(["parse", "-", "aa"], "S -> A A | B B\nA -> a [1e-300]\nB -> a [2e-300]");
    expect(stdout).toContain("Weight: 5e-600 in all, 4e-600 for the best.\n\nThe best:\nS\n├─ B ─ a");
  });

  test("lists each node's components", () => {
    expect(zipwood(["parse", "-", "aabbcc"], ABC).stdout).toMatch(/└─ A +a a, b b, c c +A\(/);
  });

  test("keeps the verdict when the tree is too large", () => {
    const { status, stdout } = zipwood(["parse", "-", "a".repeat(1000)], "S -> a S | a");
    expect(status).toBe(0);
    expect(stdout).toMatch(/^Accepted by G: 1 derivation\.\n\nNot drawn/);
  });

  test("lists a zipper's configurations", () => {
    const { stdout } = zipwood(["parse", SANDWICH, "b - sandwich", "bread bacon bread", "--block", "SandwichZipper"]);
    expect(stdout.match(/⟨.*⟩/g)).toEqual([
      "⟨qS, b - sandwich, bread bacon bread⟩",
      "⟨qF, b -, bacon⟩",
      "⟨qF, -, ε⟩",
      "⟨q', ε, ε⟩",
    ]);
  });

  test("traces registers, also of the run that got furthest", () => {
    expect(zipwood(["parse", COPY, "ab"]).stdout).toMatch(/1 +a +q1 +a +a\n2 +b +qf +a b # a b +ε\n$/);
    expect(zipwood(["parse", COPY, "a"]).stdout).toMatch(/^Rejected by Copy.*furthest.*1 +a +q1 +a +a\n$/s);
  });
});

describe("translate", () => {
  test("gives origins", () => {
    expect(zipwoodJson(["translate", COPY, "ab"]).answer).toMatchObject({
      derivations: "1",
      outputs: [{ text: "a b # a b", origins: [[1, 2, 2, 1, 2]] }],
      complete: true,
    });
    expect(zipwood(["translate", COPY, "ab"]).stdout).toContain("  a b # a b\n    origins: 1 2 2 1 2\n");
  });

  test("--limit cuts the list and says so", () => {
    const args = ["translate", SANDWICH, "l - sandwich", "--limit", "1"];
    expect(zipwoodJson(args).answer).toMatchObject({ outputs: [{ text: "bread lettuce bread" }], complete: false });
    expect(zipwood(args).stdout).toContain("raise --limit");
  });

  test("--reverse", () => {
    expect(zipwoodJson(["translate", COPY, "ba#ba", "--reverse"]).answer.outputs).toMatchObject([{ text: "b a" }]);
  });

  test("says why there is no translation", () => {
    expect(zipwood(["translate", SANDWICH, "ham sandwich"]).stdout).toMatch(/^No translation\. .*ham/);
  });
});

test("generate lists strings and pairs, 20 unless told", () => {
  expect(zipwood(["generate", "-", "--max-length", "6"], ABC).stdout).toBe("ε\na b c\na a b b c c\n");
  const { answer } = zipwoodJson(["generate", "grammars/shuffle.zw", "--max-length", "4"]);
  expect(answer.strings).toHaveLength(20);
  expect(answer).toMatchObject({ complete: false, strings: { 0: ["", ""] } });
});

describe("transfer", () => {
  test("20 readings become 30", () => {
    const { answer } = zipwoodJson(["transfer", TELESCOPE, "--limit", "30"]);
    expect(answer).toMatchObject({
      source: { derivations: "20" },
      target: { derivations: "30" },
      complete: true,
      lost: [],
    });
    expect(answer.readings).toHaveLength(30);
  });

  test("--require and --forbid repeat", () => {
    const narrowed = ["--require", "green1(7)", "--require", "see(0)", "--forbid", "mod(0,3)"];
    const { answer } = zipwoodJson(["transfer", TELESCOPE, ...narrowed]);
    expect(answer).toMatchObject({ source: { derivations: "3" }, target: { derivations: "6" } });
  });

  test("names what is lost, and --block takes either block", () => {
    const document = "packed P\n S -> a | b\ntransfer Both\n keep a b\ntransfer One\n a -> x";
    expect(zipwood(["transfer", "-", "--block", "One"], document).stdout).toContain("No rule matches: b");
    expect(zipwoodJson(["transfer", "-", "--block", "P"], document).answer.lost).toEqual([]);
  });

  test("--print reads back", () => {
    const { status, answer } = zipwoodJson(["check", "-"], zipwood(["transfer", TELESCOPE, "--print"]).stdout);
    expect({ status, ...answer }).toMatchObject({ status: 0, blocks: [{ kind: "packed" }] });
  });
});

describe("constructions", () => {
  test("convert prints a document with the same pairs", () => {
    const zipper = zipwood(["convert", SANDWICH, "--to", "zipper"]).stdout;
    const pairs = (file, stdin) =>
      zipwoodJson(["generate", file, "--max-length", "4", "--limit", "999"], stdin).answer.strings.sort();
    expect(zipper).toMatch(/^zipper /m);
    expect(pairs("-", zipper)).toEqual(pairs(SANDWICH));
  });

  test("a conversion that does not apply says why", () => {
    const { status, stderr } = zipwood(["convert", "-", "--to", "zipper"], "S -> a\nS -> S S");
    expect(status).toBe(1);
    expect(stderr).toContain("line 2");
  });

  test("intersect keeps the origins", () => {
    const product = zipwood(["intersect", COPY, "Copy", "Any"]).stdout;
    expect(zipwoodJson(["translate", "-", "ab"], product).answer.outputs).toMatchObject([
      { text: "a b # a b", origins: [[1, 2, 2, 1, 2]] },
    ]);
  });
});
