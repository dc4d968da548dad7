import { measure } from "../measure.mjs";
import { zipwood } from "../sides.mjs";
import { duration, NONE, printHead, printRow, verdict, whole } from "../tables.mjs";
import { polynomials } from "../workloads/polynomials.mjs";

const mean = (numbers) => numbers.reduce((sum, number) => sum + number) / numbers.length;

function centredLogs(numbers) {
  const logs = numbers.map(Math.log);
  return logs.map((log) => log - mean(logs));
}

/** The slope of the least-squares line through the points, on logarithmic axes. */
function fittedExponent(lengths, costs) {
  const [xs, ys] = [lengths, costs].map(centredLogs);
  return mean(xs.map((x, index) => x * ys[index])) / mean(xs.map((x) => x * x));
}

export function printExponents(bench) {
  printHead(
    `Warm times up to the forest, on one repeated word, which is the worst input. The exponent is fitted by least
    squares to log time against log length. Short inputs flatter a polynomial, so the same fit is also made to the exact
    number of steps that a plain algorithm takes at these lengths. The target is theory's bound.`,
    ["Work", "Words on a tape", "Times", "Fitted exponent", "Of the steps", "Theory", "Met"],
  );
  for (const { name, exponent, lengths, steps, at } of polynomials) {
    const results = lengths.map((length) => measure(zipwood, at(length), bench));
    const times = results.map((result) => result.forests?.warm);
    const fitted = fittedExponent(lengths, times);
    printRow([
      name,
      lengths.map(whole).join("; "),
      results.map((result, index) => result.stopped ?? duration(times[index])).join("; "),
      Number.isNaN(fitted) ? NONE : fitted.toFixed(2),
      fittedExponent(lengths, lengths.map(steps)).toFixed(2),
      exponent,
      verdict(fitted <= exponent),
    ]);
  }
}
