// What reading a file gives.

import type { Charset } from "../encodings/charset.ts";
import { SYNTAX_FACTS, type Syntax } from "../language/syntaxes.ts";
import type { Finding } from "./findings.ts";
import { DIALECTS, type Dialect } from "./syntax/dialects.ts";
import { COMPRESSIONS, type Compression } from "./unwrap/compressions.ts";
import type { Value } from "./value.ts";

export type Content = Parsed | Unparsed;

/** Bytes in one of the syntaxes. */
export interface Parsed {
  readonly syntax: Syntax;
  readonly charset: Charset;
  readonly compression?: Compression;
  /** What markers see: the root, the first record of JSON Lines, or the first YAML document. */
  readonly value: Value;
  /** How the text departs from RFC 8259, if it does. */
  readonly dialect?: Dialect;
  /** False when the file is damaged, and `value` is what came before the damage. */
  readonly wellFormed: boolean;
  /** Other kinds of text look the same, as a lone number or a flat `key=value` line does. */
  readonly isWeak: boolean;
  /** JSON that could as well be the only record of JSON Lines. */
  readonly isOneLine?: boolean;
  /** Where PRONOM has another id for this version of the syntax. */
  readonly syntaxPuid?: string;
  readonly findings: readonly Finding[];
}

/** What a parser finds in text. */
export type Found = Omit<Parsed, "charset" | "compression">;

/** Any other bytes. They get a finding if they are broken JSON, damaged, or past a limit. */
export interface Unparsed {
  readonly syntax?: undefined;
  readonly charset?: undefined;
  readonly dialect?: undefined;
  readonly wellFormed?: undefined;
  readonly compression?: Compression;
  readonly kind: "empty" | "text" | "binary";
  readonly findings: readonly Finding[];
  /** What each parser that read the text had against it. */
  readonly faults?: Readonly<Partial<Record<Syntax, string>>>;
}

const UNPARSED_TYPES: Readonly<Record<Unparsed["kind"], string>> = {
  empty: "inode/x-empty",
  text: "text/plain",
  binary: "application/octet-stream",
};

export function mediaTypeOf(content: Content): string {
  const packing = content.compression && COMPRESSIONS[content.compression].subtype;
  if (!content.syntax) return packing ? `application/${packing}` : UNPARSED_TYPES[content.kind];
  const own =
    content.dialect && content.syntax !== "jsonl" ? DIALECTS[content.dialect].mediaType : undefined;
  return `${own ?? SYNTAX_FACTS[content.syntax].mediaType}${packing ? `+${packing}` : ""}`;
}
