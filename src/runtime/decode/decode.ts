import { charsetOf, type Encoding, EncodingError } from "../../encodings/charset.ts";
import { type ByteSource, firstBytes, withoutFirst } from "../../encodings/chunks.ts";
import { guessEncodings } from "../../encodings/legacy.ts";
import { detectUtf, unitWidth } from "../../encodings/utf.ts";
import type { Content, Found, Unparsed } from "../content.ts";
import type { Finding } from "../findings.ts";
import { EncodedText } from "./encoded-text.ts";

/** What decoding asks of the syntaxes. */
export interface TextParser {
  declaredEncoding(source: ByteSource): Encoding | undefined;
  /** @throws EncodingError on meeting bytes outside the encoding. */
  parse(text: EncodedText): Found | Unparsed;
  undecodable(text: EncodedText, error: EncodingError): Unparsed;
}

/** Finds the charset, which may take a parse in each of several. */
export function decode(source: ByteSource, parser: TextParser): Content {
  const head = firstBytes(source, 4);
  if (head.length === 0) return { kind: "empty", findings: [] };
  const utf = utfShownBy(head);
  const bomLength = utf?.bomLength ?? 0;
  const encoding = utf?.encoding ?? parser.declaredEncoding(source) ?? "UTF-8";
  const text = new EncodedText(withoutFirst(bomLength, source), encoding);
  const content = readAs(text, bomLength > 0, parser);
  if (!(content instanceof EncodingError)) return content;
  if (text.isBinary) return { kind: "binary", findings: [] };
  const legacy = !utf && readLegacy(source, parser);
  return legacy || parser.undecodable(text, content);
}

/** Without a byte order mark, only a first character in ASCII shows that text is wide. */
function utfShownBy(head: Uint8Array): ReturnType<typeof detectUtf> | undefined {
  const [first = 0, second] = head;
  if (first > 0 && first < 0x80 && second !== 0) return undefined;
  const utf = detectUtf(head);
  const width = unitWidth(utf.encoding);
  const isWide = width > 1 && head.subarray(0, width).every((byte) => byte < 0x80);
  return utf.bomLength > 0 || isWide ? utf : undefined;
}

/** A wrong code page can break the syntax, since the second byte of `表` is a backslash. */
function readLegacy(body: ByteSource, parser: TextParser): Content | undefined {
  let unparsed: Content | undefined;
  for (const charset of guessEncodings(body)) {
    const content = readAs(new EncodedText(body, charset), false, parser);
    if (content instanceof EncodingError) continue;
    const guess: Finding = { code: "guessed-charset", charset };
    if (content.syntax) return { ...content, findings: [...content.findings, guess] };
    unparsed ??= content;
  }
  return unparsed;
}

function readAs(text: EncodedText, hasBom: boolean, parser: TextParser): Content | EncodingError {
  try {
    const found = parser.parse(text);
    if (!found.syntax) return found;
    // Every file passes here, and adding to a spread object is slow.
    const { syntax, value, dialect, wellFormed, isWeak, isOneLine, syntaxPuid, findings } = found;
    const charset = charsetOf(text.encoding, hasBom);
    return { syntax, value, dialect, wellFormed, isWeak, isOneLine, syntaxPuid, findings, charset };
  } catch (error) {
    if (error instanceof EncodingError) return error;
    throw error;
  }
}
