// What the sides that run in Node.js share.
import { existsSync, readFileSync } from "node:fs";

export function readTask() {
  const [grammarPath, inputsPath, repeats, patience] = process.argv.slice(2);
  return {
    text: readFileSync(grammarPath, "utf8"),
    lines: readFileSync(inputsPath, "utf8").split("\n").slice(0, -1),
    repeats: Number(repeats),
    patience: Number(patience),
  };
}

/** On Linux, `maxRSS` starts at the size of the parent process. */
export function peakBytes() {
  if (!existsSync("/proc/self/status")) return 1024 * process.resourceUsage().maxRSS;
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1]);
}
