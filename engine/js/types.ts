/** The plain values that the engine takes and returns. All of them survive `structuredClone` and JSON. */
export type * from "./types/common.js";
export type * from "./types/constructions.js";
export type * from "./types/documents.js";
export type * from "./types/exercises.js";
export type * from "./types/exports.js";
export type * from "./types/forests.js";
export type * from "./types/imports.js";
export type * from "./types/passes.js";
export type * from "./types/transfer.js";
