import { Option } from "commander";
import type { ImportFormat } from "../types.js";

const FORMATS: ImportFormat[] = ["zw", "nltk", "bnf", "jflap", "albro", "predicate", "hiero", "att"];

export function formatOption(): Option {
  return new Option("--format <name>", "the file's format (default: recognised by content)").choices(FORMATS);
}
