import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { BlockInfo, Derivation } from "../../../../engine/js/types.js";
import { useStep } from "../../state/step.js";
import { Failure, Loaded, useAsync } from "../../ui/async.js";
import { Controls, Notice } from "../../ui/figure.js";
import { counted, formatWeight } from "../../ui/format.js";
import { fontsVersion, textWidth, useWidth } from "../../ui/measure.js";
import { Pager } from "../../ui/pager.js";
import { Stepper } from "../../ui/stepper.js";
import type { PictureProps } from "../contract.js";
import { AsText } from "../drawing/as-text.js";
import { at } from "../drawing/at.js";
import { describeTree, legend } from "./describe.js";
import { type Derived, derive, ruleTextAt, TreeFigure } from "./figure.js";
import { useLighting } from "./lighting.js";
import { type Scene, sceneWithin } from "./scene.js";
import { SententialForm, SententialForms } from "./steps.js";

/** A derivation reaches the page whole, and a larger one would hold it up. */
const MAX_NODES = 20_000;
/** "Up" climbs this many levels, which mostly keeps the subtree that it left in view. */
const CLIMB = 3;
/** A folded tree may shrink this far. */
const SNUG_SCALE = 0.75;

const isWeighted = (block: BlockInfo): boolean => block.properties.includes("weighted");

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

function DerivationView({ derived, pager }: { derived: Derived; pager: ComponentChildren }): JSX.Element {
  const { derivation, block } = derived;
  const steps = derivation.nodes.length;
  const [step, setStep] = useStep(derivation, steps, steps);
  const [root, setRoot] = useStep(derivation, steps, 0, "root");
  const [frame, room] = useWidth();
  const scene = useMemo(
    () => sceneWithin(derivation, root, room / SNUG_SCALE, textWidth),
    [derivation, root, room, fontsVersion.value],
  );
  const lighting = useLighting(derivation, block.name, scene);
  const ruleText = (id: number): string => ruleTextAt(derived, id);
  const caption = legend(derivation, scene, block.linear);
  if (isWeighted(block)) caption.unshift(`This derivation weighs ${formatWeight(derivation.logWeight)}.`);

  return (
    <>
      <Folding derivation={derivation} scene={scene} root={root} onRoot={setRoot} />
      <div class="derivation" ref={frame} style={{ "--tree-width": `${scene.width}px` }}>
        <TreeFigure
          label="Derivation tree"
          caption={caption.join(" ")}
          derived={derived}
          scene={scene}
          lighting={lighting}
          step={step < steps ? step : undefined}
          onOpen={setRoot}
        />
        <SententialForms derivation={derivation} step={step} lighting={lighting} ruleText={ruleText} onStep={setStep} />
      </div>
      <AsText title="The tree as text">{() => <pre>{describeTree(derivation, scene)}</pre>}</AsText>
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
  const { block, forest, summary, choice, onChoice } = props;
  const data = useAsync(() => derive(props, choice, MAX_NODES), [forest, choice]);
  const index = data.error ? undefined : data.value?.derivation.index;
  const pager = (
    <Pager count={summary.derivations} choice={choice} onChoice={onChoice} index={index} weighted={isWeighted(block)} />
  );
  if (!data.error)
    return <Loaded data={data}>{(derived) => <DerivationView derived={derived} pager={pager} />}</Loaded>;
  return (
    <>
      <Failure error={data.error} />
      <Notice>The Forest tab draws derivations of any size, a part at a time.</Notice>
      <Controls>{pager}</Controls>
    </>
  );
}
