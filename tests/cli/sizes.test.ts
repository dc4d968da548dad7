import { spawn } from "node:child_process";
import { once } from "node:events";
import { truncateSync } from "node:fs";
import { deflateSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { limits } from "zipwood";
import { command, saved, zipwoodJson } from "./support";

const MOST = limits.documentMegabytes * 2 ** 20;
const NAMED = `${limits.documentMegabytes} MB`;
const spaces = Buffer.alloc(MOST + 1, " ");

/** Mostly a hole, and more than Node.js could read into one buffer. */
const huge = saved(spaces);
truncateSync(huge, 2 ** 33);
/** Its members unpack to 16 GB together. */
const bomb = saved(Buffer.concat(Array(1000).fill(gzipSync(spaces))).subarray(0, MOST));
const data = deflateSync(`{}\n${spaces}`).toString("base64url");
const link = `#zw1.${data.length}.${data}`;

test.each([
  ["a file", ["check", huge]],
  ["gzip", ["check", bomb]],
  ["a list of inputs", ["parse", "grammars/copy.zw", "--inputs", huge]],
  ["a link", ["open", link]],
])("%s past the limit is refused", (_, args) => {
  expect(zipwoodJson(args)).toMatchObject({ status: 3, answer: { error: expect.stringContaining(NAMED) } });
});

test("a file of just the limit is read", () => {
  expect(zipwoodJson(["check", saved(`S -> a #${spaces}`.slice(0, MOST))]).status).toBe(0);
});

test("standard input that never ends is refused", async () => {
  const child = spawn(process.execPath, [command, "check", "-"]);
  child.stdin.on("error", () => {}).write(spaces);
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
  expect({ status, stderr: stderr.join("") }).toEqual({ status: 3, stderr: expect.stringContaining(NAMED) });
});

test("a submission past the limit costs only its own row", () => {
  const { status, answers } = zipwoodJson(
    ["grade", "grammars/course/01-counting.zw", huge, bomb, link, "-"],
    "S -> a S b | a b",
  );
  const refused = { state: "invalid", message: expect.stringContaining(NAMED) };
  expect({ status, answers }).toMatchObject({ status: 0, answers: [refused, refused, refused, { state: "passed" }] });
});
