/** The compact page that stands in a frame of a course page or a slide. */
import "./embed.css";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { embedMode, linkTo, SITE } from "../state/address.js";
import { isBusy } from "../state/busy.js";
import { linkFailure, snapshot } from "../state/documents.js";
import { answerHost, tellHost } from "../state/embed.js";
import { origin } from "../state/workspace.js";
import { Notice } from "../ui/figure.js";
import { reopenLink } from "./arrival.js";
import logo from "./logo.svg";
import { EditorPane, ResultsPane } from "./panes.js";
import { Toast } from "./toast.js";

const LINK_AFTER_MS = 200;
const SHRINK_AFTER_MS = 150;

function Foot(): JSX.Element {
  const [link, setLink] = useState(SITE + location.hash);
  const shared = snapshot();
  useEffect(() => {
    let wanted = true;
    const update = async (): Promise<void> => {
      const next = await linkTo(shared).catch(() => link);
      if (wanted) setLink(next);
    };
    const timer = setTimeout(update, LINK_AFTER_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [JSON.stringify(shared)]);
  return (
    <footer class="embed-foot">
      <h1>{origin.value.name}.zw</h1>
      {origin.value.draft !== undefined && shared.exercise === undefined && (
        <button type="button" class="link" onClick={reopenLink}>
          Start again
        </button>
      )}
      <a href={link} target="_blank" rel="noopener">
        <img src={logo} alt="" width={16} height={16} />
        Open in Zipwood
      </a>
    </footer>
  );
}

/** Tells the host each new height of `page`, until the function that it returns is called. */
function reportHeight(page: HTMLElement): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const report = (): void => {
    clearTimeout(timer);
    const height = Math.ceil(page.getBoundingClientRect().height);
    // A frame that shrank while a picture is on its way would make its host jump twice.
    if (height < innerHeight && isBusy()) timer = setTimeout(report, SHRINK_AFTER_MS);
    else tellHost("resize", { height });
  };
  const observer = new ResizeObserver(report);
  observer.observe(page);
  return () => {
    clearTimeout(timer);
    observer.disconnect();
  };
}

export default function Embed(): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(answerHost, []);
  useLayoutEffect(() => (root.current ? reportHeight(root.current) : undefined), []);
  return (
    <div class="embed" data-mode={embedMode} ref={root}>
      {linkFailure.value ? (
        <Notice tone="error">{linkFailure.value.message}</Notice>
      ) : (
        <>
          <main class="embed-panes">
            <EditorPane />
            <ResultsPane />
          </main>
          <Foot />
          <Toast />
        </>
      )}
    </div>
  );
}
