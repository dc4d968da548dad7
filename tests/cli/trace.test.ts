import { expect, test } from "vitest";
import { zipwood, zipwoodJson } from "./support.js";

const TRACE = ["transfer", "grammars/telescope.zw", "--trace", "--order", "i(1)", "--order", "green1(7)"];
const DOUBLING = `packed P
  S -> ${Array.from({ length: 60 }, (_, n) => `w(${n})`).join(" ")}
transfer T
  w(X) -> p(X) | q(X)`;

test("--trace prints each pass with its group, its steps and what it removes", () => {
  const { status, stdout } = zipwood(TRACE);
  expect(status).toBe(0);
  expect(stdout).toContain(`Pass 1 of 20: i(1)
  Group R1:
    i(1) → je(1)
  (S)_R1 →
    (1)    + (SAW)_R1 ON WITH D3`);
  expect(stdout).toContain("(2)(3) + (GREEN)_{¬green1(7)} mod(2,7) light(2)");
  expect(stdout).toContain("Removed as unreachable: S^1, SAW^1, LIGHT, GREEN");
  expect(stdout).toMatch(/Target +30 +\d+\n/);
});

test("with --json the trace joins the usual answer", () => {
  const { answer } = zipwoodJson([...TRACE, "--forbid", "saw(0)"]);
  expect(answer.target.derivations).toBe("15");
  expect(answer.trace.target.derivations).toBe("15");
  expect(answer.trace.passes[1]).toMatchObject({ element: "green1(7)", rules: 2, agenda: 6, derivations: "15" });
  expect(answer.trace.passes[1].definitions[2].rewrites.map(({ steps }) => steps.join())).toEqual([
    "2,3",
    "2,5",
    "2,4",
  ]);
});

test("a trace that grows too large ends as a limit, after the passes that it has", () => {
  const { status, stdout, stderr } = zipwood(["transfer", "-", "--trace"], DOUBLING);
  expect(status).toBe(3);
  expect(stdout).toContain("Pass 3 of 60");
  expect(stderr).toMatch(/The trace stops in pass \d+ of 60/);
  const { answers } = zipwoodJson(["transfer", "-", "--trace"], DOUBLING);
  expect(answers).toEqual([{ error: expect.stringContaining("step (2)"), diagnostics: [] }]);
});

test("--order must name elements of the source", () => {
  const { status, stderr } = zipwood([...TRACE, "--order", "green(7)"]);
  expect(status).toBe(1);
  expect(stderr).toContain("green(7)");
});
