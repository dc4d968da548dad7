/** A copy of a picture, laid out for export: in the chosen scheme, at rest, without controls, and with nothing scrolled away. */
import { applyScheme, type Scheme } from "./colours.js";
import { partsOf } from "./parts.js";

const CONTROLS =
  ".controls, .canvas-fit, .visually-hidden, .working, details:not([open]), fieldset, input, select, progress";

function keepOnly(kept: Element[], parent: Element): void {
  for (const child of [...parent.childNodes]) {
    if (!kept.some((element) => child.contains(element))) child.remove();
    else if (!kept.includes(child as Element)) keepOnly(kept, child as Element);
  }
}

/** What scrolls grows instead, and so does everything around it. */
function unscroll(stage: HTMLElement): void {
  const scrolls = (element: Element): boolean => /auto|scroll/.test(getComputedStyle(element).overflow);
  for (const scroller of [...stage.querySelectorAll<HTMLElement>(":not(svg, svg *)")].filter(scrolls)) {
    for (let element: HTMLElement | null = scroller; element && element !== stage; element = element.parentElement) {
      Object.assign(element.style, { overflow: "visible", maxHeight: "none", minWidth: "min-content" });
    }
  }
}

/** Generated text and boxes cannot be measured, so elements with their styles take their place. */
function materialize(stage: HTMLElement): void {
  const generated = [...stage.querySelectorAll(":not(svg, svg *)")].flatMap((element) =>
    (["before", "after"] as const).flatMap((side) => {
      const style = getComputedStyle(element, `::${side}`);
      const text = /^"((?:[^"\\]|\\.)*)"/.exec(style.content)?.[1];
      if (text === undefined) return [];
      const span = document.createElement("span");
      for (const name of style) span.style.setProperty(name, style.getPropertyValue(name));
      span.style.content = "normal";
      span.textContent = text.replace(/\\(.)/g, "$1");
      return [{ element, side, span }];
    }),
  );
  for (const { element, side, span } of generated) {
    element.setAttribute(`data-without-${side}`, "");
    element[side === "before" ? "prepend" : "append"](span);
  }
}

/** The copy is in the page only during `use`, so it is never painted and the picture itself is not disturbed. */
export function withStage<T>(picture: HTMLElement, part: string, scheme: Scheme, use: (stage: HTMLElement) => T): T {
  const stage = picture.cloneNode(true) as HTMLElement;
  const { elements } = partsOf(stage).find(({ name }) => name === part) ?? {};
  if (elements) keepOnly(elements, stage);
  for (const control of stage.querySelectorAll(CONTROLS)) control.remove();
  for (const passing of ["data-lit", "aria-busy"]) {
    for (const element of stage.querySelectorAll(`[${passing}]`)) element.removeAttribute(passing);
  }
  stage.classList.add("export-stage");
  stage.style.width = `${picture.offsetWidth}px`;
  applyScheme(stage, scheme);
  // Beside the picture, it inherits what the picture does.
  picture.after(stage);
  try {
    unscroll(stage);
    materialize(stage);
    for (const animation of stage.getAnimations({ subtree: true })) animation.cancel();
    return use(stage);
  } finally {
    stage.remove();
  }
}
