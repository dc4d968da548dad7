import type { JSX } from "preact";
import { notation } from "../drawing/words.js";
import { describe, type Standings } from "../narrowing/standing.js";
import type { Scene } from "./scene.js";

/** The elements that are drawn, one a line. */
export function SceneText({ scene, standings }: { scene: Scene; standings: Standings }): JSX.Element {
  const drawn = scene.parts.flatMap(({ side, entry }) => standings[side].get(entry.text) ?? []);
  return <pre>{drawn.map((standing) => `${notation(standing.text)} is ${describe(standing)}.`).join("\n")}</pre>;
}
