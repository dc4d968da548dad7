import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { message } from "../state/workspace.js";
import { IconButton } from "../ui/icon.js";

const MESSAGE_MS = 10_000;

export function Toast(): JSX.Element {
  const shown = message.value;
  const dismiss = (): void => {
    message.value = undefined;
  };
  useEffect(() => {
    if (shown?.lasting) return;
    const timer = setTimeout(() => message.value === shown && dismiss(), MESSAGE_MS);
    return () => clearTimeout(timer);
  }, [shown]);
  const act = (): void => {
    dismiss();
    shown?.action?.run();
  };
  return (
    <div role="status">
      {shown && (
        <div class="toast">
          <span>{shown.text}</span>
          {shown.action && (
            <button type="button" onClick={act}>
              {shown.action.label}
            </button>
          )}
          <IconButton icon="close" label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </div>
  );
}
