import { expect, test } from "vitest";
import { csvRow, csvText } from "../../engine/js/csv.js";

test("cells are quoted where they must be", () => {
  expect(csvText([["a b", 'say "a"', "a,b", "a\nb", undefined, true], ["猫"]])).toBe(
    'a b,"say ""a""","a,b","a\nb",,true\r\n猫\r\n',
  );
});

test("no text starts a formula, and a number stays a number", () => {
  expect(csvRow(["=1", "+1", "-1", "@A", " =1", "＝1", "a;=1", "a=1", -1])).toBe(
    `'=1,'+1,'-1,'@A,' =1,'＝1,"a;'=1",a=1,-1`,
  );
});
