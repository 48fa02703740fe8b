// The way that a file takes: unwrap, decode, parse. `identifier.ts` then matches what was found.
import type { Charset } from "../encodings/charset.ts";
import type { ByteSource } from "../encodings/chunks.ts";
import type { Syntax } from "../language/rule.ts";
import { decode } from "./decode/decode.ts";
import { ContentError, warningFor } from "./limits.ts";
import type { ReadSettings } from "./settings.ts";
import { DIALECT_TYPES, type Dialect } from "./syntax/json/dialects.ts";
import { parse } from "./syntax/syntaxes.ts";
import { COMPRESSIONS, type Compression, compressionOf, unwrap } from "./unwrap/compressions.ts";
import { CutShort } from "./unwrap/input.ts";
import { isScalar, type Value } from "./value.ts";

/** It throws only what the source itself throws. */
export function readContent(source: ByteSource, settings: ReadSettings): Content {
  const compression = compressionOf(source);
  if (compression && !settings.syntaxes.includes("jsonl")) {
    return { kind: "binary", compression, warnings: [] };
  }
  const read = (plain: ByteSource) =>
    decode(plain, (body, encoding) => parse(body, encoding, settings));
  const unpacked = () => unwrap(source, compression, settings);
  try {
    const content = read(unpacked());
    return compression ? { ...content, compression } : content;
  } catch (error) {
    const warning = warningFor(error);
    const isCut = compression && error instanceof CutShort && !settings.strict;
    const part = isCut ? readablePart(() => read(untilCut(unpacked()))) : undefined;
    if (part)
      return { ...part, compression, wellFormed: false, warnings: [warning, ...part.warnings] };
    return { kind: compression ? "binary" : "text", compression, warnings: [warning] };
  }
}

/** Only JSON shows where its values end, so only it can be trusted up to a cut. */
function readablePart(read: () => Content): Parsed | undefined {
  try {
    const part = read();
    return (part.syntax === "json" || part.syntax === "jsonl") && !isScalar(part.value)
      ? part
      : undefined;
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

/** Decompressed bytes that simply end where the compressed data is cut short. */
export function untilCut(source: ByteSource): ByteSource {
  return function* () {
    try {
      yield* source();
    } catch (error) {
      if (!(error instanceof CutShort)) throw error;
    }
  };
}

export type Content = Parsed | Unparsed;

/** Bytes in one of the four syntaxes. */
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
  readonly warnings: readonly string[];
}

/** What a parser finds in text. */
export type Found = Omit<Parsed, "charset" | "compression">;

/** Any other bytes. They get a warning if they are broken JSON, damaged, or past a limit. */
export interface Unparsed {
  readonly syntax?: undefined;
  readonly charset?: undefined;
  readonly dialect?: undefined;
  readonly wellFormed?: undefined;
  readonly compression?: Compression;
  readonly kind: "empty" | "text" | "binary";
  readonly warnings: readonly string[];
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
    content.syntax === "json" && content.dialect ? DIALECT_TYPES[content.dialect] : undefined;
  return `${own ?? `application/${content.syntax}`}${packing ? `+${packing}` : ""}`;
}
