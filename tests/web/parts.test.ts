import { expect, test } from "vitest";
import { putPart, takeParts } from "../../web/src/engine/parts.js";

const list = (length: number) => Array.from({ length }, (_, index) => ({ index, pair: [index, null] }));

test.each([
  { name: "a list", value: list(10_001) },
  { name: "nested lists", value: { accepted: true, nodes: list(6000), tapes: [list(3), list(7000)] } },
])("$name can be sent in small parts and put together again", ({ value }) => {
  const sent = structuredClone(value);
  const parts = takeParts(sent);
  const size = (message: unknown) => JSON.stringify(message).length;
  for (const message of [sent, ...parts]) expect(size(message)).toBeLessThan(size(value) / 4);
  for (const part of parts) putPart(sent, part);
  expect(sent).toEqual(value);
});
