import { signal } from "@preact/signals";
import type { Selection } from "../state/workspace.js";

/** For as long as this is the selection, two of its derivations are drawn side by side. */
export const ambiguous = signal<Selection | undefined>(undefined);
