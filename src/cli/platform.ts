import { createHash } from "node:crypto";
import { getHeapStatistics } from "node:v8";
import { brotliDecompressSync } from "node:zlib";
import { InflateRaw } from "minizlib";
import type { Host } from "../collection/inspect/input-file.ts";
import { ContentError } from "../runtime/findings.ts";
import { MIB } from "../runtime/limits.ts";
import type { Platform } from "../runtime/settings.ts";
import { DEFLATE_INPUT } from "../runtime/unwrap/deflate.ts";
import { cutShort, damaged, type Input } from "../runtime/unwrap/input.ts";

export const NODE: Platform = {
  inflate,
  unbrotli,
  heapSize: () => getHeapStatistics().heap_size_limit,
};

// Naming `createHash` outside a function would load node:crypto in every run.
export const HOST: Host = { platform: NODE, createHash: (algorithm) => createHash(algorithm) };

/** Node's zlib streams only asynchronously by itself, and minizlib drives it piece by piece. */
class Inflater {
  failure: Error | undefined;
  readonly output: Uint8Array[] = [];
  readonly stream: InflateRaw = new InflateRaw({});

  constructor() {
    this.stream.on("data", (chunk) => this.output.push(chunk));
    this.stream.on("error", (error) => {
      this.failure ??= faultOf(error);
    });
  }

  /** @returns how many bytes are left over, which some are only past the end of the stream. */
  write({ buffer, byteOffset, length }: Uint8Array): number {
    const counter = this.stream.handle as { bytesWritten: number };
    counter.bytesWritten = 0;
    this.stream.write(Buffer.from(buffer, byteOffset, length));
    return length - counter.bytesWritten;
  }
}

/** Node frees a closed stream only between turns of its loop, and one file may have millions. */
const idle: Inflater[] = [];

function* inflate(input: Input): Generator<Uint8Array> {
  const inflater = idle.pop() ?? new Inflater();
  try {
    while (input.peek() !== undefined) {
      const unused = inflater.write(input.takeUpTo(DEFLATE_INPUT));
      if (inflater.failure) throw inflater.failure;
      input.giveBack(unused);
      yield* inflater.output.splice(0);
      if (unused > 0) return;
    }
    // A stream that is complete takes no further byte.
    if (inflater.write(new Uint8Array(1)) === 0 || inflater.failure) throw cutShort();
  } finally {
    if (!inflater.failure) {
      inflater.stream.reset();
      inflater.output.length = 0;
      idle.push(inflater);
    }
  }
}

/** Whole, since a few bytes of Brotli can stand for gigabytes, and only this call has a limit. */
function unbrotli(bytes: Uint8Array, most: number): Uint8Array {
  try {
    return brotliDecompressSync(bytes, { maxOutputLength: most });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_BUFFER_TOO_LARGE") throw faultOf(error);
    throw new ContentError({ code: "long-brotli", most: most / MIB });
  }
}

function faultOf(error: unknown): Error {
  const { code, message } = error as NodeJS.ErrnoException;
  return code === "Z_BUF_ERROR" ? cutShort() : damaged(message.replace("zlib: ", ""));
}
