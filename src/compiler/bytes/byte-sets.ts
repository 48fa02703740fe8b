// Both engines take a set in brackets for one byte. A set is quicker to test than alternatives, and
// each alternative is a line of XML.
import type { ByteTest, Range } from "../../encodings/byte-pattern.ts";

/** One byte, range or set for each position. No member of a set is negated. */
export type Pattern = readonly (ByteTest | readonly ByteTest[])[];

export const ANY_BYTE: Range = { from: 0x00, to: 0xff };

const HEX = Array.from({ length: 256 }, (_, byte) =>
  byte.toString(16).toUpperCase().padStart(2, "0"),
);

/** Bytes in PRONOM's notation. */
export function toHex(pattern: Pattern): string {
  let hex = "";
  for (const position of pattern) hex += positionToHex(position);
  return hex;
}

function positionToHex(position: Pattern[number]): string {
  if (typeof position === "number") return HEX[position] as string;
  if (!("from" in position)) return `[${position.map(boundsOf).join(" ")}]`;
  if (position.not) return `[!${boundsOf(position)}]`;
  return position.from === position.to ? boundsOf(position) : `[${boundsOf(position)}]`;
}

function boundsOf(test: ByteTest): string {
  if (typeof test === "number") return HEX[test] as string;
  if (test.endsOnly) return `${HEX[test.from]} ${HEX[test.to]}`;
  return test.from === test.to ? boundsOf(test.from) : `${HEX[test.from]}:${HEX[test.to]}`;
}

/** How many values the position may have. */
export function breadthOf(position: Pattern[number]): number {
  if (typeof position === "number") return 1;
  if (!("from" in position))
    return position.reduce<number>((sum, each) => sum + breadthOf(each), 0);
  const size = position.endsOnly ? 2 : position.to - position.from + 1;
  return position.not ? 256 - size : size;
}

function union(positions: Pattern): Pattern[number] {
  if (positions.includes(ANY_BYTE)) return ANY_BYTE;
  const members = [...new Map(positions.flat().map((test) => [boundsOf(test), test])).values()];
  return members.length === 1 ? (members[0] as ByteTest) : members;
}

/** One pattern that matches the start of all the options, and more: each position is on its own. */
export function outline(options: readonly Pattern[], length: number): Pattern {
  return Array.from({ length }, (_, at) => union(options.map((option) => option[at] ?? ANY_BYTE)));
}

/** The same choice in fewer options: two that differ in one position become one, with a set there. */
export function foldOptions(options: readonly Pattern[]): Pattern[] {
  const byLength = new Map<number, Pattern[]>();
  for (const option of options) {
    const alike = byLength.get(option.length) ?? [];
    byLength.set(option.length, alike);
    if (!alike.some((other, index) => foldInto(alike, index, other, option))) alike.push(option);
  }
  return [...byLength.values()].flat();
}

function foldInto(all: Pattern[], index: number, one: Pattern, other: Pattern): boolean {
  let differing = -1;
  for (let at = 0; at < one.length; at++) {
    if (one[at] === other[at]) continue;
    if (differing >= 0) return false;
    differing = at;
  }
  if (differing < 0) return true;
  const pair = [one[differing], other[differing]] as Pattern;
  if (pair.some((position) => typeof position === "object" && "not" in position)) return false;
  all[index] = one.with(differing, union(pair));
  return true;
}
