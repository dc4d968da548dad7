import "./menu.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { openBlank, openExample } from "../state/documents.js";
import { sections } from "../state/examples.js";
import { exercise, origin } from "../state/workspace.js";
import { deferred } from "../ui/deferred.js";
import { Segmented } from "../ui/figure.js";
import { Columns, Drafts, Entry, type MenuProps } from "./entry.js";

const Course = deferred(() => import("./course-menu.js"));

const SHELVES = [
  { value: "gallery", label: "Gallery" },
  { value: "exercises", label: "Exercises" },
];

function toDrafts(): void {
  document.querySelector<HTMLElement>(".menu-drafts .entry")?.focus();
}

function Gallery({ onDone }: MenuProps): JSX.Element {
  const choose = (open: () => void) => (): void => {
    open();
    onDone();
  };
  return (
    <>
      <button type="button" class="link menu-note" onClick={toDrafts}>
        Go to your drafts
      </button>
      <Columns
        sections={sections}
        entry={(example) => ({
          current: example.name === origin.value.example,
          onClick: choose(() => openExample(example)),
        })}
      />
      <Drafts title="Your drafts" listed={(draft) => draft.exercise === undefined} onDone={onDone}>
        <Entry title="New document" blurb="Start from a two-rule grammar." onClick={choose(openBlank)} />
      </Drafts>
    </>
  );
}

export default function Menu({ onDone }: MenuProps): JSX.Element {
  const [shelf, setShelf] = useState(exercise.value === undefined ? "gallery" : "exercises");
  return (
    <nav class="menu" aria-label="Examples and drafts">
      <Segmented label="Show" options={SHELVES} value={shelf} onChange={setShelf} />
      {shelf === "gallery" ? <Gallery onDone={onDone} /> : <Course onDone={onDone} />}
    </nav>
  );
}
