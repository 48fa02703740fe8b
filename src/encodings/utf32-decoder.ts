import { joinChunks } from "./chunks.ts";

/** A TextDecoder for UTF-32, which the Encoding Standard leaves out. For small pieces. */
export class Utf32Decoder {
  private readonly isLittleEndian: boolean;
  private readonly isFatal: boolean;
  private rest: Uint8Array = new Uint8Array(0);

  constructor(isLittleEndian: boolean, isFatal: boolean) {
    this.isFatal = isFatal;
    this.isLittleEndian = isLittleEndian;
  }

  decode(piece: Uint8Array, { stream }: { stream: boolean }): string {
    const bytes = joinChunks([this.rest, piece]);
    const view = new DataView(bytes.buffer);
    const codePoints: number[] = [];
    for (let at = 0; at + 4 <= bytes.length; at += 4) {
      const codePoint = view.getUint32(at, this.isLittleEndian);
      const isBad = (codePoint >= 0xd800 && codePoint <= 0xdfff) || codePoint > 0x10ffff;
      if (isBad && this.isFatal) throw new RangeError("no character");
      codePoints.push(isBad ? 0xfffd : codePoint);
    }
    this.rest = bytes.subarray(4 * codePoints.length);
    if (!stream && this.isFatal && this.rest.length > 0)
      throw new RangeError("part of a character");
    return String.fromCodePoint(...codePoints);
  }
}
