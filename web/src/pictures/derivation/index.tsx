import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Derivation, RuleInfo } from "../../../../engine/js/types.js";
import { useStep } from "../../state/step.js";
import { Failure, Loaded, useAsync } from "../../ui/async.js";
import { Controls, Notice } from "../../ui/figure.js";
import { counted, formatWeight } from "../../ui/format.js";
import { fontsVersion, textWidth } from "../../ui/measure.js";
import { Pager } from "../../ui/pager.js";
import { Stepper } from "../../ui/stepper.js";
import type { PictureProps } from "../contract.js";
import { at } from "../graphs/at.js";
import { Canvas } from "../graphs/canvas.js";
import { describeNode, describeTree, legend } from "./describe.js";
import { useLighting } from "./lighting.js";
import { reorderingOf } from "./order.js";
import { windowAt } from "./outline.js";
import { type Scene, sceneOf } from "./scene.js";
import { SententialForm, SententialForms } from "./steps.js";
import { AlignmentLines, type Drawing, Tree } from "./tree.js";
import "./derivation.css";

/** A derivation reaches the page whole, and a larger one would hold it up. */
const MAX_NODES = 20_000;
/** "Up" climbs this many levels, which keeps the subtree that it left in view. */
const CLIMB = 5;

interface Shown {
  derivation: Derivation;
  block: string;
  rules: RuleInfo[];
  weighted: boolean;
  linear: boolean;
}

interface FoldingProps {
  derivation: Derivation;
  scene: Scene;
  root: number;
  onRoot(root: number): void;
}

function Folding({ derivation, scene, root, onRoot }: FoldingProps): JSX.Element | null {
  const folded = scene.trees.some(({ nodes }) => nodes.some((node) => node.folded));
  const drawn = at(scene.trees, 0).nodes.length;
  const elided = scene.trees.some(({ leaves }) => leaves.some(({ kind }) => kind === "elided"));
  if (root === 0 && !folded && !elided) return null;
  let above = root;
  for (let level = 0; level < CLIMB; level++) above = at(derivation.nodes, above).parent ?? above;
  return (
    <Notice>
      Showing {drawn} of {counted(derivation.nodes.length, "node")}. {folded && "Select a triangle to open it. "}
      {elided && "Of a very long rule, only the ends are drawn. "}
      {above > 0 && (
        <>
          <button type="button" class="link" onClick={() => onRoot(above)}>
            Up
          </button>{" "}
          ·{" "}
        </>
      )}
      {root > 0 && (
        <button type="button" class="link" onClick={() => onRoot(0)}>
          Back to the root
        </button>
      )}
    </Notice>
  );
}

function DerivationView({ shown, pager }: { shown: Shown; pager: ComponentChildren }): JSX.Element {
  const { derivation, block, rules, weighted, linear } = shown;
  const steps = derivation.nodes.length;
  const [step, setStep] = useStep(derivation, steps, steps);
  const [root, setRoot] = useStep(derivation, steps, 0, "root");
  const scene = useMemo(
    () => sceneOf(derivation, windowAt(derivation, root), textWidth),
    [derivation, root, fontsVersion.value],
  );
  const lighting = useLighting(derivation, block, scene);

  const ruleText = (id: number): string => rules[at(derivation.nodes, id).rule]?.text ?? "";
  const drawing: Drawing = {
    lighting,
    step: step === steps ? Number.POSITIVE_INFINITY : step,
    describe: (id) => `${describeNode(derivation, id)}, by ${ruleText(id)}`,
    reordering: (id) => reorderingOf(at(derivation.nodes, id), linear),
    onOpen: setRoot,
  };
  const caption = legend(scene, drawing.reordering);
  if (weighted) caption.unshift(`This derivation weighs ${formatWeight(derivation.logWeight)}.`);
  const { nodes } = at(scene.trees, 0);
  const anchor = (step < steps && nodes.findLast(({ id }) => id < step)) || at(nodes, 0);

  return (
    <>
      <Folding derivation={derivation} scene={scene} root={root} onRoot={setRoot} />
      <div class="derivation" style={{ "--tree-width": `${scene.width}px` }}>
        <Canvas label="Derivation tree" size={scene} anchor={anchor} caption={caption.join(" ")}>
          {scene.alignments.map((alignment) => (
            <AlignmentLines key={alignment.owner} alignment={alignment} drawing={drawing} />
          ))}
          {scene.trees.map((tree) => (
            <Tree key={tree.tape} tree={tree} drawing={drawing} />
          ))}
        </Canvas>
        <SententialForms derivation={derivation} step={step} lighting={lighting} ruleText={ruleText} onStep={setStep} />
      </div>
      <details class="derivation-text">
        <summary>The tree as text</summary>
        <pre>{useMemo(() => describeTree(derivation, scene), [scene])}</pre>
      </details>
      <Controls>
        {step < steps && (
          <p class="derivation-now">
            <SententialForm derivation={derivation} step={step} />
            {step > 0 && <code>{ruleText(step - 1)}</code>}
          </p>
        )}
        <Stepper step={step} steps={steps} onStep={setStep} />
        {pager}
      </Controls>
    </>
  );
}

export default function DerivationPicture(props: PictureProps): JSX.Element {
  const { block, rules, forest, summary, choice, onChoice } = props;
  const weighted = block.properties.includes("weighted");
  const data = useAsync(
    async (): Promise<Shown> => ({
      derivation: await forest.derivation(choice, MAX_NODES),
      block: block.name,
      rules,
      weighted,
      linear: block.linear,
    }),
    [forest, choice],
  );
  const index = data.error ? undefined : data.value?.derivation.index;
  const pager = (
    <Pager count={summary.derivations} choice={choice} onChoice={onChoice} index={index} weighted={weighted} />
  );
  if (!data.error) return <Loaded data={data}>{(shown) => <DerivationView shown={shown} pager={pager} />}</Loaded>;
  return (
    <>
      <Failure error={data.error} />
      <Notice>The Forest tab draws derivations of any size, a part at a time.</Notice>
      <Controls>{pager}</Controls>
    </>
  );
}
