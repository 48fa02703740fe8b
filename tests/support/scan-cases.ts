// Cases for both our scanner and real DROID: markup, file content, whether it matches, maxBytes.
import { hex, shortForm } from "./signature-files.ts";

const bof = (expression) => shortForm("BOFoffset", expression);
const eof = (expression) => shortForm("EOFoffset", expression);
const anywhere = (expression) => shortForm("Variable", expression);

const long = (attributes, ...parts) =>
  `<ByteSequence ${attributes}>${parts.join("")}</ByteSequence>`;
const part = (attributes, anchor, ...fragments) =>
  `<SubSequence ${attributes}><Sequence>${anchor}</Sequence>${fragments.join("")}</SubSequence>`;
const right = (min, max, bytes) =>
  `<RightFragment Position="1" MinOffset="${min}" MaxOffset="${max}">${bytes}</RightFragment>`;
const after = (count, text) => ".".repeat(count) + text;
const BOF = 'Reference="BOFoffset"';
const indirect = (end) =>
  `Reference="Indirect${end}offset" IndirectOffsetLocation="1" IndirectOffsetLength="2"`;

/** Each row is a name, the markup, files that match, files that do not, and a window if not 65,536. */
export const SCAN_CASES = [
  ["a BOF range", bof("{1-2}'ab'"), [".ab", "..ab."], ["ab", "...ab", ".a", ""]],
  ["an EOF range", eof("'ab'{1-2}"), ["ab.", ".ab.."], ["ab", "ab..."]],
  ["a Variable minimum", anywhere("{2}'ab'"), ["..ab", "ab.....ab"], [".ab"]],
  ["sequences searched apart", anywhere("'ab'") + anywhere("'bc'"), ["abc", "bc ab"], ["ab"]],
  ["a wildcard", bof("'a'{2-*}'b'"), ["a..b", "ab.....b"], ["a.b"]],
  ["a wildcard at EOF", eof("'a'{2-*}'b'"), ["a..b", "a.....ab"], ["a.b", "a..b."]],
  ["alternatives of two lengths", bof("'xyz'('a'|'ab')'c'"), ["xyzac", "xyzabc"], ["xyzab"]],
  ["a second try in a gap", bof("'xyz'{0-4}'a'??'c'"), ["xyza..a.c"], ["xyza....a.c"]],
  ["left alternatives", bof("('ab'|'cd')'xyz'"), ["abxyz", "cdxyz"], [".abxyz", "adxyz"]],
  ["right alternatives at EOF", eof("'xyz'('ab'|'c')"), ["xyzab", "xyzc"], ["xyzc."]],
  [
    "an anchor that is a range",
    long(BOF, part("", "[00:FF]", right(0, 0, "[!22]"))),
    ["ab"],
    ['a"', "a"],
  ],
  [
    "a gap for each alternative",
    long(BOF, part("", "61", right(0, 0, "6262"), right(2, 2, "6363"))),
    ["abb", "a..cc"],
    ["acc", "a..bb"],
  ],
  [
    "an indirect offset",
    long(indirect("BOF"), part("", "61")),
    [".\0\x04.a"],
    [".\0\x03.a", ".\x01\0"],
  ],
  [
    "an indirect offset at EOF",
    long(`${indirect("EOF")} Endianness="Little-endian"`, part("", "61")),
    [".a\x01\0"],
    [".a\0\x01"],
  ],
  ["the head window", anywhere("'ab'"), ["...ab"], ["....ab"], 4],
  ["the tail window", eof("'ab'{0-99}"), ["ab..."], ["ab...."], 4],
  ["no window", anywhere("'ab'"), [after(300_000, "ab")], ["a"], -1],
  ["the default window", anywhere("'ab'"), [after(65_535, "ab")], [after(65_537, "ab")]],

  // Where DROID departs from its specification, and we follow it.
  ["BOF as a Reference", shortForm("BOF", "'a'"), ["..a"], ["b"]],
  ["a set of two bytes", bof("'xy'[!0D0A]'z'"), ["xy.z"], ["xy..z", "xy\nz"]],
  ["a range of two bytes", bof("'xy'[0000:1000]'z'"), ["xy\x05z"], ["xy\0\x05z"]],
  ["no maximum at BOF", long(BOF, part('SubSeqMinOffset="1"', "61")), [".a"], ["..a"]],
  [
    "a maximum after the first subsequence",
    long(BOF, part("", "61"), part('SubSeqMaxOffset="1"', "62")),
    ["a.....b"],
    ["ba"],
  ],
  ["a fragment beyond the window", anywhere("'ab'{0-9}'c'"), ["...ab....c"], ["....abc"], 4],
  [
    "a fragment that joins its anchor",
    long("", part("", hex("ab"), right(0, 0, "63"))),
    ["..abc"],
    ["...abc"],
    4,
  ],
  ["left alternatives, one a suffix of the other", bof("('ab'|'b')'xyz'"), ["bxyz"], ["abxyz"]],
  ["a wildcard after a right fragment at EOF", eof("'xy'{0-1}'a'*'b'"), ["xyab"], ["xya..b"]],
  [
    "a nearer fit of the inner fragments",
    bof("'a'{0-3}'b'{0-12}'xyz'"),
    ["a.b.xyz", "aab.xyz"],
    ["ab......a.b.xyz"],
  ],
  [
    "an anchor across the window's edge",
    anywhere("'abcd'"),
    [after(65_536, "abcd")],
    [after(65_537, "abcd")],
  ],
  [
    "an anchor across a block's edge",
    bof("{0-4095}'abcd'"),
    [after(4098, "abcd")],
    [after(4099, "abcd")],
  ],
  [
    "a block's edge at EOF",
    eof("'abcd'{0-1}"),
    [after(4092, "abcd....")],
    [after(4091, "abcd.....")],
  ],
];

/** Where DROID departs from its specification, and we do not: markup, a file, and the right answer. */
export const DEPARTURES = [
  ["a fragment must overlap its own first try", bof("'xyz'{0-3}'aa'??'b'"), "xyzaaa.b", true],
  ["the outermost fragment lies outside the offsets", bof("{0-3}('BC'|'A')'AB'"), "BBBCAAB", false],
];
