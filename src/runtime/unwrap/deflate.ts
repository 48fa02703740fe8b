import { Inflate } from "pako";
import type { ReadSettings } from "../settings.ts";
import { OUTPUT_CHUNK } from "./format.ts";
import { damaged, type Input } from "./input.ts";

/** Little enough that a gzipped archive is dropped cheaply, and that a bomb yields only 8 MiB. */
export const DEFLATE_INPUT: number = 8 * 1024;

/** Decodes one bare deflate stream, and leaves what follows it in the input. */
export function inflate(input: Input, { platform }: ReadSettings): Iterable<Uint8Array> {
  return (platform?.inflate ?? portableInflate)(input);
}

function* portableInflate(input: Input): Generator<Uint8Array> {
  const stream = new Inflate({ raw: true, chunkSize: OUTPUT_CHUNK });
  const output: Uint8Array[] = [];
  let unused = 0;
  stream.onData = (chunk) => void output.push(chunk);
  while (!stream.ended) {
    stream.push(input.takeUpTo(DEFLATE_INPUT));
    unused = (stream as unknown as { strm: { avail_in: number } }).strm.avail_in;
    yield* output.splice(0);
  }
  if (stream.err) throw damaged(stream.msg);
  input.giveBack(unused);
}
