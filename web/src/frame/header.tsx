import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { keep, saveFile } from "../state/documents.js";
import { isUnstored } from "../state/drafts.js";
import { openFile } from "../state/files.js";
import { loadGallery } from "../state/gallery.js";
import { origin } from "../state/workspace.js";
import { deferred } from "../ui/deferred.js";
import { Icon } from "../ui/icon.js";
import { usePopup } from "../ui/popup.js";
import logo from "./logo.svg";

/** For the parts that open examples. */
async function withGallery<T>(code: Promise<T>): Promise<T> {
  return (await Promise.all([code, loadGallery()]))[0];
}

const Menu = deferred(() => withGallery(import("./menu.js")));
const Help = deferred(() => withGallery(import("../help/index.js")));
const Share = deferred(() => import("../share/index.js"));

function ExamplesMenu(): JSX.Element {
  const { open, root, button, toggle, close } = usePopup(".entry");
  const onClick = (): void => {
    keep();
    toggle();
  };
  return (
    <div ref={root}>
      <button type="button" ref={button} aria-expanded={open} onClick={onClick}>
        Examples <Icon name="down" />
      </button>
      {open && <Menu onDone={close} />}
    </div>
  );
}

function DocumentName(): JSX.Element {
  const { name, draft } = origin.value;
  return (
    <span class="document-name">
      {name}.zw{draft !== undefined && (isUnstored(draft) ? <b> · not stored</b> : " · draft")}
    </span>
  );
}

export function Header(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const [dialog, setDialog] = useState<"share" | "help">();
  const close = (): void => setDialog(undefined);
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
      <DocumentName />
      <button type="button" onClick={() => setDialog("share")}>
        Share
      </button>
      <button type="button" class="help-button" onClick={() => setDialog("help")}>
        Help
      </button>
      {dialog === "share" && <Share onClose={close} />}
      {dialog === "help" && <Help onClose={close} />}
    </header>
  );
}
