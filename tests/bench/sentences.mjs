// From a sentence to a target forest, as the sentence grows, and against the paper's algorithm.
import { readFileSync } from "node:fs";
import { figure, median, timed } from "./timing.mjs";

const TEXT = readFileSync(new URL("english-distant.zw", import.meta.url), "utf8");
const PHRASES = ["on the hill", "with a telescope", "on the green light"];
const WARM_UPS = 20;

const sentenceOf = (phrases) =>
  ["I saw the green light", ...Array.from({ length: phrases }, (_, i) => PHRASES[i % PHRASES.length])].join(" ");

/** Two readings of "saw" and of each "green", times a Catalan number of attachments. */
function readingsOf(phrases) {
  let attachments = 1n;
  for (let k = 0n; k <= BigInt(phrases); k++) attachments = (attachments * 2n * (2n * k + 1n)) / (k + 2n);
  return attachments * 2n ** BigInt(2 + Math.floor(phrases / 3));
}

function using(handle, work) {
  try {
    return work(handle);
  } finally {
    handle.close();
  }
}

/** Times making a handle and asking for its summary, but not closing it. */
function timedSummary(make) {
  const making = timed(make);
  const asking = using(making.result, (handle) => timed(() => handle.summary()));
  return { result: asking.result, milliseconds: making.milliseconds + asking.milliseconds };
}

/** A document keeps its latest sentence analysed, so the second transfer of one is the transfer alone. */
function measure(engine, phrases) {
  const query = { sentence: sentenceOf(phrases) };
  return using(engine.open(TEXT), (document) => {
    const whole = timedSummary(() => document.transfer(query));
    const alone = timedSummary(() => document.transfer(query));
    if (whole.result.source.derivations !== String(readingsOf(phrases))) throw new Error("wrong count of readings");
    return { summary: whole.result, whole: whole.milliseconds, alone: alone.milliseconds };
  });
}

function sourceRules(engine, phrases) {
  const text = using(engine.open(TEXT), (document) =>
    using(document.transfer({ sentence: sentenceOf(phrases) }), (transfer) => transfer.text("source").text),
  );
  return using(engine.open(text), (document) => document.check().blocks[0].rules);
}

function printRow(engine, phrases, runs) {
  const samples = Array.from({ length: runs }, () => measure(engine, phrases));
  const { source, target } = samples[0].summary;
  const [whole, alone] = ["whole", "alone"].map((time) => median(samples.map((sample) => sample[time])));
  const cells = [
    phrases,
    ...[source, target].map(({ derivations }) => Number(derivations).toExponential(1)),
    ...[source, target].map(({ size }) => size.toLocaleString("en")),
    ...[target.size / source.size, whole, alone, (1000 * alone) / sourceRules(engine, phrases)].map(figure),
  ];
  console.log(`| ${cells.join(" | ")} |`);
}

function printPaper(engine, phrases, runs) {
  const ours = Array.from({ length: runs }, () => measure(engine, phrases));
  const alone = median(ours.map((sample) => sample.alone));
  const query = { sentence: sentenceOf(phrases), trace: false };
  using(engine.open(TEXT), (document) => {
    document.transfer({ sentence: query.sentence }).close();
    const samples = Array.from({ length: runs }, () => timedSummary(() => document.passes(query)));
    const { target } = samples[0].result;
    if (target.derivations !== ours[0].summary.target.derivations) throw new Error("the two algorithms disagree");
    const time = median(samples.map(({ milliseconds }) => milliseconds));
    console.log(
      `| ${[phrases, target.size.toLocaleString("en"), ...[time, alone, time / alone].map(figure)].join(" | ")} |`,
    );
  });
}

export function printSentences(engine, runs) {
  for (let i = 0; i < WARM_UPS; i++) measure(engine, 20);
  console.log(
    "\n| Phrases | Readings | Target derivations | Source size | Target size | Ratio | Sentence to target (ms) | Transfer alone (ms) | Per source rule (µs) |",
  );
  console.log(`|${"--:|".repeat(9)}`);
  for (const phrases of [10, 20, 40, 60]) printRow(engine, phrases, runs);
  console.log("\n| Phrases | The paper's target size | The paper's algorithm (ms) | The engine (ms) | Times faster |");
  console.log(`|${"--:|".repeat(5)}`);
  for (const phrases of [10, 12, 14]) printPaper(engine, phrases, runs);
}
