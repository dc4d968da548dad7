import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { openFile, origin, saveFile } from "../state/documents.js";
import { deferred } from "../ui/deferred.js";
import { ExamplesMenu } from "./examples.js";
import logo from "./logo.svg";

const Help = deferred(() => import("../help/index.js"));

export function Header(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const [helping, setHelping] = useState(false);
  const onPicked = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.[0];
    if (file) await openFile(file);
    // Otherwise choosing the same file again would be no change.
    input.value = "";
  };
  return (
    <header class="header">
      <h1>
        <img src={logo} alt="" width={26} height={26} />
        <span>Zipwood</span>
      </h1>
      <ExamplesMenu />
      <button type="button" onClick={() => picker.current?.click()}>
        Open
      </button>
      <input type="file" hidden ref={picker} onChange={(event) => onPicked(event.currentTarget)} />
      <button type="button" onClick={saveFile}>
        Save
      </button>
      <span class="document-name">
        {origin.value.name}.zw{origin.value.draft !== undefined && " · draft"}
      </span>
      <button type="button" class="help-button" onClick={() => setHelping(true)}>
        Help
      </button>
      {helping && <Help onClose={() => setHelping(false)} />}
    </header>
  );
}
