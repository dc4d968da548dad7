import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Lane } from "../../web/src/engine/lane.js";
import { Cancelled } from "../../web/src/engine/remote.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const after = <T>(milliseconds: number, value: T) =>
  new Promise<T>((resolve) => setTimeout(resolve, milliseconds, value));

const WHOLE = { name: "whole" } as never;

/** A lane whose workers only keep a log. A text takes as many milliseconds to open as it has characters. */
function setUp(download = 0) {
  const log: string[] = [];
  const deaths: ((cause: string) => void)[] = [];
  const lane = new Lane((onDeath) => {
    log.push("start");
    deaths.push(onDeath);
    const open = (text: string) => {
      log.push(`open ${text[0]}`);
      return after(text.length, { value: undefined });
    };
    const move = () => after(1, { value: void log.push("move") });
    return {
      api: { open, move } as never,
      ready: after(1, { value: undefined }),
      wholeModule: () => after(download, WHOLE),
      terminate: () => log.push("terminate"),
    };
  });
  const run = (text: string, milliseconds: number, reply: object = { value: "done" }) =>
    lane.run(text, () => after(milliseconds, reply as never)).catch((error) => error);
  const runOnWhole = (text: string) => {
    const moved = () => log.lastIndexOf("move") > log.lastIndexOf("start");
    return lane
      .run(text, () => after(5, (moved() ? { value: "whole" } : { failure: "lacking" }) as never))
      .catch((error) => error);
  };
  return { lane, log, deaths, run, runOnWhole };
}

test("a text is opened once for all the jobs about it", async () => {
  const { log, run } = setUp();
  const jobs = Promise.all([run("a", 5), run("a", 5), run("b", 5)]);
  await vi.advanceTimersByTimeAsync(100);
  expect(await jobs).toEqual(["done", "done", "done"]);
  expect(log).toEqual(["start", "open a", "open b"]);
});

test("cancelling quick work keeps the worker", async () => {
  const { lane, log, run } = setUp();
  const jobs = [run("a", 50), run("a", 50)];
  await vi.advanceTimersByTimeAsync(10);
  lane.cancel("a");
  const next = run("a", 5000);
  await vi.advanceTimersByTimeAsync(6000);
  for (const job of jobs) expect(await job).toBeInstanceOf(Cancelled);
  expect(await next).toBe("done");
  expect(log).toEqual(["start", "open a"]);
});

test("a runaway is ended even under steady typing, and its late answer is ignored", async () => {
  const { lane, log, run } = setUp();
  void run("a", 3000, { value: "late" });
  await vi.advanceTimersByTimeAsync(10);
  for (let keystroke = 0; keystroke < 5; keystroke++) {
    lane.cancel("a");
    await vi.advanceTimersByTimeAsync(100);
  }
  expect(log).toEqual(["start", "open a", "terminate"]);
  const next = run("a", 5000);
  await vi.advanceTimersByTimeAsync(6000);
  expect(await next).toBe("done");
  expect(log.slice(3)).toEqual(["start", "open a"]);
});

test("a long text goes on being read only while it is still wanted", async () => {
  const { lane, log, run } = setUp();
  const long = "a".repeat(2000);
  void run(long, 5);
  await vi.advanceTimersByTimeAsync(10);
  lane.cancel(long);
  await vi.advanceTimersByTimeAsync(1000);
  expect(log).toEqual(["start", "open a"]);
  lane.cancel("b");
  await vi.advanceTimersByTimeAsync(300);
  expect(log).toEqual(["start", "open a", "terminate"]);
});

test("a spent budget keeps the worker, and a crash replaces it", async () => {
  const { log, run } = setUp();
  const jobs = Promise.all([
    run("a", 5, { failure: "limit", message: "Out of time." }),
    run("a", 5, { failure: "crash", message: "unreachable" }),
    run("a", 5),
  ]);
  await vi.advanceTimersByTimeAsync(100);
  const [limit, crash, next] = await jobs;
  expect(limit).toMatchObject({ kind: "limit", message: "Out of time." });
  expect(crash.message).toContain("unreachable");
  expect(next).toBe("done");
  // The job that crashed had a second worker, and the next job a third.
  expect(log).toEqual(["start", "open a", "terminate", "start", "open a", "terminate", "start", "open a"]);
});

test("a job outlives the death of its worker", async () => {
  const { deaths, run } = setUp();
  const job = run("a", 50);
  await vi.advanceTimersByTimeAsync(10);
  deaths[0]?.("gone");
  await vi.advanceTimersByTimeAsync(100);
  expect(await job).toBe("done");
  expect(deaths).toHaveLength(2);
});

test("a job fails at a second death, or when its worker falls silent", async () => {
  const { deaths, run } = setUp();
  const jobs = Promise.all([run("a", 1e9), run("a", 1e9), run("a", 5)]);
  await vi.advanceTimersByTimeAsync(10);
  deaths[0]?.("gone");
  await vi.advanceTimersByTimeAsync(10);
  deaths[1]?.("gone");
  await vi.advanceTimersByTimeAsync(200_000);
  const [aloud, silent, next] = await jobs;
  expect(aloud.message).toContain("gone");
  expect(silent.message).toContain("stopped answering");
  expect(next).toBe("done");
});

test("jobs that need the whole module wait aside for it, however long, and the worker moves once", async () => {
  const { lane, log, run, runOnWhole } = setUp(1e6);
  const jobs = Promise.all([runOnWhole("a"), runOnWhole("a")]);
  const other = run("a", 5);
  await vi.advanceTimersByTimeAsync(100);
  expect(await other).toBe("done");
  expect(lane.since.value).toBeDefined();
  await vi.advanceTimersByTimeAsync(1e6);
  expect(await jobs).toEqual(["whole", "whole"]);
  expect(log).toEqual(["start", "open a", "move", "open a"]);
  expect(lane.since.value).toBeUndefined();
});

test("a job that is cancelled while it waits for the whole module is never run", async () => {
  const { lane, log, runOnWhole } = setUp(1000);
  const job = runOnWhole("a");
  await vi.advanceTimersByTimeAsync(100);
  lane.cancel("b");
  await vi.advanceTimersByTimeAsync(2000);
  expect(await job).toBeInstanceOf(Cancelled);
  expect(log).toEqual(["start", "open a"]);
});
