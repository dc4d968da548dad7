/** What the editor needs to stand in an embed, and under the site's Content-Security-Policy. */
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { readOnly } from "../state/embed.js";
import { locked } from "./filling.js";

/** Left to type over a selection by itself, Chromium writes style attributes, and then reports them as a breach. */
const typeOverSelection = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    const { anchorNode, anchorOffset, focusNode, focusOffset, isCollapsed } = getSelection() ?? {};
    if (inputType !== "insertText" || data === null || !anchorNode || !focusNode || isCollapsed) return false;
    // The editor hears of a new selection a moment after it is made.
    if (view.state.selection.main.empty) {
      const [anchor, head] = [view.posAtDOM(anchorNode, anchorOffset), view.posAtDOM(focusNode, focusOffset)];
      view.dispatch({ selection: { anchor, head } });
    }
    view.dispatch(view.state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
    return true;
  },
});

export const hosted: Extension = readOnly ? locked : typeOverSelection;
