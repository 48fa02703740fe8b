import { asUtf8, decodeText } from "../encodings/charset.ts";
import { firstBytes, sourceOf, withoutFirst } from "../encodings/chunks.ts";
import { detectUtf } from "../encodings/utf.ts";
import { type Parsed, type ReadOptions, settingsOf, type Unparsed } from "./content.ts";
import { LOADED_LIBRARIES } from "./loaded-libraries.ts";
import { EVERYTHING } from "./match/selection.ts";
import { readContent } from "./read-content.ts";
import { END } from "./syntax/json/lexer.ts";
import { JsonReader } from "./syntax/json/reader.ts";
import { decompressed } from "./unwrap/decompress.ts";
import type { Value } from "./value.ts";

export interface ParsedDocument extends Parsed {
  /** Decompressed and decoded, without a byte order mark. */
  readonly text: string;
  /** Every record of JSON Lines; for the other syntaxes, `value` alone. */
  readonly records: readonly Value[];
}

/** Parses a whole file. When it is in none of the syntaxes, the result has no `syntax`. */
export function readDocument(
  bytes: Uint8Array,
  options: ReadOptions = {},
): ParsedDocument | Unparsed {
  const settings = settingsOf(options, LOADED_LIBRARIES, EVERYTHING);
  const content = readContent(sourceOf(bytes), settings);
  if (!content.syntax) return content;
  const { syntax, charset, compression, value } = content;
  const source = compression
    ? decompressed(sourceOf(bytes), compression, settings)
    : sourceOf(bytes);
  const utf = detectUtf(firstBytes(source, 4));
  const encoding = charset === "SHIFT-JIS" || charset === "BIG5" ? charset : utf.encoding;
  const body = withoutFirst(utf.bomLength, source);
  const text = decodeText(body, encoding);
  if (syntax !== "jsonl") return { ...content, text, records: [value] };
  const reader = new JsonReader(asUtf8(body, encoding)(), settings.limits);
  const records: Value[] = [];
  while (reader.peekToken() !== END) records.push(reader.readValue(EVERYTHING));
  return { ...content, text, records };
}
