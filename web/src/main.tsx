import "virtual:fonts.css";
import "./styles/base.css";
import { render } from "preact";
import { App } from "./frame/app.js";
import { restoreWorkspace } from "./frame/arrival.js";
import { embedded } from "./state/embed.js";
import { fetchAhead } from "./state/offline.js";
import { startSession } from "./state/session.js";
import { watchPace } from "./state/slow.js";
import { watchStrain } from "./state/strain.js";
import { routeEditorStyles } from "./styles/editor-styles.js";

const FACES = ["1em 'Source Serif 4 Variable'", "italic 1em 'Source Serif 4 Variable'"];

async function start(): Promise<void> {
  // Pictures measure their text, so their faces are fetched while the engine starts.
  for (const face of FACES) document.fonts.load(face, "aε").catch(() => undefined);
  // The development server has no policy, and reloads modules by itself.
  if (import.meta.env.PROD) routeEditorStyles();

  const [{ default: Page }] = await Promise.all([
    embedded ? import("./frame/embed.js") : { default: App },
    restoreWorkspace(),
  ]);
  watchPace();
  watchStrain();
  startSession();
  const root = document.getElementById("app");
  root?.replaceChildren();
  if (root) render(<Page />, root);
  void fetchAhead();
}

void start();
