import "./frame.css";
import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Editor } from "../editor/index.js";
import { WithExercise } from "../exercise/slot.js";
import { Results } from "../results/results.js";
import { linkFailure, saveFile } from "../state/documents.js";
import { openFile } from "../state/files.js";
import { origin, paused } from "../state/workspace.js";
import { IconButton } from "../ui/icon.js";
import { Header } from "./header.js";
import { Paused } from "./paused.js";
import { Toast } from "./toast.js";

const SPLIT = { least: 0, usual: 40, most: 75, step: 4, snap: 10 };

export function EditorPane({ hidden }: { hidden?: boolean }): JSX.Element {
  return (
    <section class="editor-pane" aria-label="Editor" data-hidden={hidden ? "" : undefined}>
      <WithExercise>
        <Editor />
      </WithExercise>
    </section>
  );
}

export function ResultsPane(): JSX.Element {
  return paused.value ? <Paused /> : <Results />;
}

function LinkFailure(): JSX.Element | null {
  const dismiss = (): void => {
    linkFailure.value = undefined;
  };
  if (!linkFailure.value) return null;
  return (
    <section class="link-failure" aria-label="The link could not be opened">
      <p role="alert">{linkFailure.value.message} Nothing of yours was changed.</p>
      <IconButton icon="close" label="Dismiss" onClick={dismiss} />
    </section>
  );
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

function listenForFiles(): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    event.preventDefault();
    saveFile();
  };
  const onDrop = (event: DragEvent): void => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void openFile(file);
  };
  addEventListener("keydown", onKey, options);
  addEventListener("drop", onDrop, options);
  addEventListener(
    "dragover",
    (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
    options,
  );
  return () => listening.abort();
}

function Panes({ children }: { children: JSX.Element }): JSX.Element {
  const [split, setSplit] = useState(SPLIT.usual);
  return (
    <main class="panes" style={{ "--split": `${split}%` }}>
      <EditorPane hidden={split === SPLIT.least} />
      <Divider split={split} onSplit={setSplit} />
      {children}
    </main>
  );
}

export function App(): JSX.Element {
  useEffect(listenForFiles, []);
  // The title tells tabs, and the entries of the history, apart.
  useSignalEffect(() => {
    document.title = `Zipwood · ${origin.value.name}`;
  });
  return (
    <>
      <Header />
      <LinkFailure />
      <Panes>
        <ResultsPane />
      </Panes>
      <Toast />
    </>
  );
}
