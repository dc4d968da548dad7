import type { Svg } from "./svg.js";

/** Enough for a projector and for print. */
const SCALE = 3;
/** The largest canvas that every browser gives. */
const MAX_SIDE = 16_384;
const MAX_PIXELS = 4096 * 4096;

export async function pngOf({ text, width, height }: Svg): Promise<Blob> {
  const scale = Math.min(SCALE, MAX_SIDE / Math.max(width, height), Math.sqrt(MAX_PIXELS / (width * height)));
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob({ type: "image/png" });
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
