/** What any field for a tape does, be the results running or paused. */
import type { JSX, TargetedInputEvent } from "preact";
import { mayPaste } from "../state/files.js";
import { selection } from "../state/workspace.js";
import { counted } from "../ui/format.js";
import { type LongTextProps, longText } from "../ui/long-text.js";

/** A field with more than this takes several frames over each key. */
const MAX_EDITED_CHARACTERS = 20_000;
const VERBATIM = { spellcheck: false, autocapitalize: "off", autocomplete: "off", autocorrect: "off" } as const;

export type TapeName = "input" | "output";

type TapeFieldProps = LongTextProps &
  typeof VERBATIM & { onInput(event: TargetedInputEvent<HTMLTextAreaElement | HTMLInputElement>): void };

export function setTape(name: TapeName, value?: string): void {
  selection.value = { ...selection.value, [name]: value };
}

export function tapeField(name: TapeName): TapeFieldProps {
  const paste = (whole: string): void => {
    if (mayPaste(whole.length)) setTape(name, whole);
  };
  return {
    ...longText(selection.value[name] ?? "", MAX_EDITED_CHARACTERS, paste),
    ...VERBATIM,
    onInput: (event) => setTape(name, event.currentTarget.value || undefined),
  };
}

export function TooLong({ name }: { name: TapeName }): JSX.Element | null {
  const { length } = selection.value[name] ?? "";
  if (length <= MAX_EDITED_CHARACTERS) return null;
  return (
    <p class="tape-note">
      At {counted(length, "character")}, this is too long to edit here. Paste another, or{" "}
      <button type="button" class="link" onClick={() => setTape(name)}>
        clear the {name}
      </button>
      .
    </p>
  );
}
