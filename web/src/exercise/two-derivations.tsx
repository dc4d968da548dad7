import "./exercise.css";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Derived, derive, TreeFigure } from "../pictures/derivation/figure.js";
import { useLighting } from "../pictures/derivation/lighting.js";
import { windowAt } from "../pictures/derivation/outline.js";
import { sceneOf } from "../pictures/derivation/scene.js";
import { at } from "../pictures/drawing/at.js";
import { notation } from "../pictures/drawing/words.js";
import type { RuleTexts } from "../state/reading.js";
import type { Parsed } from "../state/result.js";
import { isMachine } from "../state/run.js";
import { Loaded, useAsync } from "../ui/async.js";
import { counted } from "../ui/format.js";
import { fontsVersion, textWidth } from "../ui/measure.js";
import { ambiguous } from "./witness.js";

const MAX_NODES = 2000;
/** Of a longer run, the steps around the first difference are listed. */
const MAX_LISTED = 40;
const ORDINALS = ["One", "Another"];

function TreeOf({ label, derived }: { label: string; derived: Derived }): JSX.Element {
  const { derivation, block } = derived;
  const scene = useMemo(
    () => sceneOf(derivation, windowAt(derivation, 0), textWidth),
    [derivation, fontsVersion.value],
  );
  const lighting = useLighting(derivation, block.name, scene);
  return (
    <TreeFigure label={label} caption={label} derived={derived} scene={scene} lighting={lighting} onOpen={close} />
  );
}

interface RunProps {
  label: string;
  rules: RuleTexts;
  run: number[];
  /** The second run, so that the steps where they part can be marked. */
  other: number[];
}

function RunOf({ label, rules, run, other }: RunProps): JSX.Element {
  const textOf = (rule: number): string => notation(rules.get(rule), 160);
  const parting = run.findIndex((rule, step) => rule !== other[step]);
  const first = Math.max(0, Math.min(parting - MAX_LISTED / 4, run.length - MAX_LISTED));
  return (
    <figure class="figure">
      <ol class="run-steps" start={first + 1}>
        {[...run.entries()].slice(first, first + MAX_LISTED).map(([step, rule]) => (
          <li key={step}>
            <code>{rule === other[step] ? textOf(rule) : <mark>{textOf(rule)}</mark>}</code>
          </li>
        ))}
      </ol>
      <figcaption>
        {label}
        {run.length > MAX_LISTED && `, of ${counted(run.length, "step")}`}
      </figcaption>
    </figure>
  );
}

async function drawBoth(parsed: Parsed): Promise<JSX.Element[]> {
  const { block, forest } = parsed;
  const choices = ORDINALS.map((_, index) => ({ index: String(index) }));
  if (!isMachine(block)) {
    const derivations = await Promise.all(choices.map((choice) => derive(parsed, choice, MAX_NODES)));
    return derivations.map((derived, side) => (
      <TreeOf key={side} label={`${ORDINALS[side]} derivation`} derived={derived} />
    ));
  }
  const runs = await Promise.all(
    choices.map(async (choice) => {
      const steps = block.linear
        ? (await forest.zipperRun(choice, MAX_NODES)).configurations
        : (await forest.registerRun(choice, MAX_NODES)).steps;
      return steps.flatMap(({ rule }) => rule ?? []);
    }),
  );
  const rules = await parsed.ruleTexts(runs.flat());
  return runs.map((run, side) => (
    <RunOf key={side} label={`${ORDINALS[side]} run`} rules={rules} run={run} other={at(runs, 1 - side)} />
  ));
}

function close(): void {
  ambiguous.value = undefined;
}

export default function TwoDerivations({ parsed }: { parsed: Parsed }): JSX.Element {
  const both = useAsync(() => drawBoth(parsed), [parsed]);
  return (
    <div class="picture two-derivations">
      <header>
        <h2>Two {isMachine(parsed.block) ? "runs" : "derivations"} of the same input</h2>
        <button type="button" onClick={close}>
          All pictures
        </button>
      </header>
      <Loaded data={both}>{(sides) => <div class="side-by-side">{sides}</div>}</Loaded>
    </div>
  );
}
