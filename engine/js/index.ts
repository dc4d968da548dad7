export type * from "./api.js";
export { decodeText } from "./decode.js";
export { createEngine } from "./engine.js";
export { type ErrorKind, ZipwoodError } from "./error.js";
export { limits } from "./limits.js";
export { decodeLink, encodeLink, isLink, LinkError, type LinkFault, type Shared } from "./link.js";
export type * from "./types.js";
export { type FileText, textOfBytes } from "./unpack.js";
export type { Json, View } from "./view.js";
