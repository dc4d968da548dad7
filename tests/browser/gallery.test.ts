import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { usePlayground } from "./harness.js";

const open = usePlayground();

const FOLDER = new URL("../../grammars/", import.meta.url);

/** For each example, the verdict that it opens with. */
const VERDICTS: Record<string, string> = {
  "abc.zw": "Accepted 1 derivation",
  "arithmetic.zw": "Accepted 5 derivations",
  "attachment.zw": "Accepted 2 derivations · weight 0.0003888 · best 0.0002592",
  "catalan.zw": "Accepted 14 derivations",
  "copy.zw": "1 translation 1 run a b # a b",
  "cross-serial.zw": "Accepted 1 derivation",
  "increment.zw": "1 translation 1 run 1 1 0 0",
  "palindromes.zw": "Accepted 1 run",
  "reverse.zw": "1 translation 1 run d e s s e r t s",
  "sandwich.zw": "Accepted 1 run",
  "shuffle.zw": "1 translation 1 derivation a b' b b'",
  "telescope.zw": "Transferred 20 source derivations → 30 target derivations",
  "word-order.zw": "1 translation 1 derivation neko ga sakana o taberu",
};

const FILES = readdirSync(FOLDER).filter((file) => file.endsWith(".zw"));

test.each(FILES)("%s opens without a warning and fills every tab", async (file) => {
  const [title = ""] = readFileSync(new URL(file, FOLDER), "utf8").split(/\r?\n/);
  const app = await open();
  await app.example(title.replace("# ", ""));
  expect(await app.page.locator(".problems").allInnerTexts()).toEqual([]);
  expect(await app.verdict()).toBe(VERDICTS[file]);
  for (const name of await app.page.getByRole("tab").allInnerTexts()) {
    await app.tab(name);
    expect(await app.page.getByRole("alert").allInnerTexts(), name).toEqual([]);
    expect(await app.picture.locator("figure, .string, .listing").count(), name).toBeGreaterThan(0);
  }
});
