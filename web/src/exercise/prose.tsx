import type { ComponentChildren } from "preact";

/** A teacher's text, in which only `backticks` mean anything. */
export function Prose({ text }: { text: string }): ComponentChildren {
  return text.split(/\n{2,}/).map((paragraph, place) => (
    <p key={place} dir="auto">
      {paragraph.split(/`([^`]+)`/).map((piece, index) => (index % 2 === 1 ? <code key={index}>{piece}</code> : piece))}
    </p>
  ));
}
