export type * from "./api.js";
export { createEngine } from "./engine.js";
export { type ErrorKind, ZipwoodError } from "./error.js";
export type * from "./types.js";
