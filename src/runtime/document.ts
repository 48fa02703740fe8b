import { asUtf8, decodeText, isLegacy } from "../encodings/charset.ts";
import {
  type ByteSource,
  firstBytes,
  isLongerThan,
  sourceOf,
  withoutFirst,
} from "../encodings/chunks.ts";
import { detectUtf } from "../encodings/utf.ts";
import { type Parsed, readContent, type Unparsed, untilCut } from "./content.ts";
import { MIB, pastLimit, warningFor } from "./limits.ts";
import { selectionFor } from "./match/selection.ts";
import { type ReadOptions, refuseIfDense, settingsOf } from "./settings.ts";
import { readDialectRecords } from "./syntax/json/read-dialect.ts";
import { JSON_COSTS, readRecords } from "./syntax/json/read-json.ts";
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
    if (isLongerThan(most * MIB, plain)) throw pastLimit("maxSize", `a document over ${most} MiB`);
    const utf = detectUtf(firstBytes(plain, 4));
    const encoding = isLegacy(charset) ? charset : utf.encoding;
    const body = withoutFirst(utf.bomLength, plain);
    const isLenient = content.dialect !== undefined || !content.wellFormed;
    const text = decodeText(body, encoding, isLenient);
    if (syntax !== "json" && syntax !== "jsonl") return { ...content, text, records: [value] };
    refuseIfDense(text, JSON_COSTS, settings);
    const records = isLenient
      ? readDialectRecords(asUtf8(body, encoding, true), settings)
      : readRecords(asUtf8(body, encoding), settings.limits);
    return { ...content, text, records, value: records[0] ?? null };
  } catch (error) {
    return { kind: "text", compression, warnings: [warningFor(error)] };
  }
}
