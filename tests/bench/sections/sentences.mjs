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
/** On a shared machine, the median of a handful of rounds can be a sixth out. */
const ROUNDS_MILLISECONDS = 6000;
const TURN_MILLISECONDS = 100;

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

/** The results of at least `count` calls, and of as many more as the time allows. */
function repeatFor(milliseconds, count, work) {
  const results = [];
  for (const end = performance.now() + milliseconds; results.length < count || performance.now() < end; ) {
    results.push(work());
  }
  return results;
}

const medianOf = (samples, field) => median(samples.map((sample) => sample[field]));

/** The lengths take turns, so that a change in the machine's speed seldom falls between two that are compared. */
function printScaling(engine, lengths, runs) {
  const rules = new Map(lengths.map((phrases) => [phrases, sourceRules(engine, phrases)]));
  const takeTurn = (phrases) => {
    const samples = repeatFor(TURN_MILLISECONDS, 1, () => measure(engine, phrases));
    const [total, alone] = [medianOf(samples, "total"), medianOf(samples, "alone")];
    return [phrases, { summary: samples[0].summary, total, alone, perRule: (1000 * alone) / rules.get(phrases) }];
  };
  const rounds = repeatFor(ROUNDS_MILLISECONDS, runs, () => Object.fromEntries(lengths.map(takeTurn)));
  const turnsOf = (phrases) => rounds.map((round) => round[phrases]);
  const ratios = lengths.map((phrases) => {
    const { source, target } = rounds[0][phrases].summary;
    const ratio = target.size / source.size;
    printRow([
      phrases,
      ...[source, target].map(({ derivations }) => Number(derivations).toExponential(1)),
      ...[source, target].map(({ size }) => whole(size)),
      ...[ratio, ...["total", "alone", "perRule"].map((field) => medianOf(turnsOf(phrases), field))].map(figure),
    ]);
    return ratio;
  });
  return {
    largestRatio: Math.max(...ratios),
    slowing: median(rounds.map((round) => round[60].perRule / round[20].perRule)),
    twentyPhrases: medianOf(turnsOf(20), "total"),
  };
}

/** One turn of each algorithm. */
function timeRound(document, sentence) {
  const ours = Array.from({ length: SHORT_RUNS }, () => timedSummary(() => document.transfer({ sentence })));
  const paper = timedSummary(() => document.passes({ sentence, trace: false }));
  const { target } = paper.result;
  if (target.derivations !== ours[0].result.target.derivations) throw new Error("the two algorithms disagree");
  const alone = medianOf(ours, "milliseconds");
  return { size: target.size, paper: paper.milliseconds, alone, faster: paper.milliseconds / alone };
}

/** Gives how many times faster the engine is, in the median round. */
function printPaper(engine, phrases, runs) {
  const sentence = sentenceOf(phrases);
  return using(engine.open(TEXT), (document) => {
    repeatFor(WARM_UP_MILLISECONDS, 1, () => timedSummary(() => document.transfer({ sentence })));
    repeatFor(WARM_UP_MILLISECONDS, 1, () => timedSummary(() => document.passes({ sentence, trace: false })));
    const rounds = repeatFor(ROUNDS_MILLISECONDS, runs, () => timeRound(document, sentence));
    const middle = (field) => medianOf(rounds, field);
    printRow([phrases, whole(rounds[0].size), ...["paper", "alone", "faster"].map(middle).map(figure)]);
    return middle("faster");
  });
}

function printTargets(scaling, faster) {
  const factor = (number) => `${figure(number)}×`;
  const atMost = (work, value, bound, format) =>
    printRow([work, format(value), `at most ${format(bound)}`, verdict(value <= bound)]);
  printHead("The targets, from the two tables above.", ["Work", "Figure", "Target", "Met"]);
  atMost("Target size over source size, at worst", scaling.largestRatio, 2.5, factor);
  atMost("Time per source rule, 60 phrases over 20", scaling.slowing, 2, factor);
  atMost("Sentence to target, 20 phrases", scaling.twentyPhrases, 16, duration);
  printRow(["Faster than the paper's algorithm, 10 phrases", factor(faster), "at least 100×", verdict(faster >= 100)]);
}

export async function printSentences({ runs }) {
  const engine = await loadEngine();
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
  const scaling = printScaling(engine, [10, 20, 40, 60], runs);
  printHead("The transfer alone, against the paper's algorithm without a trace.", [
    "Phrases",
    "The paper's target size",
    "The paper's algorithm (ms)",
    "The engine (ms)",
    "Times faster",
  ]);
  const [fasterAtTen] = [10, 12, 14].map((phrases) => printPaper(engine, phrases, runs));
  printTargets(scaling, fasterAtTen);
}
