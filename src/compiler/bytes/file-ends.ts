// How a document starts and ends. Every rule has these tests, so each is at a fixed offset: to
// siegfried, a character anywhere in a window is a hit to be scored against every rule.
import type { Char } from "../../encodings/byte-pattern.ts";
import { unitWidth } from "../../encodings/utf.ts";
import type { ByteSequence } from "../../signature/model.ts";
import { BOM, choice, product, type Run, range, repeat, run, SPACE, upTo } from "../ir.ts";
import { byteSequence } from "./byte-sequence.ts";
import { ANY_BYTE, outline } from "./byte-sets.ts";
import { type Family, inEachOrder, widestUnit } from "./encode-sequence.ts";
import type { Bytes } from "./split-at-anchor.ts";
import type { TextSequence } from "./text-sequence.ts";
import type { Engine } from "./tuning.ts";

/** The white space allowed round a root that has no key to be known by. */
const MOST_OUTER_SPACE = 4096;
/** No document that a rule can match is shorter than this. */
const START_LENGTH = 5;
/** White space, or the NULs with which tapes and disk images pad a file. */
const PADDING = range("\0", " ");

/** The four white spaces themselves, where `SPACE` is the whole range from a tab to a space. */
const TRUE_SPACE = [0x09, 0x0a, 0x0d, 0x20];

/** The characters that a document may start with, and those that may come second. */
export interface Opening {
  readonly firsts: readonly string[];
  /** White space aside. Any, if absent. */
  readonly seconds?: readonly string[];
}

export function opening(start: Opening, family: Family, engine: Engine): ByteSequence[] {
  const firsts = choice(...start.firsts);
  const direct = start.seconds ? product(firsts, [...choice(...start.seconds), [SPACE]]) : firsts;
  const spaced = [
    ...product(upTo(SPACE, START_LENGTH - 1).slice(1), firsts),
    repeat(SPACE, START_LENGTH),
  ];
  const runs = [...direct, ...spaced, ...product(choice(BOM), [...firsts, ...spaced])];
  const starts = inEachOrder(runs, family);
  const width = widestUnit(family);
  if (engine === "siegfried") return [firstCharacters(starts, width)];
  if (width === 1) return [gate(starts, 2), firstCharacters(starts, width)];
  return [WIDE_TEXT, gate(starts, 4), firstTwoCharacters(start, family)];
}

/** Wide text has a zero or half a byte order mark in its first two bytes, as no other text has. */
const WIDE_TEXT = byteSequence({ reference: "BOFoffset", maxOffset: 1, anchor: [[0x00, 0xfe]] });

/** DROID tries every signature on every file, and its cheapest test is of small sets at offset 0. */
function gate(starts: readonly Bytes[], length: number): ByteSequence {
  const narrowed = starts.map((start) => start.map((byte) => (isSpace(byte) ? TRUE_SPACE : byte)));
  return byteSequence({ reference: "BOFoffset", anchor: outline(narrowed, length) });
}

function isSpace(byte: Bytes[number]): boolean {
  return typeof byte !== "number" && byte.from === 0x09 && byte.to === 0x20;
}

/** DROID misses at offset 0 when one left alternative ends with another, so all get one length. */
function firstCharacters(starts: readonly Bytes[], width: number): ByteSequence {
  const options = starts.map((start) => outline([start], START_LENGTH * width));
  return byteSequence({ reference: "BOFoffset", before: [{ options }], anchor: [ANY_BYTE] });
}

/**
 * A gate for several wide encodings lets in the many binary files that start with zeros. This turns
 * them away without alternatives, wherever a byte order mark puts it.
 */
function firstTwoCharacters({ firsts, seconds }: Opening, family: Family): ByteSequence {
  const orSpace = (chars: readonly string[]) => [...chars.map((char) => char.charCodeAt(0)), SPACE];
  const pairs = family.map((encoding) => [
    orSpace(firsts),
    ...Array<number>(unitWidth(encoding) - 1).fill(0),
    seconds ? orSpace([...seconds, ...firsts]) : ANY_BYTE,
  ]);
  const anchor = outline(pairs, unitWidth(family[0]) + 1);
  return byteSequence({ reference: "BOFoffset", maxOffset: 2 * widestUnit(family) - 1, anchor });
}

/** `lead` is a long run of white space, which the opener need not follow at once. */
export function farOpening(lead: Run, opener: string): TextSequence {
  const gap = MOST_OUTER_SPACE - lead.filter((char) => char !== BOM).length;
  return { reference: "BOFoffset", steps: [[lead], choice(opener)], gap };
}

/** A closer and up to `exact` characters of padding, or more of them. */
export function closing(closers: readonly Char[], exact: number): TextSequence {
  // A long run may not mix NULs and white space freely: a UTF-32 line end, read as UTF-16, would pass.
  const long = [run(repeat(SPACE, exact), PADDING), run(repeat(PADDING, exact - 1), "\0\0")];
  return { reference: "EOFoffset", steps: [[...exactEndings(closers, exact), ...long]] };
}

/** The same in two cases, so that the closer is needed before long white space too. */
export function surerClosings(closer: string, exact: number): TextSequence[] {
  const far = [choice(closer), [repeat(SPACE, exact + 1)]];
  return [
    { reference: "EOFoffset", steps: [exactEndings([closer], exact)] },
    { reference: "EOFoffset", steps: far, anchorStep: 1, gap: MOST_OUTER_SPACE - exact - 1 },
  ];
}

function exactEndings(closers: readonly Char[], exact: number): Run[] {
  return product(
    closers.map((closer) => [closer]),
    upTo(PADDING, exact),
  );
}
