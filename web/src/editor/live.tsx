import "./editor.css";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { reading } from "../state/session.js";
import { clip, counted } from "../ui/format.js";
import { applyFix, goTo, mountEditor, view } from "./editor.js";
import { ImportNotice } from "./import-notice.js";

function Problems(): JSX.Element | null {
  const source = reading.value;
  if (!source || source.diagnostics.length === 0) return null;
  const { errors, warnings, diagnostics } = source;
  const totals = [errors > 0 && counted(errors, "error"), warnings > 0 && counted(warnings, "warning")];
  return (
    <details class="problems" open>
      <summary>
        {totals.filter(Boolean).join(", ")}
        {errors + warnings > diagnostics.length && ` (the first ${diagnostics.length} are listed)`}
      </summary>
      <ul aria-label="Problems">
        {diagnostics.map((diagnostic, index) => (
          <li key={index} class={diagnostic.severity}>
            <button type="button" class="problem" onClick={() => goTo(diagnostic)}>
              <span class="problem-place">
                <span class="visually-hidden">{diagnostic.severity}, line </span>
                {diagnostic.line}:{diagnostic.column}
              </span>
              <span>{clip(diagnostic.message, 400)}</span>
            </button>
            {diagnostic.fixes.map((fix) => (
              <button type="button" class="fix" key={fix.title} onClick={() => applyFix(fix, source)}>
                {clip(fix.title, 60)}
              </button>
            ))}
          </li>
        ))}
      </ul>
    </details>
  );
}

export default function LiveEditor({ focused }: { focused: boolean }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => (host.current ? mountEditor(host.current) : undefined), []);
  useLayoutEffect(() => (focused ? view.focus() : undefined), []);
  return (
    <>
      <ImportNotice />
      <div class="editor" ref={host} />
      <Problems />
    </>
  );
}
