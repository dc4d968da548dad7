// The parsers that are measured, and how each is started.
import { fileURLToPath } from "node:url";
import { needs } from "../../.setup/system.mjs";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export const COMMAND = pathOf("../../dist/cli/main.js");

export const zipwood = { name: "Zipwood", program: process.execPath, script: pathOf("sides/zipwood.mjs") };

const PEERS = [
  { name: "libmarpa", script: pathOf("sides/libmarpa.pl"), ...needs.libmarpa },
  { name: "NLTK", script: pathOf("sides/nltk_chart.py"), ...needs.nltk },
  { name: "nearley", script: pathOf("sides/nearley.mjs"), find: () => process.execPath },
];

/** The peers that are installed, by their names in lower case. Says how to get the others. */
export function findPeers() {
  const found = {};
  for (const { name, script, find, packages, advice } of PEERS) {
    const program = find();
    if (program) found[name.toLowerCase()] = { name, program, script };
    else
      console.log(`\n${name} is skipped. Install it with \`apt-get install ${packages().join(" ")}\`, or ${advice}.`);
  }
  return found;
}
