import { charsetOf, type Encoding, EncodingError } from "../../encodings/charset.ts";
import { type ByteSource, firstBytes, withoutFirst } from "../../encodings/chunks.ts";
import { guessEncodings } from "../../encodings/legacy.ts";
import { detectUtf, type UtfEncoding, unitWidth } from "../../encodings/utf.ts";
import type { Content, Found, Unparsed } from "../content.ts";
import { isBinary, OPENING_SIZE, openingOf } from "./opening.ts";

/** @throws EncodingError on meeting bytes outside the encoding. */
type Parse = (body: ByteSource, encoding: Encoding) => Found | Unparsed;

const PLAIN_UTF8 = { encoding: "UTF-8", bomLength: 0 } as const;

/** Finds the charset, which may take a parse in each of several. */
export function decode(source: ByteSource, parse: Parse): Content {
  const mark = firstBytes(source, 4);
  if (mark.length === 0) return { kind: "empty", warnings: [] };
  const { encoding, bomLength } = encodingOf(mark);
  const body = withoutFirst(bomLength, source);
  const content = readAs(body, encoding, bomLength > 0, parse);
  if (!(content instanceof EncodingError)) return content;
  const head = firstBytes(body, OPENING_SIZE);
  if (isBinary(head, encoding)) return { kind: "binary", warnings: [] };
  const opensAsJson = /^\s*(\{\s*"|\[\s*["[{])/.test(openingOf(head, encoding).text);
  const legacy = encoding === "UTF-8" && bomLength === 0 && readLegacy(body, parse);
  return legacy || undecodable(content, opensAsJson);
}

/** Without a byte order mark, only a first character in ASCII shows that text is wide. */
function encodingOf(mark: Uint8Array): { encoding: UtfEncoding; bomLength: number } {
  const [first = 0, second] = mark;
  if (first > 0 && first < 0x80 && second !== 0) return PLAIN_UTF8;
  const utf = detectUtf(mark);
  const isShown =
    utf.bomLength > 0 || mark.subarray(0, unitWidth(utf.encoding)).every((byte) => byte < 0x80);
  return isShown ? utf : PLAIN_UTF8;
}

/** A wrong code page can break the syntax, since the second byte of `表` is a backslash. */
function readLegacy(body: ByteSource, parse: Parse): Content | undefined {
  let unparsed: Content | undefined;
  for (const encoding of guessEncodings(body)) {
    const content = readAs(body, encoding, false, parse);
    if (content instanceof EncodingError) continue;
    const guess = `not UTF-8, and ${encoding} is only a guess`;
    if (content.syntax) return { ...content, warnings: [...content.warnings, guess] };
    unparsed ??= content;
  }
  return unparsed;
}

function readAs(
  body: ByteSource,
  encoding: Encoding,
  hasBom: boolean,
  parse: Parse,
): Content | EncodingError {
  try {
    const found = parse(body, encoding);
    if (!found.syntax) return found;
    // Every file passes here, and adding to a spread object is slow.
    const { syntax, value, dialect, wellFormed, isWeak, isOneLine, warnings } = found;
    const charset = charsetOf(encoding, hasBom);
    return { syntax, value, dialect, wellFormed, isWeak, isOneLine, warnings, charset };
  } catch (error) {
    if (error instanceof EncodingError) return error;
    throw error;
  }
}

function undecodable({ message }: EncodingError, opensAsJson: boolean): Unparsed {
  const warnings = opensAsJson ? [`not JSON: ${message}`] : [];
  return { kind: "text", warnings, faults: { json: message, yaml: message, toml: message } };
}
