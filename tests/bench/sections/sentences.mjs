// From a sentence to a target forest, as the sentence grows, and against the paper's algorithm.
import { readFileSync } from "node:fs";
import { loadEngine } from "zipwood";
import { duration, printHead, printRow, verdict, whole } from "../tables.mjs";
import { figure, median, timed } from "../timing.mjs";

const TEXT = readFileSync(new URL("../english-distant.zw", import.meta.url), "utf8");
const PHRASES = ["on the hill", "with a telescope", "on the green light"];
const WARM_UPS = 20;
/** For each of the two algorithms. */
const WARM_UP_MILLISECONDS = 400;
/** A run of about a millisecond needs more company than one of a hundred. */
const SHORT_RUNS = 20;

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
    const first = timedSummary(() => document.transfer(query));
    const alone = timedSummary(() => document.transfer(query));
    if (first.result.source.derivations !== String(readingsOf(phrases))) throw new Error("wrong count of readings");
    return { summary: first.result, total: first.milliseconds, alone: alone.milliseconds };
  });
}

function sourceRules(engine, phrases) {
  const text = using(engine.open(TEXT), (document) =>
    using(document.transfer({ sentence: sentenceOf(phrases) }), (transfer) => transfer.text("source").text),
  );
  return using(engine.open(text), (document) => document.check().blocks[0].rules);
}

function printScaling(engine, phrases, runs) {
  const samples = Array.from({ length: runs }, () => measure(engine, phrases));
  const { source, target } = samples[0].summary;
  const [total, alone] = ["total", "alone"].map((time) => median(samples.map((sample) => sample[time])));
  const [ratio, perRule] = [target.size / source.size, (1000 * alone) / sourceRules(engine, phrases)];
  printRow([
    phrases,
    ...[source, target].map(({ derivations }) => Number(derivations).toExponential(1)),
    ...[source, target].map(({ size }) => whole(size)),
    ...[ratio, total, alone, perRule].map(figure),
  ]);
  return { ratio, total, perRule };
}

function warmUp(work) {
  for (const end = performance.now() + WARM_UP_MILLISECONDS; performance.now() < end; ) work();
}

/** Gives how many times faster the engine is. The two take turns on one document, so the machine's drift falls on both. */
function printPaper(engine, phrases, runs) {
  const sentence = sentenceOf(phrases);
  return using(engine.open(TEXT), (document) => {
    warmUp(() => timedSummary(() => document.transfer({ sentence })));
    warmUp(() => timedSummary(() => document.passes({ sentence, trace: false })));
    const [ours, papers] = [[], []];
    for (let run = 0; run < runs; run++) {
      for (let i = 0; i < SHORT_RUNS; i++) ours.push(timedSummary(() => document.transfer({ sentence })));
      papers.push(timedSummary(() => document.passes({ sentence, trace: false })));
    }
    const { target } = papers[0].result;
    if (target.derivations !== ours[0].result.target.derivations) throw new Error("the two algorithms disagree");
    const [alone, time] = [ours, papers].map((samples) => median(samples.map(({ milliseconds }) => milliseconds)));
    printRow([phrases, whole(target.size), ...[time, alone, time / alone].map(figure)]);
    return time / alone;
  });
}

function printTargets(scaling, faster) {
  const factor = (number) => `${figure(number)}×`;
  const atMost = (work, value, bound, format) =>
    printRow([work, format(value), `at most ${format(bound)}`, verdict(value <= bound)]);
  printHead("The targets, from the two tables above.", ["Work", "Figure", "Target", "Met"]);
  const largest = Math.max(...Object.values(scaling).map(({ ratio }) => ratio));
  atMost("Target size over source size, at worst", largest, 2.5, factor);
  atMost("Time per source rule, 60 phrases over 20", scaling[60].perRule / scaling[20].perRule, 2, factor);
  atMost("Sentence to target, 20 phrases", scaling[20].total, 16, duration);
  printRow([
    "Faster than the paper's algorithm, 10 phrases",
    factor(faster[10]),
    "at least 100×",
    verdict(faster[10] >= 100),
  ]);
}

export async function printSentences({ runs }) {
  const engine = await loadEngine();
  const printRows = (lengths, print) =>
    Object.fromEntries(lengths.map((phrases) => [phrases, print(engine, phrases, runs)]));
  for (let i = 0; i < WARM_UPS; i++) measure(engine, 20);
  printHead("Warm times, from a document that is already read up to both forests, counted.", [
    "Phrases",
    "Readings",
    "Target derivations",
    "Source size",
    "Target size",
    "Ratio",
    "Sentence to target (ms)",
    "Transfer alone (ms)",
    "Per source rule (µs)",
  ]);
  const scaling = printRows([10, 20, 40, 60], printScaling);
  printHead("The transfer alone, against the paper's algorithm without a trace.", [
    "Phrases",
    "The paper's target size",
    "The paper's algorithm (ms)",
    "The engine (ms)",
    "Times faster",
  ]);
  printTargets(scaling, printRows([10, 12, 14], printPaper));
}
