interface DialectFacts {
  readonly name: string;
  /** Where it is not that of the syntax. */
  readonly mediaType?: string;
}

const FACTS = {
  javascript: { name: "JSON within JavaScript", mediaType: "text/javascript" },
  "json-seq": { name: "JSON text sequence", mediaType: "application/json-seq" },
  guarded: { name: "JSON after a guard" },
  concatenated: { name: "Several JSON values in a row" },
  json5: { name: "JSON5", mediaType: "application/json5" },
  jsonc: { name: "JSON with comments or trailing commas", mediaType: "application/jsonc" },
  "commented-lines": { name: "JSON Lines with comment lines" },
  "non-finite": { name: "JSON with NaN or Infinity" },
  padded: { name: "JSON with padding" },
} as const;

export type Dialect = keyof typeof FACTS;

/**
 * The ways in which files depart from their syntax and are still read. A file that departs in
 * several is named for the first of them here.
 */
export const DIALECTS: Readonly<Record<Dialect, DialectFacts>> = FACTS;
