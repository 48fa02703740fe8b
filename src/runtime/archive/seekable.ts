import { type ByteSource, joinChunks } from "../../encodings/chunks.ts";
import type { ContentError } from "../findings.ts";

/** Bytes that can be read from anywhere, by several readers at once. */
export interface Seekable {
  /** Of a stream, asking costs a reading to its end. */
  readonly size: number;
  /** Why a stream ended early, once a reading has come that far. */
  readonly damage?: ContentError;
  /** Some bytes from there on, and none at the end. They are never overwritten. */
  chunkAt(position: number): Uint8Array;
}

/** A source that can also be read out of order, as a ZIP file must be. */
export type SeekableSource = ByteSource & { readonly seekable?: Seekable };

export function inMemory(bytes: Uint8Array): Seekable {
  return { size: bytes.length, chunkAt: (position) => bytes.subarray(position) };
}

/** Without what comes before `start`. */
export function from(bytes: Seekable, start: number): Seekable {
  return { size: bytes.size - start, chunkAt: (position) => bytes.chunkAt(start + position) };
}

export function asSource(seekable: Seekable): SeekableSource {
  return Object.assign(() => chunksBetween(seekable, 0), { seekable });
}

/** Stops early where the bytes do. */
export function* chunksBetween(
  bytes: Seekable,
  start: number,
  end: number = Number.POSITIVE_INFINITY,
): Generator<Uint8Array> {
  for (let at = start; at < end; ) {
    const chunk = bytes.chunkAt(at);
    if (chunk.length === 0) return;
    yield at + chunk.length > end ? chunk.subarray(0, end - at) : chunk;
    at += chunk.length;
  }
}

/** Fewer than `count` only at the end. */
export function bytesAt(bytes: Seekable, start: number, count: number): Uint8Array {
  const chunks = [...chunksBetween(bytes, start, start + count)];
  return chunks.length === 1 ? (chunks[0] as Uint8Array) : joinChunks(chunks);
}

/** Where `mark`, which is ASCII or `latin1`, next starts. */
export function findMark(bytes: Seekable, mark: string, start: number): number | undefined {
  let at = start;
  let matched = 0;
  // No mark of ours repeats its first byte, so a mismatch never hides the start of a match.
  for (const chunk of chunksBetween(bytes, start)) {
    for (let index = 0; index < chunk.length; index++) {
      const byte = chunk[index];
      matched = byte === mark.charCodeAt(matched) ? matched + 1 : +(byte === mark.charCodeAt(0));
      if (matched === mark.length) return at + index + 1 - matched;
    }
    at += chunk.length;
  }
  return undefined;
}
