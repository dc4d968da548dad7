import { expect, test } from "vitest";
import { engine, example, thrownBy } from "./support";

test("check gives blocks and saved inputs as plain data", () => {
  const checked = example("copy").check();
  expect(checked.diagnostics).toEqual([]);
  expect(checked.blocks.slice(0, 2)).toMatchObject([
    { name: "Copy", kind: "sst", tapes: 2, origins: true },
    { name: "Any", kind: "grammar", tapes: 1, rules: 4 },
  ]);
  expect(checked.tries[0]).toMatchObject({ block: "Copy", input: "ab" });
  expect(JSON.parse(JSON.stringify(checked))).toEqual(structuredClone(checked));
});

test("a quick fix mends its warning, at JavaScript's string offsets", () => {
  const text = "# 𐅁 é\nS -> aSb | a b";
  const [warning] = engine.open(text).check().diagnostics;
  expect(warning).toMatchObject({ severity: "warning", line: 2, column: 6 });
  expect(text.slice(warning.from, warning.to)).toBe("aSb");
  const [{ from, to, insert }] = warning.fixes[0].edits;
  expect(text.slice(0, from) + insert + text.slice(to)).toBe("# 𐅁 é\nS -> a S b | a b");
});

test("tokens and vocabulary serve an editor even while the text has an error", () => {
  const text = 'S -> 𐅁 S | end # note\nS -> "open';
  const document = engine.open(text);
  const roles = document.tokens().map(({ from, to, role }) => [text.slice(from, to), role]);
  expect(roles).toEqual(
    expect.arrayContaining([
      ["S", "nonterminal"],
      ["𐅁", "input"],
      ["# note", "comment"],
    ]),
  );
  expect(document.vocabulary()).toMatchObject([{ nonterminals: ["S"], words: expect.arrayContaining(["end"]) }]);
});

test("half of a surrogate pair takes nothing with it, and shifts no offset", () => {
  const text = "S -> \ud800 b\nT -> c";
  const document = engine.open(text);
  const [unreachable] = document.check().diagnostics;
  expect(text.slice(unreachable.from, unreachable.to)).toBe("T");
  expect(document.parse({ input: "\udc00 b" }).summary()).toMatchObject({ accepted: true, input: ["\uFFFD", "b"] });
});

test("bytes are decoded", () => {
  const document = engine.open(Buffer.from("S -> c\x9cur", "latin1"));
  expect(document.generate().strings).toEqual(["cœur"]);
});

test("rules and the diagram share rule numbers", () => {
  const document = engine.open("fst Flip\n final r\n q -> r : a/b\n r -> r : b/a");
  const { states, transitions } = document.diagram("Flip");
  const lines = transitions.map(({ from, to, rule }) => [
    states[from].name,
    states[to].name,
    document.rules("Flip")[rule].span.line,
  ]);
  expect(lines).toEqual([
    ["q", "r", 3],
    ["r", "r", 4],
  ]);
  expect(states).toEqual([
    { name: "q", start: true, final: false },
    { name: "r", start: false, final: true },
  ]);
});

const KINDS = ["sandwich", "increment", "copy", "telescope", "sentences"];

test.each(KINDS)("rules are given by number, and found by place, as in the whole list: %s", (name) => {
  const document = example(name);
  for (const block of document.check().blocks) {
    const some = document.rules(block.name, [0]);
    const all = document.rules(block.name);
    expect(some).toEqual(all.slice(0, 1));
    const ids = [...all.keys(), 0].reverse();
    expect(document.rules(block.name, ids)).toEqual(ids.map((id) => all[id]));
    expect(document.rules(block.name, [])).toEqual([]);

    const written = all
      .flatMap(({ span }, rule) => (span.line > 0 ? { rule, span } : []))
      .sort((a, b) => a.span.from - b.span.from);
    expect(document.findRules(block.name)).toEqual(written);
    for (const from of written.flatMap(({ span }) => [span.from - 1, span.from, span.to, span.to + 1])) {
      for (const to of [from, from + 60]) {
        const touching = written.filter(({ span }) => span.from <= to && from <= span.to);
        expect(document.findRules(block.name, { from, to })).toEqual(touching);
        expect(document.findRules(block.name, { from, to, limit: 1 })).toEqual(touching.slice(0, 1));
      }
    }
  }
});

test("a rule number that the block lacks is refused", () => {
  expect(thrownBy(() => engine.open("grammar G\n S -> a | b").rules("G", [0, 2]))).toMatchObject({
    kind: "input",
    message: "G has no rule 2. Its rules are numbered from 0, and it has 2.",
  });
});

test("translate goes both ways", () => {
  const document = example("sandwich");
  const texts = ({ outputs }) => outputs.map(({ text }) => text);
  expect(texts(document.translate("l - sandwich"))).toEqual(["bread lettuce bread", "bread lettuce mayonnaise bread"]);
  expect(texts(document.translate("bread tomato bread", { reverse: true }))).toEqual(["t - sandwich"]);
});

test("generate knows whether its list is complete", () => {
  const document = engine.open("S -> a S b | ε");
  expect(document.generate({ maxLength: 4 })).toEqual({ strings: ["", "a b", "a a b b"], complete: true });
  expect(document.generate({ limit: 2 })).toEqual({ strings: ["", "a b"], complete: false });
});

test("each conversion on offer runs, and each other says why not", () => {
  const document = example("sandwich");
  const offers = document.conversions("Sandwich");
  expect(offers.map(({ to }) => to)).toEqual(expect.arrayContaining(["normal-form", "zipper", "inverse"]));
  for (const { to, obstacle } of offers) {
    const convert = () => document.convert(to, "Sandwich").summary();
    if (obstacle) expect(convert).toThrow();
    else expect(engine.open(convert().text).check().blocks).toMatchObject([{ name: convert().name }]);
  }
});

test("an intersection shows how its rules were composed", () => {
  const product = example("copy").intersect("Copy", "Any");
  const { kind, rules } = product.summary();
  expect(kind).toBe("transduction");
  const composed = rules.map((_, rule) => product.composition(rule)).find((rule) => rule.arguments.length > 0);
  expect(composed.registers).toEqual(["r1", "r2"]);
  expect(composed.arguments[0].pattern).toHaveLength(2);
});

test("a huge intersection is written briefly, and still runs", () => {
  const states = Array.from({ length: 28 }, (_, state) => state);
  const clock = states.map((state) => `q${state} -> q${(state + 1) % 28} : a { r := r ${state === 0 ? "x" : ""} }`);
  const text = ["sst Clock", "registers r", "final q0", ...clock, "grammar G", "S -> S S | a"].join("\n");
  const product = engine.open(text).intersect("Clock", "G").summary();
  expect(product.rules.length).toBeGreaterThan(20_000);
  expect(product.text.length / product.rules.length).toBeLessThan(100);
  expect(product.text).toContain("; this is S⟨q0·r·q1⟩");
  expect(engine.open(product.text).translate("a".repeat(28)).outputs).toMatchObject([{ text: "x" }]);
});

test("a transfer gives counts, readings, coverings and forests", () => {
  const document = example("telescope");
  const transfer = document.transfer();
  const summary = transfer.summary();
  expect(summary).toMatchObject({ source: { derivations: "20" }, target: { derivations: "30" }, lost: [] });
  expect(transfer.elements("source").elements.find(({ text }) => text === "green1(7)").derivations).toBe("10");

  const { readings, complete } = transfer.readings(30);
  expect(complete).toBe(true);
  const { source, target, firings } = transfer.reading({ index: "29" });
  expect(readings.map((reading) => reading.toSorted())).toContainEqual(target.map(({ text }) => text).sort());
  expect(firings.flatMap((firing) => firing.source).sort((a, b) => a - b)).toEqual([...source.keys()]);

  expect(transfer.nodes("source", [0])[0].derivations).toBe("20");
  expect(transfer.nodes("target", [0])[0].derivations).toBe("30");
  expect(transfer.text("target")).toEqual({ text: expect.stringMatching(/^packed /m), complete: true });
  expect(document.transfer({ forbid: ["green1(7)"] }).summary().target.derivations).toBe("10");
});
