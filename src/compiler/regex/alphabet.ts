// Text as a regular expression on bytes, in the syntax that Python and Java share.
//
// UTF-16 and UTF-32 are ASCII with zeros between the characters, so one expression serves all four:
// `"a"` is `"\x00*a\x00*"`. Only the start of a file has to say which of them it is in.
import { type Char, encodeChars } from "../../encodings/byte-pattern.ts";
import { type UtfEncoding, unitWidth } from "../../encodings/utf.ts";
import { BOM, type Choice, type Run } from "../ir.ts";

export interface Alphabet {
  /** UTF-8 alone, or some of the wide encodings. */
  readonly encodings: readonly UtfEncoding[];
  readonly isWide: boolean;
  /** The members of a class for white space. */
  readonly spaces: string;
  /** Any run of it. */
  readonly space: string;
}

export const SPACES = "\\t\\n\\r ";

/** No file can start in the way of both. */
export function alphabetsFor(wanted: readonly UtfEncoding[]): Alphabet[] {
  return [false, true].flatMap((isWide) => {
    const encodings = wanted.filter((encoding) => unitWidth(encoding) > 1 === isWide);
    const spaces = isWide ? `\\x00${SPACES}` : SPACES;
    return encodings.length > 0 ? [{ encodings, isWide, spaces, space: `[${spaces}]*` }] : [];
  });
}

/** All that may stand before a document's first character. */
export function lead({ encodings, isWide, space }: Alphabet): string {
  if (!isWide) return `(?:${bytesRegex(BOM, "UTF-8")})?${space}`;
  return either(encodings.map(wideLead)) + space;
}

/** The byte order mark, or else the zeros of the first character, tell the encoding. */
function wideLead(encoding: UtfEncoding): string {
  const first = bytesRegex("a", encoding).replace("a", "[\\t-{]");
  const notUtf32 = encoding === "UTF-16LE" ? "(?!\\x00\\x00)" : "";
  return `(?:${bytesRegex(BOM, encoding)}${notUtf32}|(?=${first}${notUtf32}))`;
}

export function either(options: readonly string[]): string {
  const distinct = [...new Set(options)];
  return distinct.length === 1 ? distinct.join("") : `(?:${distinct.join("|")})`;
}

/** What all options start with stands first, since engines search quickly for a fixed start. */
export function choiceRegex(options: Choice, alphabet: Alphabet): string {
  const spelled = options.map((option) => runAtoms(option, alphabet));
  const [first = []] = spelled;
  let shared = 0;
  while (shared < first.length && spelled.every((atoms) => atoms[shared] === first[shared]))
    shared++;
  const rests = spelled.map((atoms) => atoms.slice(shared).join(""));
  return first.slice(0, shared).join("") + either(rests);
}

function runAtoms(run: Run, { encodings, isWide }: Alphabet): string[] {
  return run.map((char, index) => {
    const padding = isWide && index > 0 ? "\\x00*" : "";
    return padding + either(encodings.map((encoding) => charRegex(char, encoding)));
  });
}

/** Without the zeros at either end. */
function charRegex(char: Char, encoding: UtfEncoding): string {
  if (typeof char !== "string")
    return `[${char.not ? "^" : ""}${hexByte(char.from)}${char.endsOnly ? "" : "-"}${hexByte(char.to)}]`;
  return bytesRegex(char, encoding).replace(/^(\\x00)+|(\\x00)+$/g, "");
}

export function bytesRegex(text: string, encoding: UtfEncoding): string {
  return (encodeChars([...text], encoding) as number[]).map(byteRegex).join("");
}

function byteRegex(byte: number): string {
  const char = String.fromCharCode(byte);
  if (!/[ -~]/.test(char)) return hexByte(byte);
  return /[\\^$.|?*+()[\]{}]/.test(char) ? `\\${char}` : char;
}

function hexByte(byte: number): string {
  return `\\x${byte.toString(16).padStart(2, "0")}`;
}
