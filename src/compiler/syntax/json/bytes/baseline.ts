// Plain JSON has no keys to look for, so its first and last characters must do all the work. RTF
// starts with `{`; TOML, INI and logs with `[`. Each is turned away by what comes next.

import type { Char } from "../../../../encodings/byte-pattern.ts";
import { UTF_ENCODINGS, type UtfEncoding, unitWidth } from "../../../../encodings/utf.ts";
import type { ByteSequence } from "../../../../signature/model.ts";
import { encodeSequence } from "../../../bytes/encode-sequence.ts";
import { closing, farOpening, surerClosings } from "../../../bytes/file-ends.ts";
import type { TextSequence } from "../../../bytes/text-sequence.ts";
import type { Tuning } from "../../../bytes/tuning.ts";
import {
  BOM,
  type Choice,
  choice,
  product,
  type Run,
  range,
  repeat,
  run,
  SPACE,
  upTo,
} from "../../../ir.ts";
import { BRACKETS, NUMBER_START, type Root } from "../tokens.ts";
import { recordBreak } from "./record-break.ts";

/** What follows the opening bracket, and how the file must then end. */
interface Shape {
  readonly steps: readonly Choice[];
  readonly ending?: readonly TextSequence[];
}

/** A first element that is followed to its end, unless it is long or has an escape or an exponent. */
interface Scalar {
  readonly first: Run;
  readonly rests: readonly Run[];
  readonly openEnded: Choice;
}

const MORE_NUMBER = range(".", "9");
const NOT_QUOTE: Char = { ...range('"', '"'), not: true };
/** The characters of a first string or number that are followed to its end. */
const SCALAR_LENGTH = 12;
const LIST_END = [run("]"), run(SPACE, "]")];
/** The longest run after a list of one element that is followed to the end of the file. */
const AFTER_LONE_ELEMENT = 3;
const LIST_GOES_ON = [
  run(","),
  run(SPACE, ","),
  run(SPACE, SPACE),
  ...product(LIST_END, [repeat(SPACE, AFTER_LONE_ELEMENT + 1)]),
];
const KEYWORDS = product(choice("true", "false", "null"), [run(range("\t", ",")), run("]")]);

/** Look-alikes are nearly all UTF-8, and a wide run costs two or four times the space. */
const exactSpace = (encoding: UtfEncoding) => (encoding === "UTF-8" ? 12 : 5);
const exactTrailingSpace = (encoding: UtfEncoding) => (encoding === "UTF-8" ? 24 : 5);

export function plainJsonSignatures(
  root: Root,
  encoding: UtfEncoding,
  tuning: Tuning,
): ByteSequence[][] {
  const [opener, closer] = BRACKETS[root];
  const exact = exactSpace(encoding);
  const end = [closing([closer], exactTrailingSpace(encoding))];
  const shapes = root === "map" ? [mapShape(SPACE, exact)] : listShapes(SPACE, exact, encoding);
  const close = shapes.flatMap(({ steps, ending = end }) =>
    startsOf(opener, steps, exact).map((start) => [start, ...ending]),
  );
  const farEnds = surerClosings(closer, exactTrailingSpace(encoding));
  const far = [run(), run(BOM)].flatMap((lead) => {
    const start = farOpening(run(lead, repeat(SPACE, exact + 1)), opener);
    return farEnds.map((farEnd) => [start, farEnd]);
  });
  return encodeAll([...close, ...far], encoding, tuning);
}

/** A first line that starts as JSON does, then a break between records. */
export function plainJsonLinesSignatures(encoding: UtfEncoding, tuning: Tuning): ByteSequence[][] {
  const lists = listShapes(" ", 2, encoding).filter(({ ending }) => !ending);
  const starts = [
    ...startsOf("{", mapShape(" ", 2).steps, 2),
    ...lists.flatMap(({ steps }) => startsOf("[", steps, 2)),
    ...scalarsIn(encoding).flatMap(({ first, rests }) =>
      startsOf("[", [[first], product(rests, choice("]\n", "]\r\n")), choice("[", "{")], 2),
    ),
  ];
  const end = closing(["}", "]"], exactSpace(encoding));
  // In the form that serves both byte orders, so that siegfried keeps one copy.
  const [twin = encoding, ...other] = UTF_ENCODINGS.filter(
    (each) => unitWidth(each) === unitWidth(encoding),
  );
  const records = encodeSequence(recordBreak(tuning), [twin, ...other], tuning.engine);
  const ends = encodeAll(
    starts.map((start) => [start, end]),
    encoding,
    tuning,
  );
  return ends.map((sequences) => [...sequences, ...records]);
}

function encodeAll(
  signatures: readonly TextSequence[][],
  encoding: UtfEncoding,
  tuning: Tuning,
): ByteSequence[][] {
  const distinct = [...new Set(signatures.flat())];
  const encoded = new Map(
    distinct.map((each) => [each, encodeSequence(each, [encoding], tuning.engine)]),
  );
  return signatures.map((sequences) => sequences.flatMap((each) => encoded.get(each) ?? []));
}

/** The bracket first; or after white space; or after a byte order mark. Each anchors at offset 0. */
function startsOf(opener: string, steps: readonly Choice[], exact: number): TextSequence[] {
  const spaced = (most: number) => product(upTo(SPACE, most), choice(opener));
  const leads = [[choice(opener)], [[run(SPACE)], spaced(exact - 1)], [choice(BOM), spaced(exact)]];
  return leads.map((lead) => ({ reference: "BOFoffset", steps: [...lead, ...steps] }));
}

function afterSpace(space: Char, exact: number, next: readonly Run[]): Run[] {
  return [...product(upTo(space, exact), next), repeat(space, exact + 1)];
}

function mapShape(space: Char, exact: number): Shape {
  return { steps: [afterSpace(space, exact, choice('"', "}"))] };
}

function listShapes(space: Char, exact: number, encoding: UtfEncoding): Shape[] {
  const scalars = scalarsIn(encoding).flatMap((scalar): Shape[] => {
    const start = product(upTo(space, exact), [scalar.first]);
    return [
      { steps: [start, [...product(scalar.rests, LIST_GOES_ON), ...scalar.openEnded]] },
      { steps: [start, product(scalar.rests, LIST_END)], ending: loneElementEnding(scalar) },
    ];
  });
  return [{ steps: [otherFirstElements(space, exact, encoding)] }, ...scalars];
}

/** `[1] text` is a log. As JSON `[1]` would be the whole file, so the file must end as it starts. */
function loneElementEnding({ first, rests }: Scalar): TextSequence[] {
  const opener = [run("["), run("[", SPACE), run(SPACE, SPACE)];
  const steps = [opener, product([first], rests, upTo(SPACE, 1)), choice("]")];
  const within = { characters: AFTER_LONE_ELEMENT };
  return [
    closing(["]"], AFTER_LONE_ELEMENT),
    { reference: "EOFoffset", within, steps, anchorStep: 2 },
  ];
}

function otherFirstElements(space: Char, exact: number, encoding: UtfEncoding): Choice {
  const strings = encoding === "UTF-8" ? [] : choice('"');
  const values = [...choice("[", "]", "{", "true", "false", "null"), ...strings];
  // After `[[` a Poetry lock has a letter.
  const nested = afterSpace(space, 1, [...values, run('"'), run(NUMBER_START)]);
  const atOnce = [
    ...product(choice("["), nested),
    ...product(choice("{"), [run('"'), run("}"), run(space)]),
    ...KEYWORDS,
    ...strings,
    run("]"),
  ];
  return [
    ...product(upTo(space, 1), atOnce),
    ...product([repeat(space, 2)], afterSpace(space, exact - 2, values)),
  ];
}

/** Numbers; and strings in UTF-8, where any byte but a quote is within one. */
function scalarsIn(encoding: UtfEncoding): Scalar[] {
  const scalar = (first: Run, middle: Char, last: Run, openEnded: Choice): Scalar => {
    const bodies = upTo(middle, SCALAR_LENGTH);
    return {
      first,
      rests: product(bodies, [last]),
      openEnded: [...product(bodies, openEnded), repeat(middle, SCALAR_LENGTH + 1)],
    };
  };
  const number = scalar(run(NUMBER_START), MORE_NUMBER, [], choice("e", "E"));
  const string = scalar(run('"'), NOT_QUOTE, run('"'), choice("\\"));
  return encoding === "UTF-8" ? [number, string] : [number];
}
