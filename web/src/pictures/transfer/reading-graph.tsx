import type { JSX } from "preact";
import type { GraphElement } from "../../../../engine/js/types.js";
import { Notice } from "../../ui/figure.js";
import type { LinkedProps } from "../../ui/highlight.js";
import type { Font } from "../../ui/measure.js";
import { at } from "../drawing/at.js";
import { Canvas } from "../drawing/canvas.js";
import { arrowhead, roundedPath } from "../drawing/geometry.js";
import { styleOf } from "../drawing/text.js";
import { notation, shown, TAPE_NAMES } from "../drawing/words.js";
import { FONTS, type Part, type ReadingScene } from "./reading-scene.js";

interface GraphProps {
  label: string;
  scene: ReadingScene;
  elements: GraphElement[];
  /** 0 for the source, 1 for the target. */
  tape: 0 | 1;
  link(element: number): LinkedProps;
}

export function ReadingGraph({ label, scene, elements, tape, link }: GraphProps): JSX.Element {
  if (scene.nodes.length + scene.boxes.length === 0) return <Notice>No elements: the graph is empty.</Notice>;
  const draw = ({ element, text, ...box }: Part, font: Font, kind: string): JSX.Element => (
    // biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: a group has no role of its own
    <g class={`${kind} ${TAPE_NAMES[tape]}`} role="img" data-stop {...link(element)}>
      <title>{notation(elements[element]?.text)}</title>
      <rect {...box} rx={4} />
      <text x={box.x + box.width / 2} y={box.y + box.height / 2} style={styleOf(font)}>
        {text}
      </text>
    </g>
  );
  return (
    <Canvas label={label} size={scene} anchor={scene.nodes[0]}>
      {scene.edges.map(({ label, points }, place) => (
        <g key={place}>
          <path d={roundedPath(points, 14)} data-lit={link(label.element)["data-lit"]} />
          <path
            class="arrowhead"
            d={arrowhead(at(points, -2), at(points, -1))}
            data-lit={link(label.element)["data-lit"]}
          />
        </g>
      ))}
      {scene.nodes.map(({ name, nameAt, labels, ...box }) => (
        <g key={name} class="transfer-node">
          <rect {...box} rx={14} />
          <text class="soft" {...nameAt} style={styleOf(FONTS.name)}>
            {shown(name)}
          </text>
          {labels.map((part) => draw(part, FONTS.label, "transfer-label"))}
        </g>
      ))}
      {scene.boxes.map((part) => draw(part, FONTS.label, "transfer-box"))}
      {scene.edges.map(({ label }) => draw(label, FONTS.edge, "transfer-edge"))}
    </Canvas>
  );
}
