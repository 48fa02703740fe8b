export const UTF_ENCODINGS = ["UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"] as const;
export type UtfEncoding = (typeof UTF_ENCODINGS)[number];

export const BYTE_ORDER_MARK = 0xfeff;

/** The bytes that an ASCII character takes. */
export function unitWidth(encoding: UtfEncoding): 1 | 2 | 4 {
  if (encoding === "UTF-8") return 1;
  return encoding.startsWith("UTF-16") ? 2 : 4;
}

export function encodeCodePoint(codePoint: number, encoding: UtfEncoding): number[] {
  if (encoding === "UTF-8") return utf8Bytes(codePoint);
  const width = unitWidth(encoding);
  const beyond = codePoint - 0x10000;
  const units =
    width === 2 && beyond >= 0 ? [0xd800 | (beyond >> 10), 0xdc00 | (beyond & 0x3ff)] : [codePoint];
  const bytes: number[] = [];
  const isLittleEndian = encoding.endsWith("LE");
  for (const unit of units) {
    for (let index = 0; index < width; index++) {
      bytes.push((unit >> (8 * (isLittleEndian ? index : width - 1 - index))) & 0xff);
    }
  }
  return bytes;
}

function utf8Bytes(codePoint: number): number[] {
  const tail = (shift: number) => 0x80 | ((codePoint >> shift) & 0x3f);
  if (codePoint < 0x80) return [codePoint];
  if (codePoint < 0x800) return [0xc0 | (codePoint >> 6), tail(0)];
  if (codePoint < 0x10000) return [0xe0 | (codePoint >> 12), tail(6), tail(0)];
  return [0xf0 | (codePoint >> 18), tail(12), tail(6), tail(0)];
}

export function encodeText(text: string, encoding: UtfEncoding, withBom = false): Uint8Array {
  const marked = withBom ? `\ufeff${text}` : text;
  if (encoding === "UTF-8") return new TextEncoder().encode(marked);
  const width = unitWidth(encoding);
  const isLittleEndian = encoding.endsWith("LE");
  const view = new DataView(new ArrayBuffer(marked.length * width));
  let end = 0;
  for (let index = 0; index < marked.length; index++, end += width) {
    if (width === 2) {
      view.setUint16(end, marked.charCodeAt(index), isLittleEndian);
    } else {
      const codePoint = marked.codePointAt(index) ?? 0;
      view.setUint32(end, codePoint, isLittleEndian);
      if (codePoint > 0xffff) index++;
    }
  }
  return new Uint8Array(view.buffer, 0, end);
}

/** UTF-32LE comes before UTF-16LE, whose mark is the first half of its own. */
const WIDEST_FIRST: readonly UtfEncoding[] = [
  "UTF-32LE",
  "UTF-32BE",
  "UTF-16LE",
  "UTF-16BE",
  "UTF-8",
];

/** Goes by the byte order mark, or else by the zero bytes of a first character in ASCII. */
export function detectUtf(bytes: Uint8Array): { encoding: UtfEncoding; bomLength: number } {
  for (const encoding of WIDEST_FIRST) {
    const mark = encodeCodePoint(BYTE_ORDER_MARK, encoding);
    if (mark.every((byte, index) => bytes[index] === byte))
      return { encoding, bomLength: mark.length };
  }
  const fits = (encoding: UtfEncoding) =>
    encodeCodePoint(0x20, encoding).every(
      (byte, index) => index < bytes.length && (byte === 0) === (bytes[index] === 0),
    );
  return { encoding: WIDEST_FIRST.find(fits) ?? "UTF-8", bomLength: 0 };
}
