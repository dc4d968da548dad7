/** The editor and the results, side by side. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Editor } from "../editor/index.js";
import { WithExercise } from "../exercise/slot.js";
import { Paused } from "../results/paused.js";
import { Results } from "../results/results.js";
import { paused } from "../state/workspace.js";
import { Welcome } from "./welcome.js";

const SPLIT = { least: 0, usual: 40, most: 75, step: 4, snap: 10 };

export function EditorPane({ hidden }: { hidden?: boolean }): JSX.Element {
  return (
    <section class="editor-pane" aria-label="Editor" data-hidden={hidden ? "" : undefined}>
      <WithExercise>
        <Editor />
      </WithExercise>
      <Welcome />
    </section>
  );
}

export function ResultsPane(): JSX.Element {
  return paused.value ? <Paused /> : <Results />;
}

/** `split` is the editor's share of the width, in percent. At 0 the picture has the whole screen. */
function Divider({ split, onSplit }: { split: number; onSplit(split: number): void }): JSX.Element {
  const move = (to: number): void => onSplit(to < SPLIT.snap ? SPLIT.least : Math.min(SPLIT.most, Math.round(to)));
  const toggle = (): void => onSplit(split === SPLIT.least ? SPLIT.usual : SPLIT.least);
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key === "ArrowLeft") move(split - SPLIT.step);
    if (key === "ArrowRight") move(Math.max(SPLIT.snap, split + SPLIT.step));
    if (key === "Enter") toggle();
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: an hr cannot hold the grip
    <div
      class="divider"
      role="separator"
      tabIndex={0}
      title="Drag to resize; double-click to hide or show the editor"
      aria-label="Width of the editor"
      aria-orientation="vertical"
      aria-valuemin={SPLIT.least}
      aria-valuemax={SPLIT.most}
      aria-valuenow={split}
      onKeyDown={onKeyDown}
      onDblClick={toggle}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={(event) => {
        if (event.currentTarget.hasPointerCapture(event.pointerId)) move((100 * event.clientX) / innerWidth);
      }}
    />
  );
}

export function Panes({ children }: { children: JSX.Element }): JSX.Element {
  const [split, setSplit] = useState(SPLIT.usual);
  return (
    <main class="panes" style={{ "--split": `${split}%` }}>
      <EditorPane hidden={split === SPLIT.least} />
      <Divider split={split} onSplit={setSplit} />
      {children}
    </main>
  );
}
