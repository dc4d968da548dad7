import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import "./drawing.css";

/** A picture's equivalent in words, which is made only when it is opened. */
export function AsText({ title, children }: { title: string; children(): ComponentChildren }): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <details class="as-text" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {open && children()}
    </details>
  );
}
