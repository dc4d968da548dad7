/** A drawing is one stop for the Tab key. The arrow keys move among its parts, and Enter presses one. */

export interface StopProps {
  role: "button" | "img";
  "aria-label"?: string;
  "aria-description"?: string;
  "data-stop": "";
  tabindex: 0 | -1;
  onClick?(): void;
}

/**
 * `entry` marks the part that Tab arrives at. A button is named by the words on it, so that voice control can press it,
 * and `text` describes it. SVG attributes are case-sensitive, hence `tabindex`.
 */
export function stop(text: string, entry: boolean, onPress?: () => void): StopProps {
  const reach = { "data-stop": "", tabindex: entry ? 0 : -1 } as const;
  if (onPress) return { ...reach, role: "button", "aria-description": text, onClick: onPress };
  return { ...reach, role: "img", "aria-label": text };
}

function moveWith(moves: Record<string, number>): (event: KeyboardEvent) => void {
  return (event) => {
    const part = event.target as SVGElement;
    const move = moves[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (move !== undefined) {
      const parts = [...(event.currentTarget as Element).querySelectorAll<SVGElement>("[data-stop]")];
      parts[parts.indexOf(part) + move]?.focus();
    } else if ((event.key === "Enter" || event.key === " ") && part.getAttribute("role") === "button") {
      part.dispatchEvent(new MouseEvent("click"));
    } else return;
    event.preventDefault();
  };
}

/** Leaves left and right to the stepper. */
export const moveUpAndDown = moveWith({ ArrowUp: -1, ArrowDown: 1 });

export const moveEitherWay = moveWith({ ArrowUp: -1, ArrowDown: 1, ArrowLeft: -1, ArrowRight: 1 });
