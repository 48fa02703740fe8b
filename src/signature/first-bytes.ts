import type { Signature } from "./model.ts";
import { ANY_BYTE, type ByteSet, parseBytes, unionOf } from "./notation.ts";

/** What a file must start with, as far as the first sequence pinned to offset 0 tells. */
export function firstBytesOf({ sequences }: Signature): ByteSet {
  for (const { reference, indirect, subSequences } of sequences) {
    const [part] = subSequences;
    if (reference !== "BOFoffset" || indirect || !part || part.minOffset || part.maxOffset)
      continue;
    const starts = part.left.at(-1)?.options ?? [part.anchor];
    return unionOf(starts.flatMap((start) => parseBytes(start).slice(0, 1)));
  }
  return ANY_BYTE;
}
