// A compressed stream can only be read forwards, yet identifying a member of it may take several
// readings. Starting again for each member would take quadratic time. So a few cursors are kept:
// the second reading of a member advances the cursor that made the second reading of an earlier
// one, and the stream is read once for each cursor.
import { ContentError } from "../findings.ts";
import { MIB } from "../limits.ts";
import type { Seekable } from "./seekable.ts";

/** The start of a stream is remembered, so that most members need no second cursor. */
const KEPT = 8 * MIB;
/** So are the bytes just behind a cursor, for a reader that looks ahead at a head and returns. */
const TRAIL = 256 * 1024;
const MAX_CURSORS = 8;
/** Only members that are listed against their order in the stream come near this. */
const MAX_READINGS = 64;

const NOTHING = new Uint8Array(0);

interface Place {
  start: number;
  chunk: Uint8Array;
}

interface Cursor extends Place {
  readonly chunks: Iterator<Uint8Array>;
  readonly trail: Place[];
}

export class SeekableStream implements Seekable {
  damage: ContentError | undefined;
  private readonly open: () => Iterator<Uint8Array>;
  private readonly kept: Place[] = [];
  /** The one used last comes first. */
  private cursors: Cursor[] = [];
  private reached = 0;
  private keptSize = 0;
  private totalRead = 0;
  private hasEnded = false;

  /** Each call of `open` must give the same bytes, in chunks that are never overwritten. */
  constructor(open: () => Iterator<Uint8Array>) {
    this.open = open;
  }

  get size(): number {
    while (!this.hasEnded) this.chunkAt(this.reached);
    return this.reached;
  }

  chunkAt(position: number): Uint8Array {
    if (position < this.keptSize) return chunkIn(this.kept, position);
    if (this.hasEnded && position >= this.reached) return NOTHING;
    const cursor = this.cursorBefore(position);
    if (position < cursor.start) return chunkIn(cursor.trail, position);
    while (position >= cursor.start + cursor.chunk.length) {
      if (!this.advance(cursor)) return NOTHING;
    }
    return cursor.chunk.subarray(position - cursor.start);
  }

  private cursorBefore(position: number): Cursor {
    let nearest: Cursor | undefined;
    for (const cursor of this.cursors) {
      if ((cursor.trail[0] ?? cursor).start <= position && cursor.start > (nearest?.start ?? -1))
        nearest = cursor;
    }
    if (!nearest && this.totalRead > MAX_READINGS * this.reached) {
      throw new ContentError({ code: "out-of-order" });
    }
    nearest ??= { start: 0, chunk: NOTHING, chunks: this.open(), trail: [] };
    if (nearest !== this.cursors[0]) {
      const others = this.cursors.filter((cursor) => cursor !== nearest);
      this.cursors = [nearest, ...others].slice(0, MAX_CURSORS);
    }
    return nearest;
  }

  /** @returns false at the end. */
  private advance(cursor: Cursor): boolean {
    const start = cursor.start + cursor.chunk.length;
    const chunk = this.pull(cursor.chunks);
    if (!chunk) {
      this.hasEnded = true;
      this.reached = start;
      return false;
    }
    const { trail } = cursor;
    if (start > this.keptSize) trail.push({ start: cursor.start, chunk: cursor.chunk });
    while (trail[1] && trail[1].start <= start - TRAIL) trail.shift();
    cursor.start = start;
    cursor.chunk = chunk;
    if (start === this.keptSize && start < KEPT && chunk.length > 0) {
      this.kept.push({ start, chunk });
      this.keptSize += chunk.length;
    }
    this.reached = Math.max(this.reached, start + chunk.length);
    this.totalRead += chunk.length;
    return true;
  }

  private pull(chunks: Iterator<Uint8Array>): Uint8Array | undefined {
    try {
      return chunks.next().value;
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
      this.damage ??= error;
      return undefined;
    }
  }
}

/** @param places in order, without gaps, and one of them has the position. */
function chunkIn(places: readonly Place[], position: number): Uint8Array {
  let [low, high] = [0, places.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((places[middle] as Place).start <= position) low = middle;
    else high = middle - 1;
  }
  const { start, chunk } = places[low] as Place;
  return chunk.subarray(position - start);
}
