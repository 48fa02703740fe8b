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

/** What RFC 8259 does not allow: the dialect that does, and what a warning calls it. */
const DEPARTURES = {
  wrapper: ["javascript", "a JavaScript wrapper"],
  "record-separator": ["json-seq", "a record separator"],
  guard: ["guarded", "a guard against scripts"],
  "further-document": ["concatenated", "a further document"],
  "bare-key": ["json5", "a key without quotes"],
  "single-quotes": ["json5", "single quotes"],
  "odd-escape": ["json5", "an escape that JSON lacks"],
  "stray-character": ["json5", "a stray backslash or control character"],
  "odd-number": ["json5", "a number as JavaScript writes it"],
  "odd-space": ["json5", "white space that JSON lacks"],
  comment: ["jsonc", "a comment"],
  "trailing-comma": ["jsonc", "a trailing comma"],
  "comment-line": ["commented-lines", "a line that starts with #"],
  "non-finite": ["non-finite", "NaN or Infinity"],
  padding: ["padded", "Ctrl-Z or NUL padding"],
} as const;

export type Departure = keyof typeof DEPARTURES;

/** Each kind of departure that a text has, with the place where it first has it. */
export type Departures = ReadonlyMap<Departure, string>;

export function describeDeparture(departure: Departure): string {
  return DEPARTURES[departure][1];
}

export function dialectsOf(departures: Iterable<Departure>): Dialect[] {
  const shown = [...departures].map((departure) => DEPARTURES[departure][0]);
  return (Object.keys(DIALECTS) as Dialect[]).filter((dialect) => shown.includes(dialect));
}
