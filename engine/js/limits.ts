import stated from "#limits" with { type: "json" };

/** From engine/limits.json, which the C++ build reads too. */
export const limits: {
  /** A document, file or link, once unpacked. */
  readonly documentMegabytes: number;
  /** One tape of one input. */
  readonly inputWords: number;
  /** Brackets inside brackets, in a grammar. */
  readonly nesting: number;
  /** The default for everything that the engine holds. */
  readonly megabytes: number;
  /** The default for one call. */
  readonly seconds: number;
} = stated;

export const MAX_DOCUMENT_BYTES = limits.documentMegabytes * 2 ** 20;
