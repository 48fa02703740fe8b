import { type ByteSequence, DROID_WINDOW, type IndirectOffset } from "../../signature/model.ts";
import type { ByteReader } from "./byte-reader.ts";
import { BACKWARD, FORWARD } from "./run.ts";
import { type Span, SubSequenceMatcher } from "./sub-sequence.ts";
import { widenAnchor } from "./widen-anchor.ts";

export interface ScanOptions {
  /** How far from each end of a file to search: 65,536 unless given, and no limit for -1. */
  readonly maxBytes?: number;
}

/** Gives the bytes that each subsequence matched, in file order, or undefined for no match. */
export type SequenceMatcher = (file: ByteReader) => Span[] | undefined;

/** Each subsequence takes its first match after the one before, and is not tried again. */
export function compileSequence(
  { reference, subSequences, indirect, expression }: ByteSequence,
  { maxBytes = DROID_WINDOW }: ScanOptions,
): SequenceMatcher {
  const fromEnd = reference === "EOFoffset";
  const matchers = (fromEnd ? subSequences.toReversed() : subSequences).map(
    (part, index) =>
      new SubSequenceMatcher(
        expression === undefined ? widenAnchor(part, fromEnd) : part,
        fromEnd ? BACKWARD : FORWARD,
        index === 0 && reference !== "Variable",
      ),
  );
  const anchorLimit = maxBytes > 0 ? maxBytes + 1 : Infinity;
  return (file) => {
    let depth = indirect ? readOffset(file, indirect) : 0;
    let spans: Span[] | undefined;
    for (const matcher of matchers) {
      const span = matcher.find(file, depth, anchorLimit);
      if (!span) return undefined;
      depth = span.end;
      spans ??= [];
      spans.push(fromEnd ? { start: file.size - span.end, end: file.size - span.start } : span);
    }
    return fromEnd ? spans?.reverse() : spans;
  };
}

/** An offset that cannot be read points at the end of the file, where nothing matches. */
function readOffset(file: ByteReader, indirect: IndirectOffset): number {
  const { from, location, length, littleEndian } = indirect;
  const start = from === "BOF" ? location : file.size - 1 - location;
  if (start < 0 || start + length > file.size) return file.size;
  let offset = 0;
  for (let index = 0; index < length; index++) {
    offset = offset * 256 + file.at(start + (littleEndian ? length - 1 - index : index));
  }
  return Math.min(offset, file.size);
}
