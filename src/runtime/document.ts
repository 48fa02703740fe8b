import { isLegacy } from "../encodings/charset.ts";
import {
  type ByteSource,
  firstBytes,
  isLongerThan,
  sourceOf,
  withoutFirst,
} from "../encodings/chunks.ts";
import { detectUtf } from "../encodings/utf.ts";
import type { Parsed, Unparsed } from "./content.ts";
import { EncodedText } from "./decode/encoded-text.ts";
import { ContentError, findingFor } from "./findings.ts";
import { MIB } from "./limits.ts";
import { selectionFor } from "./match/selection.ts";
import { readContent, untilCut } from "./read-content.ts";
import { type ReadOptions, settingsOf } from "./settings.ts";
import { readerOf } from "./syntax/readers.ts";
import { unwrap } from "./unwrap/compressions.ts";
import type { Value } from "./value.ts";

export interface ParsedDocument extends Parsed {
  /** Decompressed and decoded, without a byte order mark. */
  readonly text: string;
  /** Every record of JSON Lines or of a sequence of documents; otherwise `value` alone. */
  readonly records: readonly Value[];
}

/** MiB of a document that may be held whole. `--max-size` can only raise it. */
export function maxSizeOf({ limits }: ReadOptions): number {
  return Math.max(128, limits?.maxSize ?? 0);
}

/**
 * Parses a whole file, after checking it as a stream, so that a film is never loaded. When it is in
 * none of the syntaxes, or past a limit, the result has no `syntax`.
 */
export function readDocument(
  file: Uint8Array | ByteSource,
  options: ReadOptions = {},
  name?: string,
): ParsedDocument | Unparsed {
  const settings = {
    ...settingsOf(options, selectionFor([])),
    name: options.ignoreNames ? undefined : name,
  };
  const content = readContent(sourceOf(file), settings);
  if (!content.syntax) return content;
  const { syntax, charset, compression, value } = content;
  try {
    const plain = untilCut(unwrap(sourceOf(file), compression, settings));
    const most = maxSizeOf(options);
    if (isLongerThan(most * MIB, plain)) throw new ContentError({ code: "long-document", most });
    const utf = detectUtf(firstBytes(plain, 4));
    const encoding = isLegacy(charset) ? charset : utf.encoding;
    // Only XML is read past bytes that are outside its encoding.
    const isOdd = content.dialect || !content.wellFormed;
    const tolerance = syntax === "xml" ? "any" : isOdd ? "cut" : "none";
    const text = new EncodedText(withoutFirst(utf.bomLength, plain), encoding, tolerance);
    const records = readerOf(syntax).readRecords?.(text, content, settings) ?? [value];
    return { ...content, text: text.whole, records, value: records[0] ?? null };
  } catch (error) {
    return { kind: "text", compression, findings: [findingFor(error)] };
  }
}
