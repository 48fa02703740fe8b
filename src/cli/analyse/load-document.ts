import { type ByteSource, isLongerThan, joinChunks } from "../../encodings/chunks.ts";
import { type ReadOptions, settingsOf } from "../../runtime/content.ts";
import { type ParsedDocument, readDocument } from "../../runtime/document.ts";
import { MIB, pastLimit } from "../../runtime/limits.ts";
import { LOADED_LIBRARIES } from "../../runtime/loaded-libraries.ts";
import { Evaluator } from "../../runtime/match/evaluator.ts";
import { selectionFor } from "../../runtime/match/selection.ts";
import { readContent } from "../../runtime/read-content.ts";
import { compressionOf, decompressed } from "../../runtime/unwrap/decompress.ts";

/** MiB of a document that may be held whole. `--max-size` can only raise it. */
export function maxSizeOf({ limits }: ReadOptions): number {
  return Math.max(128, limits?.maxSize ?? 0);
}

const NOTHING = selectionFor([], new Evaluator(LOADED_LIBRARIES));

export interface Loaded {
  /** Absent when the bytes are no document, or too large a one. */
  readonly document?: ParsedDocument;
  readonly warnings: readonly string[];
}

/** Parses a whole document. A large file is first checked as a stream, so a film is never loaded. */
export function loadDocument(source: ByteSource, options: ReadOptions): Loaded {
  const settings = settingsOf(options, LOADED_LIBRARIES, NOTHING);
  const maxSize = maxSizeOf(options);
  const compression = compressionOf(source);
  if (compression || isLongerThan(MIB, source)) {
    const { syntax, warnings } = readContent(source, settings);
    if (!syntax) return { warnings };
    const plain = compression ? decompressed(source, compression, settings) : source;
    if (isLongerThan(maxSize * MIB, plain)) {
      return { warnings: [pastLimit("maxSize", `a document over ${maxSize} MiB`).message] };
    }
  }
  const bytes = joinChunks(Array.from(source(), (chunk) => new Uint8Array(chunk)));
  const content = readDocument(bytes, { ...options, limits: { ...options.limits, maxSize } });
  return { document: content.syntax && content, warnings: content.warnings };
}
