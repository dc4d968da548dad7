import type { ComponentChildren, JSX } from "preact";

interface SidesProps {
  source: ComponentChildren;
  target: ComponentChildren;
  /** What follows each heading. */
  notes?: { source: string; target: string };
}

/** Source beside target, or above it on a narrow screen. */
export function Sides({ source, target, notes }: SidesProps): JSX.Element {
  return (
    <div class="transfer-sides">
      <div class="transfer-side" data-side="source">
        <h2>
          <span class="input">Source</span> {notes?.source}
        </h2>
        {source}
      </div>
      <div class="transfer-side" data-side="target">
        <h2>
          <span class="output">Target</span> {notes?.target}
        </h2>
        {target}
      </div>
    </div>
  );
}
