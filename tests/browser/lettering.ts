/** Checks on the text of a picture, as the browser has set it. */
import type { Playground } from "./harness.js";

/** The texts of the picture's drawings that overlap another, or reach out of their drawing. */
export function misplacedTexts(app: Playground) {
  return app.picture.evaluate((picture) =>
    [...picture.querySelectorAll("svg")].flatMap((drawing) => {
      const frame = drawing.getBoundingClientRect();
      const texts = [...drawing.querySelectorAll("text")]
        .filter((text) => text.checkVisibility({ opacityProperty: true }))
        .map((text) => {
          // A line's box is much taller than its letters.
          const { left, right, top, bottom, height } = text.getBoundingClientRect();
          return { text: text.textContent, left, right, top: top + height / 5, bottom: bottom - height / 5 };
        });
      const escapes = (a) =>
        a.left < frame.left - 1 || a.right > frame.right + 1 || a.top < frame.top - 1 || a.bottom > frame.bottom + 1;
      const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      return texts.filter((a) => escapes(a) || texts.some((b) => overlap(a, b))).map(({ text }) => text);
    }),
  );
}

export const overflowsSideways = (app: Playground) =>
  app.page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth);
