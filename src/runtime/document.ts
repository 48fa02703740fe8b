import { decodeText } from "../encodings/charset.ts";
import { firstBytes, sourceOf, withoutFirst } from "../encodings/chunks.ts";
import { detectUtf } from "../encodings/utf.ts";
import { type Parsed, type ReadOptions, settingsOf, type Unparsed } from "./content.ts";
import { LOADED_LIBRARIES } from "./loaded-libraries.ts";
import { parseJson } from "./parse-json.ts";
import { readContent } from "./read-content.ts";
import { EVERYTHING } from "./selection.ts";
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
  const source = sourceOf(bytes);
  const content = readContent(source, settingsOf(options, LOADED_LIBRARIES, EVERYTHING));
  if (!content.syntax) return content;
  const { encoding, bomLength } = detectUtf(firstBytes(source, 4));
  const text = decodeText(withoutFirst(bomLength, source), encoding);
  const lines = () => text.split(/[\r\n]/).filter((line) => line.trim() !== "");
  const records = content.syntax === "jsonl" ? lines().map(parseJson) : [content.value];
  return { ...content, text, records };
}
