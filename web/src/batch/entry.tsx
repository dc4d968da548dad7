/** Where the list is pasted, typed, opened or dropped. */
import type { JSX, TargetedInputEvent, TargetedKeyboardEvent } from "preact";
import { unpackText } from "../../../engine/js/unpack.js";
import { message } from "../state/workspace.js";
import { listText, setListText } from "./state.js";

/** A text area with more than this takes seconds over each key. */
const MAX_EDITED_CHARACTERS = 300_000;
const LONG_INSERTION_CHARACTERS = 2000;
const MAX_FILE_MEGABYTES = 32;
const EXCERPT_CHARACTERS = 2000;

function replaceList(text: string, news: string, worthSaying = true): void {
  const before = listText.peek();
  setListText(text);
  if (worthSaying)
    message.value = {
      text: news,
      action: before === "" ? undefined : { label: "Undo", run: () => setListText(before) },
    };
}

async function openList(file: File): Promise<void> {
  try {
    if (file.size > MAX_FILE_MEGABYTES * 2 ** 20) throw new Error(`it is larger than ${MAX_FILE_MEGABYTES} MB.`);
    const { text, strayLine } = await unpackText(new Uint8Array(await file.arrayBuffer()), MAX_FILE_MEGABYTES);
    const stray = strayLine ? ` Line ${strayLine} is not UTF-8, so all of it was read as Windows-1252.` : "";
    replaceList(text, `The list is now ${file.name}.${stray}`);
  } catch (error) {
    message.value = { text: `Could not open ${file.name}: ${(error as Error).message}` };
  }
}

function chooseList(): void {
  const chooser = Object.assign(document.createElement("input"), { type: "file" });
  chooser.addEventListener("change", () => chooser.files?.[0] && openList(chooser.files[0]));
  chooser.click();
}

/** Anywhere else on the page, a dropped file is a document. */
export function dropList(event: DragEvent): void {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  event.stopPropagation();
  void openList(file);
}

/** A long text goes round the browser's editing, which would freeze the page over it. */
function insertLongText(event: TargetedInputEvent<HTMLTextAreaElement>): void {
  const { value, selectionStart, selectionEnd } = event.currentTarget;
  if (event.data === null || event.data.length < LONG_INSERTION_CHARACTERS) return;
  event.preventDefault();
  replaceList(
    value.slice(0, selectionStart) + event.data + value.slice(selectionEnd),
    "The list was changed.",
    value !== "",
  );
}

/** Tab types a tab only where it can part a pair, after the words of a line that has none. Otherwise it moves on. */
function typeTab(event: TargetedKeyboardEvent<HTMLTextAreaElement>): void {
  const area = event.currentTarget;
  const before = area.value.slice(0, area.selectionStart);
  const line = before.slice(before.lastIndexOf("\n") + 1);
  const typed = area.dataset.typing !== undefined;
  if (event.key !== "Tab" || event.shiftKey || !typed || line === "" || line.includes("\t")) return;
  event.preventDefault();
  area.setRangeText("\t", area.selectionStart, area.selectionEnd, "end");
  setListText(area.value);
}

interface ListFieldProps {
  pairs: boolean;
  literal: boolean;
  onLiteral(literal: boolean): void;
}

export function ListField({ pairs, literal, onLiteral }: ListFieldProps): JSX.Element {
  const text = listText.value;
  const isLong = text.length > MAX_EDITED_CHARACTERS;
  const hints = [
    `One input a line${pairs ? ", or an input, a tab and an output" : ""}.`,
    ...(literal ? [] : ["2 : an input that should have two derivations", "# a comment"]),
  ];
  return (
    <div class="batch-list">
      <textarea
        aria-label="List of inputs"
        placeholder={hints.join("\n")}
        rows={4}
        wrap="off"
        spellcheck={false}
        autocapitalize="off"
        readOnly={isLong}
        value={isLong ? `${text.slice(0, EXCERPT_CHARACTERS)}…` : text}
        onInput={({ currentTarget }) => {
          currentTarget.dataset.typing = "";
          setListText(currentTarget.value);
        }}
        onBlur={({ currentTarget }) => delete currentTarget.dataset.typing}
        onBeforeInput={insertLongText}
        onKeyDown={pairs ? typeTab : undefined}
      />
      <div class="batch-tools">
        <button type="button" onClick={chooseList}>
          Open a list…
        </button>
        <button type="button" disabled={text === ""} onClick={() => replaceList("", "The list was cleared.")}>
          Clear
        </button>
        {isLong && <span class="soft">Too long to edit here.</span>}
        <label title="Blank lines, lines that start with # and lines like 2 : a are then inputs too">
          <input type="checkbox" checked={literal} onChange={(event) => onLiteral(event.currentTarget.checked)} />
          Every line is an input
        </label>
      </div>
    </div>
  );
}
