import { type ByteSource, replayable, sourceOf } from "../../encodings/chunks.ts";
import type { Hash } from "../../runtime/archive/member.ts";
import type { Seekable, SeekableSource } from "../../runtime/archive/seekable.ts";
import { ContentError } from "../../runtime/findings.ts";
import { MIB } from "../../runtime/limits.ts";
import type { FileFacts } from "../record.ts";
import { type InputFile, type OpenFile, withOpenFile } from "./input-file.ts";

/** Most files fit in the head, and it is all that is read of a binary file. */
const head = new Uint8Array(64 * 1024);
const rest = new Uint8Array(256 * 1024);

export interface Read<Result> extends FileFacts {
  readonly result: Result;
}

/**
 * Lends a file's bytes to `use`, through buffers that every file shares. Since a pipe cannot be
 * read twice, up to `maxSize` MiB of it are remembered.
 */
export function readFile<Result>(
  file: InputFile,
  maxSize: number,
  use: (source: SeekableSource) => Result,
  hash?: Hash,
): Read<Result> {
  return withOpenFile(file, (open) => {
    const { size, modified } = open;
    if (size === undefined) return readPipe(open, maxSize, use, hash);
    const first = open.read(head, 0);
    hash?.update(first);
    if (first.length < head.length) {
      const result = use(sourceOf(first));
      return { result, size: first.length, modified, hash: hash?.digest("hex") };
    }
    // A parser may start again or stop early, so each chunk is hashed when it is first reached.
    let hashed = first.length;
    function* source() {
      yield first;
      let position = first.length;
      for (const chunk of chunksOf(open, position)) {
        if (position === hashed) {
          hash?.update(chunk);
          hashed += chunk.length;
        }
        position += chunk.length;
        yield chunk;
      }
    }
    const result = use(Object.assign(source, { seekable: seekableFile(open, size) }));
    if (hash) for (const chunk of chunksOf(open, hashed)) hash.update(chunk);
    return { result, size, modified, hash: hash?.digest("hex") };
  });
}

export function seekableFile(open: OpenFile, size: number): Seekable {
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
        bytes: open.read(new Uint8Array(Math.min(head.length, size - position)), position),
      };
      if (block !== recent[0]) recent = [block, ...recent.slice(0, 1)];
      return block.bytes.subarray(position - block.start);
    },
  };
}

function readPipe<Result>(
  pipe: OpenFile,
  maxSize: number,
  use: (source: ByteSource) => Result,
  hash?: Hash,
): Read<Result> {
  const chunks = chunksOf(pipe, 0);
  let size = 0;
  let isOpened = false;
  const next = () => {
    const step = chunks.next();
    size += step.value?.length ?? 0;
    if (step.value) hash?.update(step.value);
    return step;
  };
  const open = () => {
    if (isOpened) throw new ContentError({ code: "long-stdin", most: maxSize });
    isOpened = true;
    return { next };
  };
  const result = use(replayable(open, maxSize * MIB));
  while (!next().done);
  return { result, size, hash: hash?.digest("hex") };
}

function* chunksOf(open: OpenFile, start: number): Generator<Uint8Array, undefined> {
  for (let position = start; ; position += rest.length) {
    const chunk = open.read(rest, position);
    if (chunk.length > 0) yield chunk;
    if (chunk.length < rest.length) return;
  }
}
