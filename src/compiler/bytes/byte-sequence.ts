import type { ByteTest, Range } from "../../encodings/byte-pattern.ts";
import type { ByteSequence, Fragment } from "../../signature/model.ts";
import { tagsFor } from "./siegfried-limits.ts";
import type { Bytes } from "./split-at-anchor.ts";

export const ANY_BYTE: Range = { from: 0x00, to: 0xff };

export interface SequenceParts {
  readonly reference: ByteSequence["reference"];
  readonly maxOffset?: number;
  /** Choices, in the order of the file. */
  readonly before?: readonly (readonly Bytes[])[];
  readonly anchor: Bytes;
  readonly after?: readonly (readonly Bytes[])[];
}

const HEX = Array.from({ length: 256 }, (_, byte) =>
  byte.toString(16).toUpperCase().padStart(2, "0"),
);

/** Bytes in PRONOM's notation. */
export function toHex(bytes: Bytes): string {
  let hex = "";
  for (const byte of bytes) hex += testToHex(byte);
  return hex;
}

function testToHex(test: ByteTest): string | undefined {
  if (typeof test === "number") return HEX[test];
  const bounds = test.from === test.to ? HEX[test.from] : `${HEX[test.from]}:${HEX[test.to]}`;
  return test.from === test.to && !test.not ? bounds : `[${test.not ? "!" : ""}${bounds}]`;
}

export function byteSequence(parts: SequenceParts): ByteSequence {
  const { reference, before = [], anchor, after = [] } = parts;
  // siegfried pins a Variable sequence that has a maximum, and an anchored one that has none.
  const maxOffset = reference === "Variable" ? undefined : (parts.maxOffset ?? 0);
  const [left, right] = [before.toReversed().map(fragment), after.map(fragment)];
  return {
    reference,
    subSequences: [{ minOffset: 0, maxOffset, anchor: toHex(anchor), left, right }],
  };
}

function fragment(choice: readonly Bytes[]): Fragment {
  const distinct = new Map(choice.map((bytes) => [toHex(bytes), bytes]));
  const options = [...distinct.keys()];
  const tags = tagsFor([...distinct.values()], checksum(options.join("|")));
  return { minOffset: 0, maxOffset: 0, options: [...options, ...tags.map(toHex)] };
}

/** True for an alternative that is there for siegfried's sake, and means nothing to a reader. */
export function isTag(option: string): boolean {
  return /^FFFF[0-9A-F]{6}F*(\[00:FF\])?$/.test(option);
}

/** FNV-1a, 32 bits. */
export function checksum(text: string): number {
  let sum = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    sum = Math.imul(sum ^ text.charCodeAt(index), 0x01000193);
  return sum >>> 0;
}
