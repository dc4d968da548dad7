import "./help.css";
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Failure, useAsync } from "../ui/async.js";
import { IconButton } from "../ui/icon.js";
import { CONTENTS, listPages, type Place, placeOf, renderPage } from "./manual.js";

/** Outlives the dialog, which opens again where it was closed. */
const place = signal<Place>({ page: CONTENTS });

function Page({ page, anchor }: Place): JSX.Element {
  const article = useRef<HTMLElement>(null);
  const { value: content, error } = useAsync(() => renderPage(page), [place.value]);
  useLayoutEffect(() => {
    const element = article.current;
    if (!element || !content) return;
    element.replaceChildren(content);
    element.scrollTo(0, 0);
    if (anchor) element.querySelector(`[data-anchor="${CSS.escape(anchor)}"]`)?.scrollIntoView();
  }, [content]);

  const follow = (event: MouseEvent): void => {
    const href = (event.target as Element).closest("a")?.getAttribute("href");
    const next = href ? placeOf(href, page) : undefined;
    if (!next) return;
    event.preventDefault();
    place.value = next;
    article.current?.focus();
  };
  if (error) return <Failure error={error} />;
  // biome-ignore lint/a11y/useKeyWithClickEvents: the clicks are those of links, which the keyboard makes too
  // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
  return <article class="manual" tabIndex={0} ref={article} onClick={follow} />;
}

export default function Help({ onClose }: { onClose(): void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const pages = useAsync(listPages, []).value ?? [];
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const close = (): void => dialog.current?.close();
  const open = (page: string): void => {
    place.value = { page };
  };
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
      <nav aria-label="Pages of the manual">
        {pages.map(({ page, title }) => (
          <button type="button" key={page} aria-current={page === place.value.page} onClick={() => open(page)}>
            {title}
          </button>
        ))}
      </nav>
      <Page {...place.value} />
    </dialog>
  );
}
