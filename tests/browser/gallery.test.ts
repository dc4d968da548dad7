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
  "buffalo.zw": "Accepted 3 derivations",
  "catalan.zw": "Accepted 14 derivations",
  "chinese.zw": "1 translation 1 derivation 桌子 上 的 盒子 里 的 猫",
  "copy-grammar.zw": "1 translation 1 derivation a b # a b",
  "copy-language.zw": "Accepted 1 derivation",
  "copy.zw": "1 translation 1 run a b # a b",
  "coverings.zw": "Transferred 1 source derivation → 2 target derivations",
  "cross-serial.zw": "Accepted 1 derivation",
  "dangling-else.zw": "Accepted 2 derivations",
  "deleting.zw": "1 translation 1 run c b d",
  "extinction.zw": "Accepted 2 derivations · weight 0.04608 · best 0.02304",
  "folded.zw": "Accepted 1 run",
  "head-switching.zw": "Transferred 2 source derivations → 2 target derivations",
  "increment.zw": "1 translation 1 run 1 1 0 0",
  "inside-out.zw": "Accepted 1 derivation",
  "palindromes.zw": "Accepted 1 run",
  "patterns.zw": "1 translation 1 run f b c g d e",
  "pseudoknot.zw": "Accepted 1 derivation",
  "questions.zw": "Accepted 1 derivation",
  "reverse.zw": "1 translation 1 run d e s s e r t s",
  "sandwich.zw": "Accepted 1 run",
  "sentences.zw": "Transferred 20 source derivations → 30 target derivations",
  "shuffle.zw": "1 translation 1 derivation a b' b b'",
  "sixty-phrases.zw": "Transferred 5.19 × 10⁴⁰ source derivations → 1.29 × 10⁴¹ target derivations",
  "spelling.zw": "Accepted 129 derivations · weight 0.01786 · best 0.01",
  "telescope-french.zw": "All readings 30 derivations",
  "telescope.zw": "Transferred 20 source derivations → 30 target derivations",
  "weighted-transfer.zw": "Transferred 2 source derivations → 9 target derivations",
  "word-order.zw": "1 translation 1 derivation neko ga sakana o taberu",
  "your-exercise.zw": "Accepted 1 derivation",
};

/** Tabs that say why they draw nothing. */
const TOO_LARGE = ["sixty-phrases.zw Passes"];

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
    const content = TOO_LARGE.includes(`${file} ${name}`) ? ".notice" : "figure, .string, .listing, textarea";
    expect(await app.picture.locator(content).count(), name).toBeGreaterThan(0);
  }
});
