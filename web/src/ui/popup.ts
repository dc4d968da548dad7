import type { RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

export interface Popup {
  open: boolean;
  /** Holds the button and what it opens. */
  root: RefObject<HTMLDivElement | null>;
  button: RefObject<HTMLButtonElement | null>;
  toggle(): void;
  /** Gives the focus back to the button. */
  close(): void;
}

/** A menu that closes on Escape, or when the pointer or the focus goes elsewhere. Arrow keys move among its `entries`. */
export function usePopup(entries: string): Popup {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const close = (): void => {
    setOpen(false);
    button.current?.focus();
  };

  useEffect(() => {
    if (!open) return;
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const onOutside = ({ target }: Event): void => {
      if (!root.current?.contains(target as Node)) setOpen(false);
    };
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === "Escape") close();
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (!step || event.target instanceof HTMLSelectElement) return;
      event.preventDefault();
      const stops = [...(root.current?.querySelectorAll<HTMLElement>(entries) ?? [])];
      const at = stops.indexOf(event.target as HTMLElement);
      stops.at(at < 0 ? Math.min(step, 0) : (at + step) % stops.length)?.focus();
    };
    addEventListener("pointerdown", onOutside, options);
    addEventListener("focusin", onOutside, options);
    addEventListener("keydown", onKey, options);
    return () => listening.abort();
  }, [open]);

  return { open, root, button, toggle: () => setOpen(!open), close };
}
