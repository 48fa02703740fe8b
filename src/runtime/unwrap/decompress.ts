import { type ByteSource, firstBytes, replayable } from "../../encodings/chunks.ts";
import type { Compression, ReadSettings } from "../content.ts";
import type { BitReader, Libraries } from "../libraries.ts";
import { ContentError, MIB, pastLimit } from "../limits.ts";

/** Any ratio is allowed up to here, since small repetitive files compress very well. */
const FREE_OUTPUT = 64 * MIB;
/** Little enough that a gzipped archive is dropped cheaply, and that a bomb yields only 8 MiB. */
const GZIP_INPUT = 8 * 1024;
const OUTPUT_CHUNK = 64 * 1024;
const GZIP_MARK = 0x1f;

export function compressionOf(source: ByteSource): Compression | undefined {
  const head = firstBytes(source, 10);
  if (head[0] === GZIP_MARK && head[1] === 0x8b) return "gzip";
  if (head[0] !== 0x42) return undefined;
  // After the level comes the mark of a block or of the end, which no text has by chance.
  const mark = String.fromCharCode(...head);
  return /^BZh[1-9](1AY&SY|.rE8P\x90)/.test(mark) ? "bzip2" : undefined;
}

/** Reading the result throws ContentError where the data is damaged or past the limit. */
export function decompressed(
  source: ByteSource,
  compression: Compression,
  { limits: { maxRatio }, libraries }: ReadSettings,
): ByteSource {
  return replayable(function* () {
    const input = new Input(source());
    let size = 0;
    for (const chunk of (compression === "gzip" ? gunzip : bunzip2)(input, libraries)) {
      size += chunk.length;
      if (size > FREE_OUTPUT && size > maxRatio * input.taken) {
        throw pastLimit("maxRatio", `it decompresses to over ${maxRatio} times its size`);
      }
      yield chunk;
    }
  }, MIB);
}

/** Compressed bytes, counted as they are taken. */
class Input {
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
    if (byte === undefined) throw new ContentError("the compressed data is cut short");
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

function* gunzip(input: Input, { pako }: Libraries): Generator<Uint8Array> {
  // pako goes on to a file's next member by itself, unless that starts a new piece of input.
  while (input.peek() === GZIP_MARK) {
    const inflate = new pako.Inflate({ chunkSize: OUTPUT_CHUNK });
    const output: Uint8Array[] = [];
    inflate.onData = (chunk) => void output.push(chunk);
    while (!inflate.ended) {
      inflate.push(input.takeUpTo(GZIP_INPUT));
      yield* output.splice(0);
    }
    if (inflate.err) throw new ContentError(`the compressed data is damaged: ${inflate.msg}`);
  }
}

function* bunzip2(input: Input, { bzip2 }: Libraries): Generator<Uint8Array> {
  const bits = bitsOf(input);
  const full: Uint8Array[] = [];
  let chunk = new Uint8Array(OUTPUT_CHUNK);
  let end = 0;
  const write = (byte: number) => {
    chunk[end++] = byte;
    if (end < OUTPUT_CHUNK) return;
    full.push(chunk);
    [chunk, end] = [new Uint8Array(OUTPUT_CHUNK), 0];
  };
  while (input.peek() === 0x42) {
    const scratch = new Int32Array(100_000 * decodeBzip2(() => bzip2.header(bits)));
    for (let checksum: number | null = 0; checksum !== null; yield* full.splice(0)) {
      const soFar: number = checksum;
      checksum = decodeBzip2(() => bzip2.decompress(bits, write, scratch, scratch.length, soFar));
    }
  }
  yield chunk.subarray(0, end);
}

/** The library's own messages name no cause. */
function decodeBzip2<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    if ((error as Error).name !== "Bzip2Error") throw error;
    throw new ContentError("the compressed data is damaged");
  }
}

function bitsOf(input: Input): BitReader {
  let byte = 0;
  let left = 0;
  return (count) => {
    if (count === null) left = 0;
    let bits = 0;
    for (let wanted = count ?? 0; wanted > 0; ) {
      if (left === 0) {
        byte = input.takeByte();
        left = 8;
      }
      const taken = Math.min(left, wanted);
      left -= taken;
      wanted -= taken;
      bits = (bits << taken) | ((byte >> left) & ((1 << taken) - 1));
    }
    return bits;
  };
}
