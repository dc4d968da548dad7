import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { type ElementRef, isSame } from "../../state/conditions.js";

/** The element that is under the pointer or has the focus, wherever it is shown. */
export const pointedElement = signal<ElementRef | undefined>(undefined);

type Handlers = Record<"onPointerEnter" | "onPointerLeave" | "onFocusIn" | "onFocusOut", () => void>;

/** Spread on whatever stands for `element`. */
export function usePointsAt(element: ElementRef): Handlers {
  const enter = (): void => {
    pointedElement.value = element;
  };
  const leave = (): void => {
    if (isSame(element, pointedElement.peek())) pointedElement.value = undefined;
  };
  useEffect(() => leave, [element.side, element.text]);
  return { onPointerEnter: enter, onPointerLeave: leave, onFocusIn: enter, onFocusOut: leave };
}
