import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { OriginGraph } from "../../../../engine/js/export/origins.js";

/** Only the Origins picture knows which of its graphs is on show. */
export const shownOrigins = signal<OriginGraph | undefined>(undefined);

export function useShownOrigins(graph: OriginGraph): void {
  useEffect(() => {
    shownOrigins.value = graph;
    return () => {
      if (shownOrigins.peek() === graph) shownOrigins.value = undefined;
    };
  }, [graph]);
}
