import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { counted, formatCount } from "../../ui/format.js";
import { linked, type Target } from "../../ui/highlight.js";
import "./step-list.css";

interface StepListProps {
  title: ComponentChildren;
  accepted: boolean;
  step: number;
  steps: number;
  onStep(step: number): void;
  targetOf(step: number): Target;
  children(step: number): ComponentChildren;
}

const PAGE = 10;

/** Follows a string whose middle is left out. */
export function Length({ words }: { words: number }): JSX.Element {
  return <span class="step-length soft"> ({counted(words, "word")})</span>;
}

/** The configurations of a run as text, which is also the picture's equivalent for a screen reader. */
export function StepList({ title, accepted, step, steps, onStep, targetOf, children }: StepListProps): JSX.Element {
  const first = Math.max(0, Math.min(steps + 1 - 3 * PAGE, (Math.floor(step / PAGE) - 1) * PAGE));
  const last = Math.min(steps, first + 3 * PAGE - 1);
  const numberWidth = `${formatCount(last).length}ch`;
  const ref = useRef<HTMLOListElement>(null);
  // Asked before the rows change, as a jump removes the one that has the focus.
  const focused = ref.current?.contains(document.activeElement);

  useLayoutEffect(() => {
    const list = ref.current;
    const row = list?.querySelector<HTMLElement>("[aria-current]");
    if (!list || !row) return;
    if (focused) row.focus({ preventScroll: true });
    list.scrollTop = row.offsetTop - (list.clientHeight - row.offsetHeight) / 2;
  }, [step, steps]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const to = { ArrowUp: step - 1, ArrowDown: step + 1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    onStep(Math.max(0, Math.min(steps, to)));
  };

  return (
    <div class="step-list">
      <p>
        {title}
        {last - first < steps &&
          `, showing steps ${formatCount(first)} to ${formatCount(last)} of ${formatCount(steps)}`}
      </p>
      <ol ref={ref} aria-label="Configurations">
        {Array.from({ length: last - first + 1 }, (_, i) => first + i).map((i) => (
          <li key={i}>
            <button
              type="button"
              aria-current={i === step ? "step" : undefined}
              tabIndex={i === step ? 0 : -1}
              onClick={() => onStep(i)}
              onKeyDown={onKeyDown}
              {...linked(targetOf(i))}
            >
              <span class="step-number" style={{ minWidth: numberWidth }}>
                {formatCount(i)}
              </span>{" "}
              <span class="step-text">
                {children(i)}
                {i === steps && (
                  <span class="step-verdict" data-accepted={accepted}>
                    {accepted ? " accepted" : " rejected"}
                  </span>
                )}
              </span>
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}
