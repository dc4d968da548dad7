// Installing packages on Debian and Ubuntu.
import { outputOf, run, SetupError, say, which } from "./shell.mjs";

/** @param {string} aptPackage */
export function aptOffers(aptPackage) {
  return /Candidate: \d/.test(outputOf("apt-cache", ["policy", aptPackage]));
}

/** @param {string[]} args */
function aptGet(args) {
  const command = ["DEBIAN_FRONTEND=noninteractive", "apt-get", "-q", "-o", "DPkg::Lock::Timeout=300", ...args];
  if (process.getuid?.() === 0) return run("env", command);
  if (!which("sudo")) throw new SetupError("This needs root, and there is no sudo.");
  // With no terminal to ask on, sudo must fail rather than wait for a password.
  run("sudo", [...(process.stdin.isTTY ? [] : ["--non-interactive"]), "env", ...command]);
}

/** @param {{ name: string, packages: () => string[] }[]} missing */
export function installWithApt(missing) {
  say(`Installing ${missing.map((need) => need.name).join(", ")} with apt`);
  try {
    aptGet(["update"]);
  } catch (error) {
    // One broken source fails the update, though the others may have all that is needed.
    if (!(error instanceof SetupError)) throw error;
    console.error(error.message);
  }
  const packages = missing.flatMap((need) => need.packages());
  if (packages.length === 0) return;
  try {
    aptGet(["install", "--yes", "--no-install-recommends", "--no-remove", ...packages]);
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    const command = `apt-get update && apt-get install ${packages.join(" ")}`;
    throw new SetupError(`${error.message}\nRun this as root, then try again:\n  ${command}`);
  }
}
