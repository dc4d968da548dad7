import { signal } from "@preact/signals";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

export interface Font {
  /** Default serif, the face of figures. */
  family?: "serif" | "sans" | "mono";
  /** In pixels. Default 18, which is `--text-figure`. */
  size?: number;
  weight?: number;
  italic?: boolean;
}

const MAX_REMEMBERED = 20_000;
const widths = new Map<string, number>();
const families = new Map<string, string>();
let context: CanvasRenderingContext2D | null | undefined;

/** Changes when a font arrives, as those for other scripts do on first use. Layouts in `useMemo` depend on its value. */
export const fontsVersion = signal(0);

globalThis.document?.fonts.addEventListener("loadingdone", () => {
  widths.clear();
  fontsVersion.value++;
});

function familyOf(name: string): string {
  const family = families.get(name) ?? getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
  families.set(name, family);
  return family;
}

/** The width of `text` in pixels. */
export function textWidth(text: string, { family = "serif", size = 18, weight = 400, italic }: Font = {}): number {
  const font = `${italic ? "italic " : ""}${weight} ${size}px ${familyOf(family)}`;
  const key = `${font}\n${text}`;
  const known = widths.get(key);
  if (known !== undefined) return known;
  context ??= document.createElement("canvas").getContext("2d");
  if (!context) return text.length * size * 0.6;
  context.font = font;
  const { width } = context.measureText(text);
  if (widths.size >= MAX_REMEMBERED) widths.clear();
  widths.set(key, width);
  return width;
}

/** A ref for an element that is always rendered, and that element's width as it changes. */
export function useWidth<E extends Element = HTMLDivElement>(): [RefObject<E | null>, number] {
  const ref = useRef<E>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    setWidth(element.clientWidth);
    const observer = new ResizeObserver(() => setWidth(element.clientWidth));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [ref, width];
}
