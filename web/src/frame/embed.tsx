/** The compact page that stands in a frame of a course page or a slide. */
import "./embed.css";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { embedMode, linkTo, SITE } from "../state/address.js";
import { reopenLink } from "../state/arrival.js";
import { linkFailure, origin, snapshot } from "../state/documents.js";
import { answerHost, tellHost } from "../state/embed.js";
import { Notice } from "../ui/figure.js";
import { EditorPane, ResultsPane } from "./app.js";
import logo from "./logo.svg";
import { Toast } from "./toast.js";

const LINK_AFTER_MS = 200;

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

export default function Embed(): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    answerHost();
    const observer = new ResizeObserver(([entry]) => {
      // While it loads, the frame keeps the height that its host gave it.
      if (entry && !root.current?.querySelector(".results > .working, .picture > .working")) {
        tellHost("resize", { height: Math.ceil(entry.contentRect.height) });
      }
    });
    if (root.current) observer.observe(root.current);
    return () => observer.disconnect();
  }, []);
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
