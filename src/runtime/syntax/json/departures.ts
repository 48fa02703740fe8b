import { DIALECTS, type Dialect } from "../dialects.ts";

/** What RFC 8259 does not allow, as a warning names it, and the dialect that does. */
const DEPARTURES = {
  "a JavaScript wrapper": "javascript",
  "a record separator": "json-seq",
  "a guard against scripts": "guarded",
  "a further document": "concatenated",
  "a key without quotes": "json5",
  "single quotes": "json5",
  "an escape that JSON lacks": "json5",
  "a stray backslash or control character": "json5",
  "a number as JavaScript writes it": "json5",
  "white space that JSON lacks": "json5",
  "a comment": "jsonc",
  "a trailing comma": "jsonc",
  "a line that starts with #": "commented-lines",
  "NaN or Infinity": "non-finite",
  "Ctrl-Z or NUL padding": "padded",
} as const satisfies Record<string, Dialect>;

export type Departure = keyof typeof DEPARTURES;

/** Each kind of departure that a text has, with the place where it first has it. */
export type Departures = ReadonlyMap<Departure, string>;

export function dialectsOf(departures: Iterable<Departure>): Dialect[] {
  const shown = [...departures].map((departure) => DEPARTURES[departure]);
  return (Object.keys(DIALECTS) as Dialect[]).filter((dialect) => shown.includes(dialect));
}
