import "./frame.css";
import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { linkFailure, saveFile } from "../state/documents.js";
import { openFile } from "../state/files.js";
import { origin } from "../state/workspace.js";
import { IconButton } from "../ui/icon.js";
import { Header } from "./header.js";
import { Panes, ResultsPane } from "./panes.js";
import { Toast } from "./toast.js";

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
