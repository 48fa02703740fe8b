import { joinChunks } from "../../encodings/chunks.ts";
import { ContentError, type CutPart } from "../findings.ts";

export class Damaged extends ContentError {}

export function damaged(cause?: string): ContentError {
  return new Damaged({ code: "bad-compression", cause });
}

/** The bytes before it are sound, which those before other damage may not be. */
export class CutShort extends ContentError {}

export function cutShort(part: CutPart = "compressed data"): ContentError {
  return new CutShort({ code: "cut-short", part });
}

/** Compressed bytes, counted as they are taken. */
export class Input {
  taken = 0;
  private readonly chunks: Iterator<Uint8Array>;
  private chunk: Uint8Array = new Uint8Array(0);
  private at = 0;

  constructor(chunks: Iterator<Uint8Array>) {
    this.chunks = chunks;
  }

  peek(): number | undefined {
    while (this.at === this.chunk.length) {
      const next = this.chunks.next();
      if (next.done) return undefined;
      [this.chunk, this.at] = [next.value, 0];
    }
    return this.chunk[this.at];
  }

  takeByte(): number {
    const byte = this.peek();
    if (byte === undefined) throw cutShort();
    this.at++;
    this.taken++;
    return byte;
  }

  /** At least one byte. */
  takeUpTo(count: number): Uint8Array {
    this.takeByte();
    const bytes = this.chunk.subarray(this.at - 1, this.at - 1 + count);
    this.at += bytes.length - 1;
    this.taken += bytes.length - 1;
    return bytes;
  }

  /** Returns the end of what `takeUpTo` has just given. */
  giveBack(count: number): void {
    this.at -= count;
    this.taken -= count;
  }

  /** A copy of exactly so many. */
  take(count: number): Uint8Array {
    const bytes = new Uint8Array(count);
    for (let end = 0; end < count; ) {
      const some = this.takeUpTo(count - end);
      bytes.set(some, end);
      end += some.length;
    }
    return bytes;
  }

  /** A copy of all that is left, unless that is more than `most`. */
  takeRest(most: number): Uint8Array | undefined {
    const end = this.taken + most;
    const copies: Uint8Array[] = [];
    while (this.peek() !== undefined) {
      if (this.taken === end) return undefined;
      copies.push(new Uint8Array(this.takeUpTo(end - this.taken)));
    }
    return joinChunks(copies);
  }

  /** Unsigned and little-endian. */
  takeNumber(width: number): number {
    let number = 0;
    for (let place = 0; place < width; place++) number += this.takeByte() * 256 ** place;
    return number;
  }

  skip(count: number): void {
    for (let left = count; left > 0; ) left -= this.takeUpTo(left).length;
  }

  /** @returns the byte that follows them, which is not taken. */
  skipZeros(): number | undefined {
    while (this.peek() === 0) this.takeByte();
    return this.peek();
  }
}
