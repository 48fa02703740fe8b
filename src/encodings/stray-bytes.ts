// Text that turns back into the very same bytes. A byte that is not UTF-8 stands as a lone
// surrogate, U+DC80 to U+DCFF as in Python, so no code page needs to be guessed.
import { joinChunks } from "./chunks.ts";

const STRAY_BYTE = /([\udc80-\udcff])/u;
/** In text with a character for each byte: a well-formed UTF-8 sequence, or else one high byte. */
const SEQUENCE_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|(?!\xe0[\x80-\x9f]|\xed[\xa0-\xbf])[\xe0-\xef][\x80-\xbf]{2}|(?!\xf0[\x80-\x8f]|\xf4[\x90-\xbf])[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export function hasStrayBytes(text: string): boolean {
  return STRAY_BYTE.test(text);
}

export function bytesOf(text: string): Uint8Array {
  if (!hasStrayBytes(text)) return encoder.encode(text);
  const partOf = (part: string, at: number) =>
    at % 2 ? Uint8Array.of(part.charCodeAt(0) - 0xdc00) : encoder.encode(part);
  return joinChunks(text.split(STRAY_BYTE).map(partOf));
}

/** For showing: a stray byte appears as `\xE9`. */
export function showStrayBytes(text: string): string {
  if (!hasStrayBytes(text)) return text;
  const hexOf = (stray: string) => (stray.charCodeAt(0) - 0xdc00).toString(16).toUpperCase();
  return text.replace(new RegExp(STRAY_BYTE, "gu"), (stray) => `\\x${hexOf(stray)}`);
}

export function textOf(bytes: Uint8Array): string {
  try {
    return decoder.decode(bytes);
  } catch {
    return fromCodeUnits(bytes).replace(SEQUENCE_OR_BYTE, (found) =>
      found.length === 1
        ? String.fromCharCode(0xdc00 + found.charCodeAt(0))
        : decoder.decode(Uint8Array.from(found, (byte) => byte.charCodeAt(0))),
    );
  }
}

/** Unlike a decoder, it keeps a lone surrogate. A call takes only so many arguments. */
export function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  let text = "";
  for (let at = 0; at < units.length; at += 8192) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + 8192));
  }
  return text;
}
