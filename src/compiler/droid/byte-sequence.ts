import type { ByteTest, Range } from "../../encodings/byte-pattern.ts";
import type { ByteSequence, Fragment } from "../../signature/model.ts";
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
  const options = [...new Set(choice.map(toHex))];
  const isMixed = (bytes: Bytes) =>
    bytes.length > 1 && bytes.some((byte) => typeof byte !== "number");
  if (options.length > 1 && choice.some(isMixed)) options.push(tagFor(options, choice));
  return { minOffset: 0, maxOffset: 0, options };
}

/**
 * siegfried holds any two alternatives equal that mix bytes and ranges, and so can use one rule's
 * choice for another's. It does compare plain bytes, so each such choice gets one alternative more:
 * FF FF, which no JSON text has there, and a checksum of the rest.
 */
function tagFor(options: readonly string[], choice: readonly Bytes[]): string {
  const sum = checksum(options.join("|"));
  const tag = toHex([0xff, 0xff, sum & 0xff, (sum >> 8) & 0xff, (sum >> 16) & 0xff]);
  // A shorter alternative would make DROID try more offsets.
  return tag.padEnd(2 * Math.min(...choice.map((bytes) => bytes.length)), "F");
}

/** True for the alternative that `tagFor` adds, which means nothing to a reader. */
export function isTag(option: string): boolean {
  return /^FFFF[0-9A-F]{6}F*$/.test(option);
}

/** FNV-1a, 32 bits. */
export function checksum(text: string): number {
  let sum = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    sum = Math.imul(sum ^ text.charCodeAt(index), 0x01000193);
  return sum >>> 0;
}
