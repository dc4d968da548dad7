import "./help.css";
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Failure, useAsync } from "../ui/async.js";
import { IconButton } from "../ui/icon.js";
import { enliven } from "./examples.js";
import { CONTENTS, listChapters, type Place, placeOf, renderPage } from "./manual.js";

/** These outlive the dialog, which opens again where it was closed. */
const place = signal<Place>({ page: CONTENTS });
const scrolled = new WeakMap<Place, number>();

function Page({ onExample }: { onExample(): void }): JSX.Element {
  const article = useRef<HTMLElement>(null);
  const { value: shown, error } = useAsync(async () => {
    const at = place.value;
    const content = await renderPage(at.page);
    enliven(content, at.page, onExample);
    return { at, content };
  }, [place.value]);
  useLayoutEffect(() => {
    const element = article.current;
    if (!element || !shown) return;
    const { at, content } = shown;
    element.replaceChildren(content);
    element.scrollTo(0, scrolled.get(at) ?? 0);
    if (at.anchor && !scrolled.has(at)) {
      element.querySelector(`[data-anchor="${CSS.escape(at.anchor)}"]`)?.scrollIntoView();
    }
  }, [shown]);

  const remember = (): void => {
    if (shown && article.current?.offsetParent) scrolled.set(shown.at, article.current.scrollTop);
  };
  const follow = (event: MouseEvent): void => {
    const href = (event.target as Element).closest("a")?.getAttribute("href");
    const next = href && !event.defaultPrevented && placeOf(href, place.value.page);
    if (!next) return;
    event.preventDefault();
    place.value = next;
    article.current?.focus();
  };
  if (error) return <Failure error={error} />;
  // biome-ignore lint/a11y/useKeyWithClickEvents: the clicks are those of links, which the keyboard makes too
  // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
  return <article class="manual" tabIndex={0} ref={article} onClick={follow} onScroll={remember} />;
}

function PageButton({ page, title }: { page: string; title: string }): JSX.Element {
  const button = useRef<HTMLButtonElement>(null);
  const current = page === place.value.page;
  useLayoutEffect(() => {
    if (current) button.current?.scrollIntoView({ block: "nearest", inline: "center" });
  }, [current]);
  const open = (): void => {
    place.value = { page };
  };
  return (
    <button type="button" ref={button} aria-current={current} onClick={open}>
      {title}
    </button>
  );
}

function Menu(): JSX.Element {
  const chapters = useAsync(listChapters, []).value ?? [];
  return (
    <nav aria-label="Pages of the manual">
      <PageButton page={CONTENTS} title="Contents" />
      {chapters.map(({ title, pages }) => [
        <span key={title}>{title}</span>,
        ...pages.map((entry) => <PageButton key={entry.page} {...entry} />),
      ])}
      <a href="licences.txt" target="_blank" rel="noreferrer">
        Licences
      </a>
    </nav>
  );
}

export default function Help({ onClose }: { onClose(): void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const close = (): void => dialog.current?.close();
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: this is the click on the backdrop, and Escape does the same
    <dialog
      class="help"
      aria-label="Help"
      ref={dialog}
      onClose={onClose}
      onClick={(event) => event.target === dialog.current && close()}
    >
      <IconButton icon="close" label="Close the help" onClick={close} />
      <Menu />
      <Page onExample={close} />
    </dialog>
  );
}
