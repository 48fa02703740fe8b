import type { ContentError } from "../findings.ts";
import { damaged } from "./input.ts";

/** Most streams are far shorter than the window that they ask for. */
const FIRST_SIZE = 128 * 1024;

/** The latest output, in a ring, from which LZMA and Deflate copy; and the chunk that is being filled. */
export class Window {
  written = 0;
  chunk: Uint8Array = new Uint8Array(0);
  filled = 0;
  private ring: Uint8Array;
  private readonly size: number;
  private readonly tooFar: () => ContentError;
  private at = 0;

  /** @param tooFar gives the error for a copy of output that has left the ring. */
  constructor(size: number, tooFar: () => ContentError = damaged) {
    this.size = size;
    this.ring = new Uint8Array(Math.min(size, FIRST_SIZE));
    this.tooFar = tooFar;
  }

  startChunk(size: number): void {
    this.chunk = new Uint8Array(size);
    this.filled = 0;
  }

  put(byte: number): void {
    this.chunk[this.filled++] = byte;
    this.ring[this.at++] = byte;
    if (this.at === this.ring.length) this.wrap();
    this.written++;
  }

  private wrap(): void {
    const { ring, size } = this;
    if (ring.length === size) this.at = 0;
    else {
      this.ring = new Uint8Array(size);
      this.ring.set(ring);
    }
  }

  /** A distance of 0 is the last byte. */
  back(distance: number): number {
    const at = this.at - distance - 1;
    return this.ring[at < 0 ? at + this.ring.length : at] as number;
  }

  copy(distance: number, length: number): void {
    const { ring, chunk, at, filled } = this;
    if (distance < 0 || distance >= this.written || filled + length > chunk.length) throw damaged();
    if (distance >= ring.length) throw this.tooFar();
    const from = at > distance ? at - distance - 1 : at - distance - 1 + ring.length;
    if (Math.max(from, at) + length >= ring.length) {
      for (let left = length; left > 0; left--) this.put(this.back(distance));
      return;
    }
    for (let step = 0; step < length; step++) {
      const byte = ring[from + step] as number;
      ring[at + step] = byte;
      chunk[filled + step] = byte;
    }
    this.at += length;
    this.filled += length;
    this.written += length;
  }
}
