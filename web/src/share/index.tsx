import "./share.css";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { SAFE_LINK_LENGTH, type Shared } from "../../../engine/js/link.js";
import { type EmbedMode, linkTo, SITE } from "../state/address.js";
import { saveText, snapshot } from "../state/documents.js";
import { maySetExercise } from "../state/workspace.js";
import { Failure, useAsync } from "../ui/async.js";
import { Segmented } from "../ui/figure.js";
import { counted } from "../ui/format.js";
import { Icon, IconButton } from "../ui/icon.js";
import { snippetFor } from "./snippet.js";

const MODES: { value: EmbedMode; label: string }[] = [
  { value: "edit", label: "Editable" },
  { value: "view", label: "Read-only" },
  { value: "picture", label: "Picture only" },
];
/** Chromium opens no longer address. */
const MAX_LINK_LENGTH = 2 * 2 ** 20;
/** A field that held all of a very long link would be slow to lay out. */
const MAX_SHOWN = 20_000;
const IS_LOCAL = /^(localhost|127\.[\d.]+|\[::1\])$|\.localhost$/.test(location.hostname);

interface CopierProps {
  what: "link" | "code";
  value: string;
  /** Copies without being asked. */
  eager?: boolean;
}

function Copier({ what, value, eager }: CopierProps): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState<{ value: string; copied: boolean }>();
  const write = async (): Promise<void> => {
    await navigator.clipboard.writeText(value);
    setOutcome({ value, copied: true });
  };
  const leaveToKeyboard = (): void => {
    field.current?.focus();
    field.current?.select();
    setOutcome({ value, copied: false });
  };
  const copyWhole = (event: ClipboardEvent): void => {
    if (value.length <= MAX_SHOWN) return;
    event.clipboardData?.setData("text/plain", value);
    event.preventDefault();
  };
  useEffect(() => {
    // Some browsers copy only within a click, and then the button does it.
    if (eager) write().catch(() => undefined);
  }, [value]);
  const copied = outcome?.value === value ? outcome.copied : undefined;
  return (
    <div class="copier">
      <textarea
        readOnly
        ref={field}
        aria-label={what === "link" ? "Link" : "Embed code"}
        rows={what === "link" ? 1 : 2}
        wrap="off"
        value={value.slice(0, MAX_SHOWN)}
        onFocus={(event) => event.currentTarget.select()}
        onCopy={copyWhole}
      />
      <button type="button" class={eager ? "primary" : undefined} onClick={() => write().catch(leaveToKeyboard)}>
        Copy {what}
      </button>
      <p role="status">
        {copied && (
          <b>
            <Icon name="check" /> Copied
          </b>
        )}
        {copied === false && "This browser will not copy for you. Press Ctrl+C."}
      </p>
    </div>
  );
}

function Embedding({ link, shared }: { link: string; shared: Shared }): JSX.Element {
  const [mode, setMode] = useState<EmbedMode>("edit");
  return (
    <section class="embedding">
      <h3>Embed in a course page or a slide</h3>
      {shared.exercise === undefined && (
        <Segmented<EmbedMode> label="What the embed shows" options={MODES} value={mode} onChange={setMode} />
      )}
      <Copier what="code" value={snippetFor(SITE, link, mode, shared.name ?? "untitled")} />
    </section>
  );
}

interface ShareProps {
  onClose(): void;
  /** By default, the page as it stands. */
  document?: Shared;
  title?: string;
  children?: ComponentChildren;
}

export default function Share({ onClose, document, title = "Share", children }: ShareProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const [shared] = useState(() => document ?? snapshot());
  const { value: link, error } = useAsync(async () => {
    const made = await linkTo(shared);
    if (made.length > MAX_LINK_LENGTH) throw new Error("This document is too large for a link. Send the file.");
    return made;
  }, []);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const close = (): void => dialog.current?.close();
  const save = (
    <button type="button" onClick={() => saveText(shared.name ?? "untitled", shared.text || (shared.exercise ?? ""))}>
      Save the file
    </button>
  );
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: this is the click on the backdrop, and Escape does the same
    <dialog
      class="share"
      aria-label={title}
      ref={dialog}
      onClose={onClose}
      onClick={(event) => event.target === dialog.current && close()}
    >
      <div class="share-body">
        <h2>{title}</h2>
        <IconButton icon="close" label="Close" onClick={close} />
        {children}
        {!document && shared.exercise === undefined && maySetExercise.value && (
          <p class="share-warning">
            This link shows your whole text, with any reference. For students, use <b>Link for students</b>, below the
            editor.
          </p>
        )}
        {error && <Failure error={error} />}
        {link && <Copier eager what="link" value={link} />}
        <div class="share-file" data-advised={link && link.length > SAFE_LINK_LENGTH ? "" : undefined}>
          {link && (
            <p>
              {link.length > SAFE_LINK_LENGTH
                ? `This link has ${counted(link.length, "character")}, and mail or chat may cut it. The file is safer.`
                : `The link holds everything in its ${counted(link.length, "character")}. Nothing is uploaded.`}
              {IS_LOCAL && " It points to this computer, so others cannot open it as it is."}
            </p>
          )}
          {save}
        </div>
        {link && <Embedding link={link} shared={shared} />}
      </div>
    </dialog>
  );
}
