import "./examples.css";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { keep, openBlank, openExample, origin } from "../state/documents.js";
import { sections } from "../state/gallery.js";
import { exercise } from "../state/workspace.js";
import { deferred } from "../ui/deferred.js";
import { Segmented } from "../ui/figure.js";
import { Icon } from "../ui/icon.js";
import { Drafts, Entry, type MenuProps } from "./entry.js";

const Course = deferred(() => import("../exercise/menu.js"));

const SHELVES = [
  { value: "gallery", label: "Gallery" },
  { value: "exercises", label: "Exercises" },
];

function Gallery({ onDone }: MenuProps): JSX.Element {
  const choose = (open: () => void) => (): void => {
    open();
    onDone();
  };
  return (
    <>
      <div class="menu-columns">
        {sections.map((section) => (
          <section key={section.title}>
            <h2>{section.title}</h2>
            {section.examples.map((example) => (
              <Entry
                key={example.name}
                title={example.title}
                blurb={example.blurb}
                current={example.name === origin.value.example}
                onClick={choose(() => openExample(example))}
              />
            ))}
          </section>
        ))}
      </div>
      <Drafts title="Your drafts" listed={(draft) => draft.exercise === undefined} onDone={onDone}>
        <Entry title="New document" blurb="Start from a two-rule grammar." onClick={choose(openBlank)} />
      </Drafts>
    </>
  );
}

function Menu({ onDone }: MenuProps): JSX.Element {
  const [shelf, setShelf] = useState(exercise.value === undefined ? "gallery" : "exercises");
  return (
    <nav class="menu" aria-label="Examples and drafts">
      <Segmented label="Show" options={SHELVES} value={shelf} onChange={setShelf} />
      {shelf === "gallery" ? <Gallery onDone={onDone} /> : <Course onDone={onDone} />}
    </nav>
  );
}

export function ExamplesMenu(): JSX.Element {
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
      if (!step) return;
      event.preventDefault();
      const entries = [...(root.current?.querySelectorAll<HTMLElement>(".entry") ?? [])];
      const at = entries.indexOf(event.target as HTMLElement);
      entries.at(at < 0 ? Math.min(step, 0) : (at + step) % entries.length)?.focus();
    };
    addEventListener("pointerdown", onOutside, options);
    addEventListener("focusin", onOutside, options);
    addEventListener("keydown", onKey, options);
    return () => listening.abort();
  }, [open]);

  const toggle = (): void => {
    keep();
    setOpen(!open);
  };
  return (
    <div ref={root}>
      <button type="button" ref={button} aria-expanded={open} onClick={toggle}>
        Examples <Icon name="down" />
      </button>
      {open && <Menu onDone={close} />}
    </div>
  );
}
