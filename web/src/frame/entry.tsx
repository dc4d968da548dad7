import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { deleteDraft, openDraft } from "../state/documents.js";
import { type Draft, listDrafts } from "../state/drafts.js";
import type { Example } from "../state/gallery.js";
import { origin } from "../state/workspace.js";
import { counted } from "../ui/format.js";
import { IconButton } from "../ui/icon.js";

export interface MenuProps {
  /** Something was opened, so the menu can close. */
  onDone(): void;
}

interface EntryProps {
  title: string;
  blurb: string;
  badge?: ComponentChildren;
  current?: boolean;
  onClick(): void;
}

/** One line of the Examples menu. */
export function Entry({ title, blurb, badge, current, onClick }: EntryProps): JSX.Element {
  return (
    <button type="button" class="entry" aria-current={current} onClick={onClick}>
      {badge}
      <b>{title}</b> <span>{blurb}</span>
    </button>
  );
}

interface ColumnsProps<T> {
  sections: { title: string; examples: T[] }[];
  entry(example: T): Omit<EntryProps, "title" | "blurb">;
}

export function Columns<T extends Example>({ sections, entry }: ColumnsProps<T>): JSX.Element {
  return (
    <div class="menu-columns">
      {sections.map(({ title, examples }) => (
        <section key={title}>
          <h2>{title}</h2>
          {examples.map((example) => (
            <Entry key={example.name} title={example.title} blurb={example.blurb} {...entry(example)} />
          ))}
        </section>
      ))}
    </div>
  );
}

function describe({ changed, text }: Draft): string {
  const when = new Date(changed).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  return `${when} · ${counted(text.trimEnd().split("\n").length, "line")}`;
}

interface DraftsProps extends MenuProps {
  title: string;
  listed(draft: Draft): boolean;
  /** Entries that come before the drafts. */
  children?: ComponentChildren;
}

export function Drafts({ title, listed, onDone, children }: DraftsProps): JSX.Element | null {
  const [drafts, setDrafts] = useState(() => listDrafts().filter(listed));
  const open = (draft: Draft): void => {
    openDraft(draft);
    onDone();
  };
  const remove = (draft: Draft): void => {
    deleteDraft(draft);
    setDrafts(listDrafts().filter(listed));
  };
  if (drafts.length === 0 && !children) return null;
  return (
    <section class="menu-drafts">
      <h2>{title}</h2>
      {children}
      {drafts.map((draft) => {
        const current = draft.id === origin.value.draft;
        return (
          <div class="draft" key={draft.id}>
            <Entry title={draft.name} blurb={describe(draft)} current={current} onClick={() => open(draft)} />
            {!current && <IconButton icon="close" label={`Delete ${draft.name}`} onClick={() => remove(draft)} />}
          </div>
        );
      })}
    </section>
  );
}
