/** The runs of machines, one step a row. */
import type { RegisterContents, RegisterRun, RuleInfo, StateDiagram, ZipperRun } from "../../types.js";
import { abridged, table } from "./text.js";

export function showZipperRun(run: ZipperRun, diagram: StateDiagram, rules: RuleInfo[]): string {
  const rows = run.configurations.map(({ state, rule, unread }, step) => {
    const tapes = unread.map(({ from, to }, tape) => abridged(run.tapes[tape]?.slice(from, to) ?? []));
    const configuration = `⟨${[diagram.states[state]?.name, ...tapes].join(", ")}⟩`;
    return [String(step), configuration, rule === undefined ? "" : (rules[rule]?.text ?? "")];
  });
  return table([["Step", "Configuration", "By"], ...rows]);
}

export function showRegisterRun(run: RegisterRun, diagram: StateDiagram): string {
  const contentsText = ({ head, omitted, tail }: RegisterContents): string =>
    abridged(
      [...head, ...tail].map((word) => run.written[word]?.text ?? ""),
      omitted,
    );
  const rows = run.steps.map(({ state, contents }, step) => [
    String(step),
    run.input[step - 1] ?? "",
    diagram.states[state]?.name ?? "",
    ...contents.map(contentsText),
  ]);
  const registers = run.registers.map((name, index) => (index === run.outputRegister ? `${name} (output)` : name));
  return table([["Step", "Read", "State", ...registers], ...rows]);
}
