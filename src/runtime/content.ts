import type { Charset } from "../encodings/charset.ts";
import { SYNTAXES, type Syntax } from "../language/rule.ts";
import type { Libraries } from "./libraries.ts";
import { DEFAULT_LIMITS, type Limits } from "./limits.ts";
import type { Selection } from "./match/selection.ts";
import type { Value } from "./value.ts";

export type Compression = "gzip" | "bzip2";

/** Bytes in one of the four syntaxes. */
export interface Parsed {
  readonly syntax: Syntax;
  readonly charset: Charset;
  readonly compression?: Compression;
  /** What markers see: the root, the first record of JSON Lines, or the first YAML document. */
  readonly value: Value;
  readonly warnings: readonly string[];
}

/** What a parser finds in text. */
export type Found = Pick<Parsed, "syntax" | "value" | "warnings">;

/** Any other bytes. They get a warning if they are broken JSON, damaged, or past a limit. */
export interface Unparsed {
  readonly syntax?: undefined;
  readonly charset?: undefined;
  readonly compression?: Compression;
  readonly kind: "empty" | "text" | "binary";
  readonly warnings: readonly string[];
  /** What each parser that read the text had against it. */
  readonly faults?: Readonly<Partial<Record<Syntax, string>>>;
}

export type Content = Parsed | Unparsed;

export interface ReadOptions {
  /** The parsers to try; the default is all four. Without `jsonl`, nothing is decompressed. */
  readonly syntaxes?: readonly Syntax[];
  readonly limits?: Partial<Limits>;
}

export interface ReadSettings {
  readonly syntaxes: readonly Syntax[];
  readonly limits: Limits;
  readonly libraries: Libraries;
  readonly selection: Selection;
}

export function settingsOf(
  { syntaxes = SYNTAXES, limits }: ReadOptions,
  libraries: Libraries,
  selection: Selection,
): ReadSettings {
  return { syntaxes, limits: { ...DEFAULT_LIMITS, ...limits }, libraries, selection };
}

/** The media type of each is `application/` and this. */
export const COMPRESSION_SUBTYPES: Readonly<Record<Compression, string>> = {
  gzip: "gzip",
  bzip2: "x-bzip2",
};

const UNPARSED_TYPES: Readonly<Record<Unparsed["kind"], string>> = {
  empty: "inode/x-empty",
  text: "text/plain",
  binary: "application/octet-stream",
};

export function mediaTypeOf(content: Content): string {
  const packing = content.compression && COMPRESSION_SUBTYPES[content.compression];
  if (content.syntax) return `application/${content.syntax}${packing ? `+${packing}` : ""}`;
  return packing ? `application/${packing}` : UNPARSED_TYPES[content.kind];
}
