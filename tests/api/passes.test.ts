import { expect, test } from "vitest";
import { engine, example, thrownBy } from "./support.js";

const SENTENCE = "I saw the green light on the hill with a telescope";

test("the passes take a sentence, and their target reads back with the transfer's count", () => {
  const document = example("sentences");
  const query = { sentence: SENTENCE, forbid: ["saw(2)"] };
  const { derivations } = document.transfer(query).summary().target;
  const passes = document.passes(query);
  expect(Number(derivations)).toBeGreaterThan(1);
  expect(passes.summary().target?.derivations).toBe(derivations);
  expect(engine.open(passes.text().text).parse({}).summary().derivations).toBe(derivations);
  expect(thrownBy(() => passes.pass(0))).toMatchObject({ kind: "input", message: expect.stringContaining("trace") });
});

test("a traced sentence's rules point at the analysis block", () => {
  const document = engine.open("analysis A\n S -> N { s }\n N -> a { x } | b@P { y(P) }\ntransfer T\n keep s y");
  const { nonterminals } = document.passes({ sentence: "b", trace: true }).pass(0);
  const rules = nonterminals.filter(({ of }) => of === undefined).flatMap(({ rules }) => rules);
  expect(rules.map(({ origin }) => origin)).toEqual([0, 2]);
});

test("a sentence with no parse has no passes", () => {
  const passes = example("sentences").passes({ sentence: "saw I", trace: true });
  expect(passes.summary()).toMatchObject({ target: { derivations: "0" }, passes: [] });
  expect(passes.target()).toMatchObject([{ rules: [] }]);
});
