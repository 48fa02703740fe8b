import { toHex } from "../bytes/byte-sets.ts";
import { type Bytes, splitAtAnchor } from "../bytes/split-at-anchor.ts";

/** What the options share stands outside the alternatives. */
export function anchored(options: readonly Bytes[]): string | undefined {
  const split = splitAtAnchor(options, true);
  return split && group(split.before) + group([split.anchor]) + group(split.after);
}

export function group(options: readonly Bytes[]): string {
  const distinctHex = [...new Set(options.map(toHex))];
  // PRONOM has no sets, and no choice within a choice. There, a letter in either case is a range.
  return distinctHex.length > 1
    ? `(${distinctHex.join("|").replaceAll(" ", ":")})`
    : distinctHex.join("").replace(/\[(..) (..)\]/g, "($1|$2)");
}

/** DROID cannot search for a sequence that is all alternatives, ranges and gaps. */
export function withFixedBytes(notation: string): string | undefined {
  return /[0-9A-F]/.test(notation.replace(/\(.*?\)|\[.*?\]|\{.*?\}/g, "")) ? notation : undefined;
}
