import type { ComponentChildren, JSX } from "preact";

interface SidesProps {
  source: ComponentChildren;
  target: ComponentChildren;
  /** What follows each heading. */
  notes?: { source: string; target: string };
  /** The wider drawing gets the wider column. */
  widths?: { source?: number; target?: number };
}

/** Source beside target, or above it on a narrow screen. */
export function Sides({ source, target, notes, widths }: SidesProps): JSX.Element {
  const share = (width = 0): { flexGrow: number } => ({ flexGrow: Math.min(Math.max(width, 400), 640) });
  return (
    <div class="transfer-sides">
      <div class="transfer-side" data-side="source" style={share(widths?.source)}>
        <h2>
          <span class="input">Source</span> {notes?.source}
        </h2>
        {source}
      </div>
      <div class="transfer-side" data-side="target" style={share(widths?.target)}>
        <h2>
          <span class="output">Target</span> {notes?.target}
        </h2>
        {target}
      </div>
    </div>
  );
}
