/** The page inside a frame of another page, its host. */
import { embedMode } from "./address.js";

export const embedded = embedMode !== undefined;
export const readOnly = embedded && embedMode !== "edit";

const MESSAGE_VERSION = 1;
const EMBED_HEIGHT = 900;

/** The height that pictures should fit. A frame takes its height from its picture, so it cannot also give it. */
export function windowHeight(): number {
  return embedded ? EMBED_HEIGHT : innerHeight;
}

/** The latest message of each type. */
const told = new Map<string, object>();

/** Does nothing outside an embed, or if the host has just been told the same. */
export function tellHost(type: string, data: object): void {
  const message = { source: "zipwood", version: MESSAGE_VERSION, type, ...data };
  if (!embedded || JSON.stringify(told.get(type)) === JSON.stringify(message)) return;
  told.set(type, message);
  // Any page may be the host, and it learns only what was done inside its own frame.
  parent.postMessage(message, "*");
}

/** A host that began to listen late can ask for what it missed. */
export function answerHost(): void {
  addEventListener("message", ({ source, data }) => {
    if (source !== parent || data?.source !== "zipwood-host" || data.type !== "repeat") return;
    for (const message of told.values()) parent.postMessage(message, "*");
  });
}
