// Most files in a collection are in none of the syntaxes, and their first bytes show it.
import { decodeText, type Encoding, EncodingError } from "../../encodings/charset.ts";
import { sourceOf } from "../../encodings/chunks.ts";
import { type UtfEncoding, unitWidth } from "../../encodings/utf.ts";

/** As far as jsonid looks for a sign of binary data. */
export const OPENING_SIZE = 40_960;

export interface Opening {
  readonly text: string;
  /** The file has no more. */
  readonly isWhole: boolean;
}

/** The controls that text has no use for. */
const IS_BINARY = Uint8Array.from({ length: 256 }, (_, code) =>
  Number(code === 0x7f || (code < 0x20 && ![0, 7, 8, 9, 10, 12, 13, 0x1b].includes(code))),
);

const lenientUtf8 = new TextDecoder();

/** Wide text is decoded first, since `、` in UTF-16 has the byte 01. */
export function isBinary(head: Uint8Array, encoding: Encoding): boolean {
  const text = isWide(encoding) ? decodeWide(head, encoding) : undefined;
  if (hasNul(head, isWide(encoding) ? unitWidth(encoding) : 1)) return true;
  if (text === undefined) return hasControl(head);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 256 && IS_BINARY[code]) return true;
  }
  return false;
}

function hasControl(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at++) if (IS_BINARY[bytes[at] as number]) return true;
  return false;
}

/** Whether a whole code unit is zero. In wide text, a zero byte is no such thing. */
function hasNul(head: Uint8Array, width: number): boolean {
  for (let at = head.indexOf(0); at >= 0; at = head.indexOf(0, at + 1)) {
    if (
      at % width === 0 &&
      head[at + width - 1] === 0 &&
      (width < 4 || (head[at + 1] === 0 && head[at + 2] === 0))
    )
      return true;
  }
  return false;
}

export function openingOf(head: Uint8Array, encoding: Encoding): Opening {
  const text = isWide(encoding) ? (decodeWide(head, encoding) ?? "") : lenientUtf8.decode(head);
  return { text, isWhole: head.length < OPENING_SIZE };
}

function isWide(encoding: Encoding): encoding is Exclude<UtfEncoding, "UTF-8"> {
  return encoding.startsWith("UTF-16") || encoding.startsWith("UTF-32");
}

function decodeWide(head: Uint8Array, encoding: Encoding): string | undefined {
  try {
    // The opening may end within a character.
    const isCut = head.length === OPENING_SIZE;
    return decodeText(sourceOf(head), encoding, isCut ? "cut" : "none");
  } catch (error) {
    if (error instanceof EncodingError) return undefined;
    throw error;
  }
}
