import { createHash } from "node:crypto";
import { closeSync, constants, fstatSync, openSync, readSync } from "node:fs";
import type { FileFacts, HashAlgorithm } from "../../collection/record.ts";
import { type ByteSource, replayable } from "../../encodings/chunks.ts";
import type { Seekable } from "../../runtime/archive/seekable.ts";
import { MIB, pastLimit } from "../../runtime/limits.ts";
import { readPipe } from "../stdio.ts";
import type { Location } from "../walk.ts";

/** Most files fit in the head, and it is all that is read of a binary file. */
const head = new Uint8Array(64 * 1024);
const rest = new Uint8Array(256 * 1024);

export interface Read<Result> extends FileFacts {
  readonly result: Result;
}

/** Lends a file's bytes to `use`, through buffers that every file shares. */
export function readFile<Result>(
  location: Location,
  use: (source: ByteSource) => Result,
  algorithm?: HashAlgorithm,
): Read<Result> {
  return withOpenFile(location, (descriptor) => {
    const { size, mtimeMs: modified } = fstatSync(descriptor);
    const first = fill(descriptor, head, 0);
    const hash = algorithm && createHash(algorithm).update(first);
    if (first.length < head.length) {
      const result = use(() => [first].values());
      return { result, size: first.length, modified, hash: hash?.digest("hex") };
    }
    // A parser may start again or stop early, so each chunk is hashed when it is first reached.
    let hashed = first.length;
    function* source() {
      yield first;
      let position = first.length;
      for (const chunk of chunksOf(descriptor, position)) {
        if (position === hashed) {
          hash?.update(chunk);
          hashed += chunk.length;
        }
        position += chunk.length;
        yield chunk;
      }
    }
    const result = use(Object.assign(source, { seekable: seekableFile(descriptor, size) }));
    if (hash) for (const chunk of chunksOf(descriptor, hashed)) hash.update(chunk);
    return { result, size, modified, hash: hash?.digest("hex") };
  });
}

export function seekableFile(descriptor: number, size: number): Seekable {
  // A ZIP file is read in two places at once: its directory, and a member.
  let recent: { start: number; bytes: Uint8Array }[] = [];
  return {
    size,
    chunkAt(position) {
      if (position >= size) return new Uint8Array(0);
      const block = recent.find(
        ({ start, bytes }) => position >= start && position < start + bytes.length,
      ) ?? {
        start: position,
        bytes: fill(descriptor, new Uint8Array(Math.min(head.length, size - position)), position),
      };
      if (block !== recent[0]) recent = [block, ...recent.slice(0, 1)];
      return block.bytes.subarray(position - block.start);
    },
  };
}

export function withOpenFile<Result>(
  location: Location,
  use: (descriptor: number) => Result,
): Result {
  const descriptor = openFile(location);
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export function openFile(location: Location): number {
  // A FIFO that takes the file's place after the walk must not block the scan.
  return openSync(location, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
}

/** As `readFile`. Since stdin cannot be read twice, up to `maxSize` MiB of it are remembered. */
export function readStdin<Result>(
  maxSize: number,
  use: (source: ByteSource) => Result,
  algorithm?: HashAlgorithm,
): Read<Result> {
  const hash = algorithm && createHash(algorithm);
  const chunks = chunksOf(0, null);
  let size = 0;
  let isOpened = false;
  const next = () => {
    const step = chunks.next();
    size += step.value?.length ?? 0;
    if (step.value) hash?.update(step.value);
    return step;
  };
  const open = () => {
    if (isOpened)
      throw pastLimit("maxSize", `stdin must be read twice, and is over ${maxSize} MiB`);
    isOpened = true;
    return { next };
  };
  const result = use(replayable(open, maxSize * MIB));
  while (!next().done);
  return { result, size, hash: hash?.digest("hex") };
}

function* chunksOf(descriptor: number, start: number | null): Generator<Uint8Array, undefined> {
  for (let position = start; ; position = position === null ? null : position + rest.length) {
    const chunk = fill(descriptor, rest, position);
    if (chunk.length > 0) yield chunk;
    if (chunk.length < rest.length) return;
  }
}

/** Reads until the buffer is full or the file ends. A null position reads on, as pipes need. */
export function fill(descriptor: number, buffer: Uint8Array, position: number | null): Uint8Array {
  let end = 0;
  while (end < buffer.length) {
    const count =
      position === null
        ? readPipe(descriptor, buffer.subarray(end))
        : readSync(descriptor, buffer, end, buffer.length - end, position + end);
    if (count === 0) break;
    end += count;
  }
  return buffer.subarray(0, end);
}
