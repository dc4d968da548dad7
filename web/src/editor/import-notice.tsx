import type { JSX } from "preact";
import { readOnly } from "../state/embed.js";
import { reading } from "../state/session.js";
import { text } from "../state/workspace.js";
import { clip } from "../ui/format.js";
import { IconButton } from "../ui/icon.js";
import { undoIfUnchanged, view } from "./editor.js";
import { type Conversion, conversion, convertDocument } from "./importing.js";

function Converted({ title, notices, refusal, after }: Conversion): JSX.Element | null {
  const untouched = text.value === after;
  if (refusal && !untouched) return null;
  const dismiss = (): void => {
    conversion.value = undefined;
    view.focus();
  };
  const undo = (): void => {
    undoIfUnchanged(after);
    dismiss();
  };
  return (
    <div class="import-notice" data-refused={refusal ? "" : undefined}>
      <p>{refusal ? `The pasted lines look like ${title}, but cannot be converted.` : `Converted from ${title}.`}</p>
      {untouched && !refusal && (
        <button type="button" onClick={undo}>
          Show the original
        </button>
      )}
      <IconButton icon="close" label="Dismiss the notice" onClick={dismiss} />
      {(refusal || notices.length > 0) && (
        <ul aria-label="What was assumed or dropped">
          {(refusal ? [refusal] : notices.map(({ message }) => message)).map((message) => (
            <li key={message}>{message}</li>
          ))}
        </ul>
      )}
    </div>
  );
}

/** Says that the text is in another tool's format, or what converting it assumed and dropped. */
export function ImportNotice(): JSX.Element {
  const imported = reading.value?.imported;
  const convert = (): void => {
    convertDocument(view);
    view.focus();
  };
  const foreign = imported && imported.format !== "zw" && reading.value?.text !== conversion.value?.before;
  const faulty = imported?.notation === undefined;
  const error = reading.value?.diagnostics.find(({ severity }) => severity === "error");
  return (
    <div role="status">
      {foreign ? (
        <div class="import-notice" data-refused={faulty ? "" : undefined}>
          <p>
            This is {imported.title}
            {faulty ? ", but it cannot be read." : "."}
          </p>
          {!faulty && !readOnly && (
            <button type="button" onClick={convert}>
              Convert to Zipwood’s notation
            </button>
          )}
          {error && (
            <ul>
              <li>
                Line {error.line}: {clip(error.message, 400)}
              </li>
            </ul>
          )}
        </div>
      ) : (
        conversion.value && <Converted {...conversion.value} />
      )}
    </div>
  );
}
