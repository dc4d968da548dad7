// The programs and libraries that the tasks need. On Debian and Ubuntu the missing ones are installed; elsewhere they
// are named, all at once.
import { existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { aptOffers, installWithApt } from "./apt.mjs";
import { outputOf, prependToPath, root, run, SetupError, say, which } from "./shell.mjs";

/**
 * @typedef {object} Need
 * @property {string} name
 * @property {() => unknown} find Gives something true if it is there.
 * @property {() => string[]} packages Its Debian packages, asked for once apt's lists are fresh.
 * @property {string} advice How to get it without apt.
 */

const OLDEST_BOOST = 81;
const UNPACKED_BOOST = join(root, "build/boost");
const INCLUDE_FOLDERS = ["/usr/include", "/usr/local/include", "/opt/homebrew/include"];

/** The folder that holds a recent enough boost/. */
export function findBoost() {
  const folders = [process.env.ZIPWOOD_BOOST_DIR ?? [], INCLUDE_FOLDERS, join(UNPACKED_BOOST, "usr/include")].flat();
  return folders.find((folder) => existsSync(join(folder, "boost/unordered/unordered_flat_map.hpp")));
}

/** Debian 12 has a recent Boost only under its version's name, and later releases under other names. */
function boostPackages() {
  const listing = outputOf("apt-cache", ["search", "--names-only", "^libboost1[.][0-9]+-dev$"]);
  const versions = [...listing.matchAll(/^libboost1\.(\d+)-dev/gm)].map((match) => Number(match[1]));
  const recent = versions.filter((version) => version >= OLDEST_BOOST);
  if (recent.length === 0) return [];
  const name = `libboost1.${Math.min(...recent)}-dev`;
  if (!existsSync("/usr/include/boost")) return [name];

  // Installing it would remove the older Boost, and whatever depends on that.
  say(`Unpacking ${name} in build/boost, to leave the system's older Boost in place`);
  rmSync(UNPACKED_BOOST, { recursive: true, force: true });
  mkdirSync(UNPACKED_BOOST, { recursive: true });
  run("apt-get", ["download", name], UNPACKED_BOOST);
  for (const archive of readdirSync(UNPACKED_BOOST)) run("dpkg-deb", ["--extract", archive, "."], UNPACKED_BOOST);
  return [];
}

/** An emsdk counts even if its environment script has not been sourced. */
function findEmscripten() {
  if (!which("emcmake")) {
    const folder = [process.env.EMSDK ?? [], join(homedir(), "emsdk"), "/opt/emsdk"]
      .flat()
      .map((emsdk) => join(emsdk, "upstream/emscripten"))
      .find((candidate) => existsSync(candidate));
    if (folder) prependToPath(folder);
  }
  return which("emcmake");
}

/**
 * Releases of LLVM format and warn differently, so the one that the code is kept to comes first.
 * @param {string} name
 * @returns {Need & { find: () => string | undefined }}
 */
function llvmTool(name) {
  return {
    name,
    find: () => which(`${name}-14`, name),
    packages: () => [aptOffers(`${name}-14`) ? `${name}-14` : name],
    advice: "brew install llvm and put its bin folder on the PATH, or see https://releases.llvm.org",
  };
}

/**
 * The first interpreter that prints something. One on the PATH may hide the system's, which has Debian's modules.
 * @param {string} name
 * @param {string[]} args
 */
function interpreterThatAnswers(name, args) {
  return [name, `/usr/bin/${name}`].find((program) => outputOf(program, args));
}

/** A Clang that has libFuzzer, which Apple's lacks and Debian packages apart. */
function findFuzzingClang() {
  return [which("clang++-14"), which("clang++")].find((clang) => {
    const runtime = clang && outputOf(clang, ["--print-runtime-dir"]).trim();
    return runtime && existsSync(runtime) && readdirSync(runtime).some((file) => file.includes("fuzzer"));
  });
}

/** @satisfies {Record<string, Need>} */
export const needs = {
  cmake: {
    name: "CMake",
    find: () => which("cmake"),
    packages: () => ["cmake"],
    advice: "version 3.22 or later: brew install cmake, or see https://cmake.org/download",
  },
  make: {
    name: "Make",
    find: () => which("make", "ninja"),
    packages: () => ["make"],
    advice: "xcode-select --install, or your system's make or ninja package",
  },
  compiler: {
    name: "a C++20 compiler",
    find: () => process.env.CXX ?? which("c++", "g++", "clang++", "cl"),
    packages: () => ["g++"],
    advice: "xcode-select --install, or your system's g++ or clang package",
  },
  emscripten: {
    name: "Emscripten",
    find: findEmscripten,
    packages: () => ["emscripten"],
    advice: "brew install emscripten, or set EMSDK to an emsdk from https://emscripten.org/docs/getting_started",
  },
  boost: {
    name: "Boost",
    find: findBoost,
    packages: boostPackages,
    advice:
      `the headers of 1.${OLDEST_BOOST} or later: brew install boost, or unpack a release from https://www.boost.org ` +
      "and set ZIPWOOD_BOOST_DIR to the folder that holds boost/",
  },
  doctest: {
    name: "doctest",
    find: () => process.env.doctest_ROOT ?? INCLUDE_FOLDERS.some((at) => existsSync(join(at, "doctest/doctest.h"))),
    packages: () => ["doctest-dev"],
    advice: "brew install doctest, or install https://github.com/doctest/doctest and set doctest_ROOT to its prefix",
  },
  chromium: {
    name: "Chromium",
    find: findChromium,
    packages: () => [aptOffers("chromium") ? "chromium" : "chromium-browser"],
    advice: "install Chromium or Chrome, and if it is not on the PATH set CHROMIUM to its executable",
  },
  fonts: {
    name: "the Noto fonts",
    // The tests compare how Arabic, Hebrew and CJK words are drawn. Other systems come with fonts for those.
    find: () =>
      process.platform !== "linux" ||
      ["Noto Sans CJK SC", "Noto Sans Hebrew"].every((family) => outputOf("fc-list", [family])),
    packages: () => ["fontconfig", "fonts-noto-cjk", "fonts-noto-core"],
    advice: "your system's packages of Noto and Noto CJK",
  },
  clangFormat: llvmTool("clang-format"),
  clangTidy: llvmTool("clang-tidy"),
  sanitizers: {
    name: "Clang with its sanitizers and libFuzzer",
    find: findFuzzingClang,
    // LLVM's own package has the program that names the lines of a stack trace.
    packages: () =>
      aptOffers("libclang-rt-14-dev")
        ? ["clang-14", "libclang-rt-14-dev", "llvm-14"]
        : ["clang", "llvm", ...["libclang-rt-dev"].filter(aptOffers)],
    advice: "brew install llvm and put its bin folder on the PATH, or see https://releases.llvm.org",
  },
  libmarpa: {
    name: "libmarpa",
    find: () => interpreterThatAnswers("perl", ["-MMarpa::R2", "-e", "print 1"]),
    packages: () => ["libmarpa-r2-perl"],
    advice: "cpan Marpa::R2",
  },
  nltk: {
    name: "NLTK",
    find: () =>
      interpreterThatAnswers("python3", ["-c", "import importlib.util as u; print(u.find_spec('nltk').name)"]),
    packages: () => ["python3-nltk"],
    advice: "pip install nltk",
  },
};

/** Ubuntu's package is a stub that works only where snaps do, so a browser on the PATH must also answer. */
export function findChromium() {
  const bundles = ["Chromium", "Google Chrome"].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);
  const programs = ["chromium", "chromium-browser", "google-chrome"].map((name) => which(name));
  return process.env.CHROMIUM ?? [...programs, ...bundles].find((path) => path && outputOf(path, ["--version"]));
}

/** @param {Need[]} wanted */
export function provide(wanted) {
  let missing = wanted.filter((need) => !need.find());
  if (missing.length > 0 && existsSync("/etc/debian_version") && which("apt-get")) {
    installWithApt(missing);
    missing = missing.filter((need) => !need.find());
  }
  if (missing.length === 0) return;
  const lines = missing.map((need) => `  ${need.name}: ${need.advice}`);
  throw new SetupError(["Install these, then try again:", ...lines].join("\n"));
}
