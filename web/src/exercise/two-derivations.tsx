import "../pictures/derivation/derivation.css";
import "./exercise.css";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Derivation } from "../../../engine/js/types.js";
import { describeNode } from "../pictures/derivation/describe.js";
import { useLighting } from "../pictures/derivation/lighting.js";
import { reorderingOf } from "../pictures/derivation/order.js";
import { windowAt } from "../pictures/derivation/outline.js";
import { sceneOf } from "../pictures/derivation/scene.js";
import { AlignmentLines, type Drawing, Tree } from "../pictures/derivation/tree.js";
import { at } from "../pictures/graphs/at.js";
import { Canvas } from "../pictures/graphs/canvas.js";
import { isMachine, type Parsed } from "../state/run.js";
import { Loaded, useAsync } from "../ui/async.js";
import { fontsVersion, textWidth } from "../ui/measure.js";
import { ambiguous } from "./witness.js";

const MAX_NODES = 2000;
const ORDINALS = ["One", "Another"];

interface SideProps {
  label: string;
  parsed: Parsed;
}

function TreeOf({ label, parsed: { block, rules }, derivation }: SideProps & { derivation: Derivation }): JSX.Element {
  const scene = useMemo(
    () => sceneOf(derivation, windowAt(derivation, 0), textWidth),
    [derivation, fontsVersion.value],
  );
  const drawing: Drawing = {
    lighting: useLighting(derivation, block.name, scene),
    step: Number.POSITIVE_INFINITY,
    describe: (id) => `${describeNode(derivation, id)}, by ${rules[at(derivation.nodes, id).rule]?.text}`,
    reordering: (id) => reorderingOf(at(derivation.nodes, id), block.linear),
    onOpen: close,
  };
  return (
    <Canvas label={label} size={scene} caption={label}>
      {scene.alignments.map((alignment) => (
        <AlignmentLines key={alignment.owner} alignment={alignment} drawing={drawing} />
      ))}
      {scene.trees.map((tree) => (
        <Tree key={tree.tape} tree={tree} drawing={drawing} />
      ))}
    </Canvas>
  );
}

/** `other` is the second run, so that the steps where they part can be marked. */
function RunOf({ label, parsed, run, other }: SideProps & { run: number[]; other: number[] }): JSX.Element {
  return (
    <figure class="figure">
      <ol class="run-steps">
        {run.map((rule, step) => (
          <li key={step}>
            <code data-lit={rule === other[step] ? undefined : ""}>{parsed.rules[rule]?.text}</code>
          </li>
        ))}
      </ol>
      <figcaption>{label}</figcaption>
    </figure>
  );
}

async function drawBoth(parsed: Parsed): Promise<JSX.Element[]> {
  const { block, forest } = parsed;
  const choices = ORDINALS.map((_, index) => ({ index: String(index) }));
  if (!isMachine(block)) {
    const derivations = await Promise.all(choices.map((choice) => forest.derivation(choice, MAX_NODES)));
    return derivations.map((derivation, side) => (
      <TreeOf key={side} label={`${ORDINALS[side]} derivation`} parsed={parsed} derivation={derivation} />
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
  return runs.map((run, side) => (
    <RunOf key={side} label={`${ORDINALS[side]} run`} parsed={parsed} run={run} other={at(runs, 1 - side)} />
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
