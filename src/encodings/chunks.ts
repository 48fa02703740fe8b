/**
 * Bytes that can be read from their start any number of times, one reading at a time. A chunk is
 * valid only until the next is asked for.
 */
export interface ByteSource {
  (): IterableIterator<Uint8Array>;
  /** All of them, where they are in memory. */
  whole?: Uint8Array;
}

export function sourceOf(file: Uint8Array | ByteSource): ByteSource {
  if (typeof file === "function") return file;
  const source: ByteSource = () => [file].values();
  source.whole = file;
  return source;
}

export function joinChunks(chunks: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  let end = 0;
  for (const chunk of chunks) {
    joined.set(chunk, end);
    end += chunk.length;
  }
  return joined;
}

/** The first bytes, or all if there are fewer. They are valid until the source is read again. */
export function firstBytes(source: ByteSource, count: number): Uint8Array {
  if (source.whole) return source.whole.subarray(0, count);
  const copies: Uint8Array[] = [];
  let left = count;
  for (const chunk of source()) {
    if (chunk.length >= count && copies.length === 0) return chunk.subarray(0, count);
    copies.push(new Uint8Array(chunk.subarray(0, left)));
    left -= chunk.length;
    if (left <= 0) break;
  }
  return copies.length === 1 ? (copies[0] as Uint8Array) : joinChunks(copies);
}

export function withoutFirst(count: number, source: ByteSource): ByteSource {
  if (count === 0) return source;
  return function* () {
    let left = count;
    for (const chunk of source()) {
      if (left < chunk.length) yield chunk.subarray(left);
      left = Math.max(0, left - chunk.length);
    }
  };
}

/**
 * Makes a source of a stream that is costly or impossible to start again. Its first `keep` bytes
 * are remembered, and `open` is called again only to return to bytes that came after those. It must
 * then give the same chunks.
 */
export function replayable(open: () => Iterator<Uint8Array>, keep: number): ByteSource {
  const kept: Uint8Array[] = [];
  let stream = open();
  let size = 0;
  let keptSize = 0;
  let failure: unknown;
  function pull(): Uint8Array | undefined {
    // A generator that has thrown would only claim to be finished.
    if (failure) throw failure;
    try {
      return stream.next().value;
    } catch (error) {
      failure = error;
      throw error;
    }
  }
  return function* () {
    yield* kept;
    if (size > keptSize) {
      [stream, size, failure] = [open(), keptSize, undefined];
      for (const _ of kept) pull();
    }
    for (let chunk = pull(); chunk; chunk = pull()) {
      if (size <= keep) {
        kept.push(new Uint8Array(chunk));
        keptSize += chunk.length;
      }
      size += chunk.length;
      yield chunk;
    }
  };
}

/** Reads no further than it must. */
export function isLongerThan(size: number, source: ByteSource): boolean {
  let left = size;
  for (const chunk of source()) {
    left -= chunk.length;
    if (left < 0) return true;
  }
  return false;
}

/** Each byte as one character. */
export function latin1(bytes: Uint8Array): string {
  let text = "";
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}
