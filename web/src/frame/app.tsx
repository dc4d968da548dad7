import "./frame.css";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Results } from "../results/results.js";
import { openFile, saveFile } from "../state/documents.js";
import { message } from "../state/workspace.js";
import { deferred } from "../ui/deferred.js";
import { IconButton } from "../ui/icon.js";
import { Header } from "./header.js";

const Editor = deferred<object>(() => import("../editor/index.js"));

const MESSAGE_MS = 10_000;
const SPLIT = { least: 0, usual: 40, most: 75, step: 4, snap: 10 };

function Toast(): JSX.Element {
  const shown = message.value;
  const dismiss = (): void => {
    message.value = undefined;
  };
  useEffect(() => {
    const timer = setTimeout(() => message.value === shown && dismiss(), MESSAGE_MS);
    return () => clearTimeout(timer);
  }, [shown]);
  const act = (): void => {
    dismiss();
    shown?.action?.run();
  };
  return (
    <div role="status">
      {shown && (
        <div class="toast">
          <span>{shown.text}</span>
          {shown.action && (
            <button type="button" onClick={act}>
              {shown.action.label}
            </button>
          )}
          <IconButton icon="close" label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </div>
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
      <section class="editor-pane" aria-label="Editor" data-hidden={split === SPLIT.least ? "" : undefined}>
        <Editor />
      </section>
      <Divider split={split} onSplit={setSplit} />
      {children}
    </main>
  );
}

export function App(): JSX.Element {
  useEffect(listenForFiles, []);
  return (
    <>
      <Header />
      <Panes>
        <Results />
      </Panes>
      <Toast />
    </>
  );
}
