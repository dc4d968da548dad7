import "./styles/base.css";
import { render } from "preact";
import { App } from "./frame/app.js";
import { restoreWorkspace } from "./state/documents.js";
import { startSession } from "./state/session.js";

const FACES = ["1em 'Source Serif 4 Variable'", "italic 1em 'Source Serif 4 Variable'"];

// Pictures measure their text, so their faces are fetched while the engine starts.
for (const face of FACES) document.fonts.load(face, "aε").catch(() => undefined);

restoreWorkspace();
startSession();
const root = document.getElementById("app");
if (root) render(<App />, root);
