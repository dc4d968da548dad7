import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { message } from "../state/workspace.js";
import { IconButton } from "../ui/icon.js";

const MESSAGE_MS = 10_000;

export function Toast(): JSX.Element {
  const shown = message.value;
  const dismiss = (): void => {
    message.value = undefined;
  };
  const toast = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!shown || shown.lasting) return;
    // It does not go from under the pointer or the focus.
    const timer = setInterval(() => toast.current?.matches(":hover, :focus-within") || dismiss(), MESSAGE_MS);
    return () => clearInterval(timer);
  }, [shown]);
  const act = (): void => {
    dismiss();
    shown?.action?.run();
  };
  return (
    <div role="status">
      {shown && (
        <div class="toast" ref={toast}>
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
