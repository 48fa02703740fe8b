import { ContentError } from "../../findings.ts";

/** What marks each part of the directory, as 7zFormat.txt of the LZMA SDK numbers them. */
export const ID = {
  end: 0,
  header: 1,
  archiveProperties: 2,
  additionalStreams: 3,
  mainStreams: 4,
  files: 5,
  packInfo: 6,
  unpackInfo: 7,
  subStreams: 8,
  size: 9,
  crc: 10,
  folder: 11,
  unpackSize: 12,
  streamCount: 13,
  emptyStream: 14,
  emptyFile: 15,
  anti: 16,
  name: 17,
  modified: 20,
  attributes: 21,
  encodedHeader: 23,
} as const;

export function badDirectory(): ContentError {
  return new ContentError({ code: "bad-7z-directory" });
}

/** Takes the numbers and lists that a directory is made of. */
export class Fields {
  private readonly bytes: Uint8Array;
  private readonly maxMembers: number;
  private at = 0;

  constructor(bytes: Uint8Array, maxMembers: number) {
    this.bytes = bytes;
    this.maxMembers = maxMembers;
  }

  take(count: number): Uint8Array {
    if (this.at + count > this.bytes.length) throw badDirectory();
    this.at += count;
    return this.bytes.subarray(this.at - count, this.at);
  }

  byte(): number {
    const byte = this.bytes[this.at++];
    if (byte === undefined) throw badDirectory();
    return byte;
  }

  /** Unsigned and little-endian. */
  fixed(width: number): number {
    let number = 0;
    for (let place = 0; place < width; place++) number += this.byte() * 256 ** place;
    return number;
  }

  /** The first byte has a leading one for each byte that follows, and then the highest bits. */
  number(): number {
    const first = this.byte();
    const width = Math.clz32(~(first << 24));
    return this.fixed(width) + (first & (0x7f >> width)) * 256 ** width;
  }

  /** Of things that there are no more of than members. */
  count(soFar = 0): number {
    const count = this.number();
    if (soFar + count <= this.maxMembers) return count;
    throw new ContentError({ code: "many-members", most: this.maxMembers });
  }

  /** Takes the id if it comes next. */
  has(id: number): boolean {
    if (this.bytes[this.at] !== id) return false;
    this.at++;
    return true;
  }

  expect(id: number): void {
    if (!this.has(id)) throw badDirectory();
  }

  /** Bytes after their number. */
  sized(): Fields {
    return new Fields(this.take(this.number()), this.maxMembers);
  }

  /** A name in UTF-16, up to its zero. */
  name(): string {
    const start = this.at;
    while (this.byte() | this.byte());
    return utf16.decode(this.bytes.subarray(start, this.at - 2));
  }

  /** @returns a function that gives one bit after another. */
  bits(count: number = 8 * (this.bytes.length - this.at)): () => boolean {
    const bytes = this.take(Math.ceil(count / 8));
    let at = 0;
    return () => (((bytes[at >> 3] ?? 0) << (at++ & 7)) & 0x80) !== 0;
  }

  /** Which of so many items have a value. One byte may say that all do. */
  defined(count: number): () => boolean {
    return this.byte() ? () => true : this.bits(count);
  }

  crcs(count: number): (number | undefined)[] {
    const isDefined = this.defined(count);
    return Array.from({ length: count }, () => (isDefined() ? this.fixed(4) : undefined));
  }
}

const utf16 = new TextDecoder("utf-16le", { ignoreBOM: true });
