import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { BlockInfo } from "../../../engine/js/types.js";
import type { Reading } from "../state/reading.js";
import { isMachine, partnersOf, selectedPartner } from "../state/run.js";
import { selectBlock } from "../state/session.js";
import { selection } from "../state/workspace.js";
import { deferred } from "../ui/deferred.js";
import { clip, counted } from "../ui/format.js";
import { Icon } from "../ui/icon.js";

const Glossary = deferred(() => import("./glossary.js"));

interface SelectProps {
  label: string;
  blocks: BlockInfo[];
  value: string;
  onSelect(name: string): void;
}

/** The native control lies unseen over the name, so that its width is the name's and not the longest option's. */
function BlockSelect({ label, blocks, value, onSelect }: SelectProps): JSX.Element {
  return (
    <span class="block-select">
      <span aria-hidden="true">{clip(value, 40)}</span>
      <Icon name="down" />
      <select aria-label={label} value={value} onChange={(event) => onSelect(event.currentTarget.value)}>
        {blocks.map((block) => (
          <option key={block.name} value={block.name}>
            {clip(block.name, 40)} · {block.class}
          </option>
        ))}
      </select>
    </span>
  );
}

function facts(block: BlockInfo): string[] {
  const shape = block.kind === "grammar" || block.kind === "transduction";
  return [
    counted(block.rules, isMachine(block) ? "transition" : "rule"),
    ...(shape ? [`rank ${block.rank}`, `fanout ${block.fanout}`] : []),
    ...block.properties,
    ...(block.complexity ? [`parses in ${block.complexity}`] : []),
  ];
}

export function BlockPicker({ reading, block }: { reading: Reading; block: BlockInfo }): JSX.Element {
  const [explaining, setExplaining] = useState(false);
  const partners = partnersOf(reading, block);
  const partner = selectedPartner(reading, block, selection.value);
  const selectPartner = (name: string): void => {
    const saved = reading.tries.find((attempt) => attempt.block === name);
    selection.value = { block: block.name, partner: name, input: saved?.input ?? selection.value.input };
  };
  return (
    <div class="picker">
      <BlockSelect label="Block" blocks={reading.blocks} value={block.name} onSelect={selectBlock} />
      {partner && partners.length > 1 && (
        <>
          <span class="soft">with</span>
          <BlockSelect label="Transfer with" blocks={partners} value={partner.name} onSelect={selectPartner} />
        </>
      )}
      <p class="facts">
        <b>{block.class}</b>
        {facts(block).map((fact) => (
          <span key={fact}>
            {" · "}
            <span class="fact">{fact}</span>
          </span>
        ))}{" "}
        <button
          type="button"
          class="explain"
          aria-label="What these terms mean"
          title="What these terms mean"
          aria-expanded={explaining}
          onClick={() => setExplaining(!explaining)}
        >
          ?
        </button>
      </p>
      {explaining && <Glossary block={block} facts={facts(block)} />}
    </div>
  );
}
