/**
 * The ways in which files depart from RFC 8259 and are still read. A file that departs in several
 * is named for the first of them here.
 */
export const DIALECTS = {
  javascript: { mime: "text/javascript" },
  "json-seq": { mime: "application/json-seq" },
  json5: { mime: "application/json5" },
  jsonc: { mime: "application/jsonc" },
  guarded: { mime: undefined },
  concatenated: { mime: undefined },
  "non-finite": { mime: undefined },
  padded: { mime: undefined },
} as const;

export type Dialect = keyof typeof DIALECTS;
