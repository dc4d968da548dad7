// The licence notices of what a bundle holds, found from the files that went into it.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root, SetupError } from "./shell.mjs";

const PACKAGE_OF_FILE = /^.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/.][^\\/]*)[\\/]/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice)/i;
const RULE = "=".repeat(80);

/** @param {string} name */
function manifestOf(name) {
  return JSON.parse(readFileSync(join(root, "node_modules", name, "package.json"), "utf8"));
}

/** @param {string} name */
function noticeOf(name) {
  const folder = join(root, "node_modules", name);
  const { version, license, author } = manifestOf(name);
  const files = readdirSync(folder).filter((file) => NOTICE_FILE.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
  if (texts.length === 0) {
    if (!license) throw new SetupError(`The package ${name} is bundled, but states no licence.`);
    const holder = author?.name ?? author?.replace(/ *[<(].*/, "") ?? "its authors";
    texts.push(`By ${holder}, under the ${license} licence. The package has no licence file of its own.`);
  }
  return [`${RULE}\n${name} ${version}\n${RULE}`, ...texts].join("\n\n");
}

export class Notices {
  /** @type {Set<string>} */
  #packages = new Set();

  /** @param {string} file */
  #note(file) {
    const name = PACKAGE_OF_FILE.exec(file)?.[1]?.replace("\\", "/");
    if (name) this.#packages.add(name);
  }

  /**
   * Notes the packages whose code or assets are in the output. One instance may serve several builds.
   * @returns {import("rolldown").Plugin}
   */
  plugin() {
    return {
      name: "notices",
      generateBundle: (_options, bundle) => {
        for (const output of Object.values(bundle)) {
          for (const file of output.type === "chunk" ? output.moduleIds : output.originalFileNames) this.#note(file);
        }
      },
    };
  }

  text() {
    // A package may come with its dependencies bundled in already. The loop also visits the names that it adds.
    const names = new Set(this.#packages);
    for (const name of names) {
      for (const needed of Object.keys(manifestOf(name).dependencies ?? {})) {
        if (!needed.startsWith("@types/") && existsSync(join(root, "node_modules", needed))) names.add(needed);
      }
    }
    const engine = readFileSync(join(root, ".setup/engine-notices.txt"), "utf8").trim();
    const opening = "Zipwood includes the following software, under these licences.";
    // The byte-order mark tells a browser the encoding, on hosts that name none.
    return `\uFEFF${[opening, engine, ...[...names].sort().map(noticeOf)].join("\n\n\n")}\n`;
  }
}
