import { Inflate } from "pako";
import { type CompressionFormat, damaged, type Input, OUTPUT_CHUNK } from "./input.ts";

/** Little enough that a gzipped archive is dropped cheaply, and that a bomb yields only 8 MiB. */
export const GZIP_INPUT: number = 8 * 1024;

export const gzip: CompressionFormat = {
  subtype: "gzip",
  extensions: ["gz", "gzip"],
  isMarked: (head) => head.startsWith("\x1f\x8b"),
  decompress,
};

function* decompress(input: Input): Generator<Uint8Array> {
  // pako goes on to a file's next member by itself, unless that starts a new piece of input.
  while (input.peek() === 0x1f) {
    const inflate = new Inflate({ chunkSize: OUTPUT_CHUNK });
    const output: Uint8Array[] = [];
    inflate.onData = (chunk) => void output.push(chunk);
    while (!inflate.ended) {
      inflate.push(input.takeUpTo(GZIP_INPUT));
      yield* output.splice(0);
    }
    if (inflate.err) throw damaged(inflate.msg);
  }
}
