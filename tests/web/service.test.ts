import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Service } from "../../web/src/engine/service.js";

const compile = (file: string) =>
  WebAssembly.compile(readFileSync(new URL(`../../build/wasm/${file}`, import.meta.url)));
const starter = { name: "starter", wasm: await compile("starter.wasm") };
const whole = { name: "whole", wasm: await compile("zipwood.wasm") };

const DOCUMENTS = [
  (n: number) => ({
    text: `S -> S S | a | word${n}`,
    call: { maker: { method: "parse", args: [{ input: "a a a" }] }, method: "derivation", args: [{ index: "1" }] },
  }),
  (n: number) => ({
    text: `packed P\n  S -> see(${n}) | saw(${n})\ntransfer T\n  see(X) -> voir(X)\n`,
    call: { maker: { method: "transfer", args: [] }, method: "summary", args: [] },
  }),
  (n: number) => ({
    text: `grammar G\n  S -> "unclosed ${n}`,
    call: { maker: { method: "parse", args: [{ input: "a" }] }, method: "summary", args: [] },
  }),
];

test("the starter parses as the whole module does, and says what it lacks", async () => {
  const service = new Service();
  const answers = async () => {
    const replies = [];
    for (const { text, call } of DOCUMENTS.map((make) => make(1))) {
      await service.open(text, {});
      replies.push(await service.call(call));
    }
    return [...replies, await service.importOf('<s> ::= "a" <s> | "b"')];
  };
  await service.start(starter);
  const few = await answers();
  await service.move(whole);
  const all = await answers();
  expect(few.map((reply) => reply.failure)).toEqual([undefined, "lacking", "input", "lacking"]);
  expect(all.map((reply) => reply.failure)).toEqual([undefined, undefined, "input", undefined]);
  expect([few[0], few[2]]).toEqual([all[0], all[2]]);
});

test("ten thousand edits leave a worker's engine with the memory that it had", async () => {
  const service = new Service();
  await service.start(whole);
  const edit = async (n: number) => {
    const { text, call } = DOCUMENTS[n % DOCUMENTS.length](n);
    await service.open(text, {});
    await service.outline();
    return service.call(call);
  };
  const held = async () => {
    const replies = [await edit(2), await edit(1), await edit(0)];
    expect(replies.map((reply) => reply.failure)).toEqual(["input", undefined, undefined]);
    return service.engine.bytesInUse();
  };

  const before = await held();
  expect(before).toBeGreaterThan(0);
  for (let n = 0; n < 10_000; n++) await edit(n);
  expect(await held()).toBe(before);
});
