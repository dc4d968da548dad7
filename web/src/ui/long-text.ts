/** A browser lays out all of a field's text at each key, so a long text is kept out of the field but for its start. */
import type { TargetedClipboardEvent, TargetedInputEvent } from "preact";
import { clip } from "./format.js";

const EXCERPT_CHARACTERS = 2000;
/** A longer insertion goes round the browser's editing, which would freeze the page over it. */
const LONG_INSERTION_CHARACTERS = 2000;

type Field = HTMLTextAreaElement | HTMLInputElement;

export interface LongTextProps {
  value: string;
  readOnly: boolean;
  onBeforeInput(event: TargetedInputEvent<Field>): void;
  onPaste(event: TargetedClipboardEvent<Field>): void;
}

/** Spread on a field for `text`. Past `maxEdited` characters the text can only be replaced, by pasting. */
export function longText(text: string, maxEdited: number, onInserted: (whole: string) => void): LongTextProps {
  const isLong = text.length > maxEdited;
  const insert = (event: Event & { currentTarget: Field }, inserted: string): void => {
    if (inserted.length < (isLong ? 1 : LONG_INSERTION_CHARACTERS)) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = event.currentTarget;
    const plain = inserted.replace(/\r\n?/g, "\n");
    onInserted(isLong ? plain : value.slice(0, selectionStart ?? 0) + plain + value.slice(selectionEnd ?? 0));
  };
  return {
    value: isLong ? clip(text, EXCERPT_CHARACTERS) : text,
    readOnly: isLong,
    onBeforeInput: (event) => insert(event, event.data ?? ""),
    onPaste: (event) => insert(event, event.clipboardData?.getData("text/plain") ?? ""),
  };
}
