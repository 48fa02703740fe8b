// Bytes cannot count brackets, but indentation shows depth. A file that starts `{⏎␣␣"` has its
// top-level keys after `⏎␣␣`, and no others.

import { encodeChars } from "../../../../encodings/byte-pattern.ts";
import type { ByteSequence } from "../../../../signature/model.ts";
import { byteSequence } from "../../../bytes/byte-sequence.ts";
import { outline, type Pattern } from "../../../bytes/byte-sets.ts";
import type { Bytes } from "../../../bytes/split-at-anchor.ts";
import { BOM, type Choice, choice, product, SPACE, upTo } from "../../../ir.ts";
import { BRACKETS, type Root } from "../tokens.ts";

/** Indents share a signature where no depth of one looks like the top level of another. */
export const INDENT_GROUPS: readonly (readonly string[])[] = [["  "], ["    ", "   ", "\t"], [" "]];

const NEWLINE = choice("\n", "\r\n");

/** What stands before an outer key. Hand edits leave uneven indents, so all short of two levels do. */
export function outerKeyIndent(root: Root, indents: readonly string[]): Choice {
  if (root === "list") return choice(...indents.map((indent) => `\n${indent}${indent}`));
  const narrowest = Math.min(
    ...indents.filter((indent) => indent !== "\t").map(({ length }) => length),
  );
  return product(choice("\n"), [...upTo(" ", 2 * narrowest - 1), ["\t"]]);
}

function indentedStarts(root: Root, indents: readonly string[]): number[][] {
  const first = root === "map" ? choice('"') : choice("{\n", "{\r");
  const runs = product(
    choice("", BOM),
    choice(BRACKETS[root][0]),
    NEWLINE,
    choice(...indents),
    first,
  );
  return runs.map((start) => encodeChars(start, "UTF-8") as number[]);
}

/** Right fragments may differ in length, as left ones at offset 0 may not. */
function afterFirstByte(anchor: Pattern, options: readonly Bytes[]): ByteSequence {
  return byteSequence({ reference: "BOFoffset", anchor, after: [{ options }] });
}

export function indentedOpening(root: Root, indents: readonly string[]): ByteSequence {
  const starts = indentedStarts(root, indents);
  return afterFirstByte(
    outline(starts, 1),
    starts.map((start) => start.slice(1)),
  );
}

/** Matches every start but the indented ones, which have signatures of their own. */
export function otherOpening(root: Root): ByteSequence {
  const starts = indentedStarts(root, INDENT_GROUPS.flat());
  const rests = starts.map((start) => start.slice(1));
  return afterFirstByte(outline([...starts, [SPACE]], 1), departures([], rests));
}

/** JSON's white space, and the range in which its values start. */
const POSSIBLE: readonly (readonly [number, number])[] = [
  [0x09, 0x09],
  [0x0a, 0x0a],
  [0x0d, 0x0d],
  [0x20, 0x20],
  [0x22, 0x22],
  [0x2d, 0x5d],
  [0x66, 0x74],
  [0x7b, 0x7b],
  [0x7d, 0x7d],
];
const BOM_SECOND_BYTE = 0xbb;

/** Each way of leaving all the `starts`: some of one's bytes, then a byte that none has next. */
function departures(prefix: readonly number[], starts: readonly (readonly number[])[]): Bytes[] {
  const nextBytes = new Set(starts.map((start) => start[prefix.length]));
  if (nextBytes.has(undefined)) return [];
  const ranges: { from: number; to: number }[] = [];
  let isAdjacent = false;
  for (const [from, to] of POSSIBLE) {
    const last = ranges.at(-1);
    const isTaken = [...nextBytes].some((byte) => byte === from && from === to);
    if (!isTaken && isAdjacent && last) last.to = to;
    else if (!isTaken) ranges.push({ from, to });
    isAdjacent = !isTaken;
  }
  const [only] = nextBytes;
  const others =
    nextBytes.size === 1 && only !== undefined
      ? [{ from: only, to: only, not: true as const }]
      : ranges;
  const here = prefix.at(-1) === BOM_SECOND_BYTE ? [] : others.map((other) => [...prefix, other]);
  const deeper = [...nextBytes].flatMap((byte) =>
    departures(
      [...prefix, byte ?? 0],
      starts.filter((start) => start[prefix.length] === byte),
    ),
  );
  return [...here, ...deeper];
}
