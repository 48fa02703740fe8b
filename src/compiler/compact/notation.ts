import { toHex } from "../bytes/byte-sets.ts";
import { type Bytes, splitAtAnchor } from "../bytes/split-at-anchor.ts";

/** What the options share stands outside the alternatives. */
export function anchored(options: readonly Bytes[]): string | undefined {
  const split = splitAtAnchor(options, true);
  return split && group(split.before) + toHex(split.anchor) + group(split.after);
}

export function group(options: readonly Bytes[]): string {
  const distinctHex = [...new Set(options.map(toHex))];
  return distinctHex.length > 1 ? `(${distinctHex.join("|")})` : distinctHex.join("");
}

/** DROID cannot search for a sequence that is all alternatives, ranges and gaps. */
export function withFixedBytes(notation: string): string | undefined {
  return /[0-9A-F]/.test(notation.replace(/\(.*?\)|\[.*?\]|\{.*?\}/g, "")) ? notation : undefined;
}
