import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { deleteDraft, keep, openBlank, openDraft, openExample, origin } from "../state/documents.js";
import { type Draft, listDrafts } from "../state/drafts.js";
import { sections } from "../state/gallery.js";
import { counted } from "../ui/format.js";
import { Icon, IconButton } from "../ui/icon.js";

function describe({ changed, text }: Draft): string {
  const when = new Date(changed).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  return `${when} · ${counted(text.trimEnd().split("\n").length, "line")}`;
}

function Entry(props: { title: string; blurb: string; current?: boolean; onClick(): void }): JSX.Element {
  return (
    <button type="button" class="entry" aria-current={props.current} onClick={props.onClick}>
      <b>{props.title}</b> <span>{props.blurb}</span>
    </button>
  );
}

function Menu({ onDone }: { onDone(): void }): JSX.Element {
  const [drafts, setDrafts] = useState(listDrafts);
  const choose = (open: () => void) => (): void => {
    open();
    onDone();
  };
  const remove = (draft: Draft): void => {
    deleteDraft(draft);
    setDrafts(listDrafts());
  };
  return (
    <nav class="menu" aria-label="Examples and drafts">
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
      <section class="menu-drafts">
        <h2>Your drafts</h2>
        <Entry title="New document" blurb="Start from a two-rule grammar." onClick={choose(openBlank)} />
        {drafts.map((draft) => {
          const current = draft.id === origin.value.draft;
          return (
            <div class="draft" key={draft.id}>
              <Entry
                title={draft.name}
                blurb={describe(draft)}
                current={current}
                onClick={choose(() => openDraft(draft))}
              />
              {!current && <IconButton icon="close" label={`Delete ${draft.name}`} onClick={() => remove(draft)} />}
            </div>
          );
        })}
      </section>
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
