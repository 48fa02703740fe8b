import type { ByteTest } from "../../encodings/byte-pattern.ts";

export type Bytes = readonly ByteTest[];

/** The bytes that all options share, and what each has before and after them. */
export interface Split {
  /** Empty when no option has anything there. */
  readonly before: readonly Bytes[];
  readonly anchor: Bytes;
  readonly after: readonly Bytes[];
}

/** How far into the options a shared stretch is looked for. */
const SEARCH_LENGTH = 160;
/** A stretch from the middle parts each option's start from its end, which only a long one repays. */
const LEAST_GAIN = 3;

/** An engine searches for fixed bytes, so `/schema/v` | `\/schema\/v` is found by `schema`. */
export function splitAtAnchor(
  options: readonly Bytes[],
  mayStartInside: boolean,
): Split | undefined {
  const [first = []] = options;
  if (options.length === 1) return { before: [], anchor: first, after: [] };
  let best = splitAt(
    options,
    options.map(() => 0),
  );
  if (!mayStartInside) return best;
  const texts = options.map(asText);
  const [firstText = ""] = texts;
  let needed = best ? weight(best.anchor) + LEAST_GAIN : 1;
  for (let start = 0, end = 1; end <= firstText.length; end++) {
    const isShared = () => texts.every((text) => text.includes(firstText.slice(start, end)));
    while (start < end && !isShared()) start++;
    if (weight(first.slice(start, end)) < needed) continue;
    const starts = texts.map((text) => text.indexOf(firstText.slice(start, end)));
    const split =
      splitAt(options, starts) ??
      splitAt(
        options,
        starts.map((at) => at + 1),
      );
    if (!split || weight(split.anchor) < needed) continue;
    best = split;
    needed = weight(split.anchor) + 1;
  }
  return best;
}

/** No fragment may be empty, so each side must hold something in all options or in none. */
function splitAt(options: readonly Bytes[], starts: readonly number[]): Split | undefined {
  if (starts.includes(0) && starts.some((start) => start > 0)) return undefined;
  const tails = options.map((option, index) => option.slice(starts[index]));
  const [first = []] = tails;
  let length = 0;
  while (length < first.length && tails.every((tail) => tail[length] === first[length])) length++;
  const ended = tails.filter((tail) => tail.length === length).length;
  if (ended > 0 && ended < tails.length) length--;
  const anchor = first.slice(0, Math.max(0, length));
  if (anchor.every((byte) => byte === 0)) return undefined;
  return {
    before: options.map((option, index) => option.slice(0, starts[index])).filter(isFilled),
    anchor,
    after: tails.map((tail) => tail.slice(length)).filter(isFilled),
  };
}

function isFilled(bytes: Bytes): boolean {
  return bytes.length > 0;
}

/** Zero bytes are everywhere in UTF-16 and UTF-32, so they narrow no search. */
export function weight(bytes: Bytes): number {
  return bytes.filter((byte) => (typeof byte === "number" ? byte !== 0 : byte.endsOnly)).length;
}

/** One character for each byte; a range, unless it is a letter, gets one that no other option has. */
function asText(bytes: Bytes, option: number): string {
  const codes = bytes
    .slice(0, SEARCH_LENGTH)
    .map((byte) =>
      typeof byte === "number" ? byte : byte.endsOnly ? 256 + byte.from : 512 + option,
    );
  return String.fromCharCode(...codes);
}
