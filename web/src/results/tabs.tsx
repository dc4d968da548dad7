import type { ComponentChildren, JSX } from "preact";
import { useEffect, useErrorBoundary } from "preact/hooks";
import type { Choice } from "../../../engine/js/types.js";
import { ExportButton } from "../export/button.js";
import type { BlockProps, View } from "../pictures/contract.js";
import { constrain } from "../state/conditions.js";
import { result, selectTab, setTapes, working } from "../state/session.js";
import { choice, tab } from "../state/workspace.js";
import { Notice } from "../ui/figure.js";
import { viewsFor } from "./views.js";

function onChoice(next: Choice): void {
  choice.value = next;
}

function Rejected({ views }: { views: View[] }): JSX.Element {
  const tracing = views.find(({ name }) => name === "Zipper" || name === "Registers");
  const link = (name: string): JSX.Element => (
    <button type="button" class="link" onClick={() => selectTab(name)}>
      {name}
    </button>
  );
  return (
    <p class="invitation">
      There is no derivation to draw. {tracing && <>{link(tracing.name)} shows the run that got furthest. </>}
      {views.some(({ name }) => name === "Strings") && <>{link("Strings")} lists what the block accepts.</>}
    </p>
  );
}

function Content({ view, views, ...subject }: BlockProps & { view: View; views: View[] }): ComponentChildren {
  if (view.needs === "block") return <view.Component key={subject.block.name} {...subject} />;
  const last = result.value;
  // The last result may be of another block, which this picture cannot draw.
  if (!last || !viewsFor(last).includes(view)) return null;
  const choosing = { choice: choice.value, onChoice };
  if (view.needs === "transferred") {
    return last.transferred && <view.Component {...last.transferred} {...choosing} onConstrain={constrain} />;
  }
  if (!last.parsed) return null;
  if (view.needs === "accepted" && !last.parsed.summary.accepted) return <Rejected views={views} />;
  return <view.Component key={last.block.name} {...last.parsed} {...choosing} onTapes={setTapes} />;
}

/** A fault in one picture must not take the page, and the user's text, down with it. */
function Guard({ children }: { children: ComponentChildren }): ComponentChildren {
  const [error, reset] = useErrorBoundary(reportError);
  useEffect(() => {
    if (error) reset();
  }, [result.value, choice.value]);
  return error ? <Notice tone="error">This picture could not be drawn ({String(error)}).</Notice> : children;
}

export function Tabs(subject: BlockProps): JSX.Element | null {
  const views = viewsFor(subject);
  const view = views.find(({ name }) => name === tab.value) ?? views[0];
  if (!view) return null;

  const onKeyDown = (event: KeyboardEvent): void => {
    const at = views.indexOf(view);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % views.length, Home: 0, End: -1 }[event.key];
    const next = to === undefined ? undefined : views.at(to);
    if (!next) return;
    event.preventDefault();
    selectTab(next.name);
    document.getElementById(`tab-${next.name}`)?.focus();
  };
  return (
    <>
      <div class="tab-row">
        <div class="tabs" role="tablist" aria-label="Pictures" onKeyDown={onKeyDown}>
          {views.map(({ name, hint }) => (
            <button
              type="button"
              role="tab"
              key={name}
              id={`tab-${name}`}
              title={hint}
              aria-selected={name === view.name}
              aria-controls="picture"
              tabIndex={name === view.name ? 0 : -1}
              onClick={() => name === view.name || selectTab(name)}
            >
              {name}
            </button>
          ))}
        </div>
        <ExportButton {...subject} view={view} />
      </div>
      <div
        id="picture"
        class="picture"
        role="tabpanel"
        aria-labelledby={`tab-${view.name}`}
        aria-busy={working.value && view.needs !== "block"}
      >
        <Guard key={view.name}>
          <Content view={view} views={views} {...subject} />
        </Guard>
      </div>
    </>
  );
}
