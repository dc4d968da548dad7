/** Where the list is pasted, typed, opened or dropped. */
import type { JSX, TargetedKeyboardEvent } from "preact";
import { mayPaste, readFile } from "../state/files.js";
import { message } from "../state/workspace.js";
import { longText } from "../ui/long-text.js";
import { listText, setListText } from "./state.js";

/** A text area with more than this takes seconds over each key. */
const MAX_EDITED_CHARACTERS = 300_000;

function replaceList(text: string, news: string, worthSaying = true): void {
  const before = listText.peek();
  setListText(text);
  if (worthSaying)
    message.value = {
      text: news,
      action: before === "" ? undefined : { label: "Undo", run: () => setListText(before) },
    };
}

function openList(file: File): Promise<void> {
  return readFile(file, (text) => replaceList(text, `The list is now ${file.name}.`));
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

function pasteList(whole: string): void {
  if (mayPaste(whole.length)) replaceList(whole, "The list was changed.", listText.peek() !== "");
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
  const field = longText(text, MAX_EDITED_CHARACTERS, pasteList);
  const hints = [
    `One input a line${pairs ? ",\nor an input, a tab and an output" : ""}.`,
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
        {...field}
        onInput={({ currentTarget }) => {
          currentTarget.dataset.typing = "";
          setListText(currentTarget.value);
        }}
        onBlur={({ currentTarget }) => delete currentTarget.dataset.typing}
        onKeyDown={pairs ? typeTab : undefined}
      />
      <div class="batch-tools">
        <button type="button" onClick={chooseList}>
          Open a list…
        </button>
        <button type="button" disabled={text === ""} onClick={() => replaceList("", "The list was cleared.")}>
          Clear
        </button>
        {field.readOnly && <span class="soft">Too long to edit here.</span>}
        <label title="Blank lines, lines that start with # and lines like 2 : a are then inputs too">
          <input type="checkbox" checked={literal} onChange={(event) => onLiteral(event.currentTarget.checked)} />
          Every line is an input
        </label>
      </div>
    </div>
  );
}
