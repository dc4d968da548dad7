import type { ComponentChildren, JSX, Ref } from "preact";

export function Notice(props: { tone?: "plain" | "error"; children: ComponentChildren }): JSX.Element {
  return (
    <p class={`notice ${props.tone ?? "plain"}`} role={props.tone === "error" ? "alert" : undefined}>
      {props.children}
    </p>
  );
}

interface FigureProps {
  /** What a screen reader calls the figure. */
  label: string;
  caption?: ComponentChildren;
  /** What was left out, if the picture is not whole. */
  folded?: ComponentChildren;
  /** The element that scrolls. */
  scrollRef?: Ref<HTMLElement>;
  children: ComponentChildren;
}

/** Centres a drawing, or scrolls it when it is too large. */
export function Figure({ label, caption, folded, scrollRef, children }: FigureProps): JSX.Element {
  return (
    <figure class="figure">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section class="figure-scroll" aria-label={label} tabIndex={0} ref={scrollRef}>
        <div class="figure-body">{children}</div>
      </section>
      {folded && <Notice>{folded}</Notice>}
      {caption && <figcaption>{caption}</figcaption>}
    </figure>
  );
}

/** The row for a picture's Stepper and Pager. As the picture's last child, it stays in view at the foot of the pane. */
export function Controls({ children }: { children: ComponentChildren }): JSX.Element {
  return <div class="controls">{children}</div>;
}

interface SegmentedProps<T> {
  label: string;
  options: { value: T; label: string }[];
  value: T;
  onChange(value: T): void;
}

/** A choice among a few views of one thing. */
export function Segmented<T extends string>({ label, options, value, onChange }: SegmentedProps<T>): JSX.Element {
  return (
    <fieldset class="segmented" aria-label={label}>
      {options.map((option) => (
        <button
          type="button"
          key={option.value}
          aria-pressed={option.value === value}
          onClick={() => onChange(option.value)}
        >
          {option.label}
        </button>
      ))}
    </fieldset>
  );
}
