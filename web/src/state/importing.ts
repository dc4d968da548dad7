/** Turning a text in another tool's format into notation. The editor does it, so that undo gives the original back. */
import { signal } from "@preact/signals";

/** A text that was just opened or pasted. If it proves to be in another format, it is converted without asking. */
export const arrived = signal<string | undefined>(undefined);
