import { ContentError } from "../limits.ts";

/** @throws ContentError where the data is damaged or cut short. */
export type Decompress = (input: Input) => Iterable<Uint8Array>;

export interface CompressionFormat {
  /** Its media type is `application/` and this. */
  readonly subtype: string;
  readonly extensions: readonly string[];
  /** Tests the first ten bytes, each as one character. */
  isMarked(head: string): boolean;
  readonly decompress: Decompress;
}

export const OUTPUT_CHUNK: number = 64 * 1024;

export function damaged(cause?: string): ContentError {
  return new ContentError(`the compressed data is damaged${cause ? `: ${cause}` : ""}`);
}

export function cutShort(): ContentError {
  return new ContentError("the compressed data is cut short");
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
}
