// How a document starts and ends. DROID tries every signature on every file, so what they cost is
// set by their first test, and the cheapest is one of two bytes at offset 0: the gate.
import { encodeChars } from "../../encodings/byte-pattern.ts";
import { unitWidth } from "../../encodings/utf.ts";
import type { ByteSequence } from "../../signature/model.ts";
import { choice, product, type Run, repeat, run, SPACE, upTo } from "../ir.ts";
import { ANY_BYTE, byteSequence } from "./byte-sequence.ts";
import { encodeSequence, type Family } from "./encode-sequence.ts";
import type { Bytes } from "./split-at-anchor.ts";
import type { TextSequence } from "./text-sequence.ts";

/** The white space allowed before and after the root: the one run that has a limit. */
export const MOST_OUTER_SPACE = 4096;
/** The shortest document with a key, {"":0}, holds this many bytes and one more. */
const UTF8_START = 5;
export const BOM = "\ufeff";

/** Two sets of bytes. DROID folds single-byte alternatives into the anchor beside them. */
export function gate(starts: readonly Bytes[]): ByteSequence {
  const column = (index: number) => {
    const tests = starts.map((bytes) => bytes[index] ?? ANY_BYTE);
    return tests.includes(ANY_BYTE) ? [[ANY_BYTE]] : tests.map((test) => [test]);
  };
  return byteSequence({
    reference: "BOFoffset",
    before: [column(0), column(1)],
    anchor: [ANY_BYTE],
  });
}

/** `second` is what the root's contents start with, if that is known. */
export function opening(
  opener: string,
  second: string | undefined,
  family: Family,
): ByteSequence[] {
  const direct = second ? [run(opener, second), run(opener, SPACE)] : [run(opener)];
  const spaced = [
    ...product(upTo(SPACE, UTF8_START).slice(1), choice(opener)),
    repeat(SPACE, UTF8_START),
  ];
  const runs = [...direct, ...spaced, run(BOM, opener), ...product(choice(BOM), spaced)];
  const starts = family.flatMap((encoding) => runs.map((start) => encodeChars(start, encoding)));
  const width = unitWidth(family[0]);
  return [
    gate(starts),
    width === 1 ? firstBytes(starts) : firstTwoCharacters(opener, second, width),
    ...encodeSequence(bracketNear("BOFoffset", opener), family),
  ];
}

/** DROID misses at offset 0 when one left alternative ends with another, so all get one length. */
function firstBytes(starts: readonly Bytes[]): ByteSequence {
  const padded = starts.map((start) =>
    [...start, ...Array(UTF8_START).fill(ANY_BYTE)].slice(0, UTF8_START),
  );
  return byteSequence({ reference: "BOFoffset", before: [padded], anchor: [ANY_BYTE] });
}

/**
 * A gate for both byte orders lets in the many binary files that start with zeros. This turns them
 * away at little cost, having only single-byte alternatives, wherever a byte order mark puts it.
 */
function firstTwoCharacters(
  opener: string,
  second: string | undefined,
  width: number,
): ByteSequence {
  const orSpace = (...chars: string[]) => [...chars.map((char) => [char.charCodeAt(0)]), [SPACE]];
  return byteSequence({
    reference: "BOFoffset",
    maxOffset: 2 * width - 1,
    before: [orSpace(opener)],
    anchor: Array(width - 1).fill(0),
    after: second ? [orSpace(second, opener)] : [],
  });
}

export function bracketNear(reference: "BOFoffset" | "EOFoffset", bracket: string): TextSequence {
  return { reference, within: { characters: MOST_OUTER_SPACE }, steps: [choice(bracket)] };
}

/** A closing bracket and up to `exact` characters of white space, or more and a bracket nearby. */
export function closing(closers: readonly string[], exact: number): TextSequence[] {
  const endings = [...product(choice(...closers), upTo(SPACE, exact)), repeat(SPACE, exact + 1)];
  const last: TextSequence = { reference: "EOFoffset", steps: [endings] };
  const [closer] = closers;
  return closer && closers.length === 1 ? [last, bracketNear("EOFoffset", closer)] : [last];
}

/** A bracket that ends one line and a bracket that starts the next: JSON would need a comma. */
export function recordBreak(): TextSequence {
  const spaces: Run[] = upTo(SPACE, 2);
  const steps = [
    product(choice("}", "]"), spaces),
    choice("\n"),
    product(spaces, choice("{", "[")),
  ];
  return { reference: "Variable", steps, anchorStep: 1 };
}
