import { getHeapStatistics } from "node:v8";
import { brotliDecompressSync } from "node:zlib";
import { InflateRaw } from "minizlib";
import { MIB, pastLimit } from "../runtime/limits.ts";
import type { Platform } from "../runtime/settings.ts";
import { DEFLATE_INPUT } from "../runtime/unwrap/deflate.ts";
import { cutShort, damaged, type Input } from "../runtime/unwrap/input.ts";

export const NODE: Platform = {
  inflate,
  unbrotli,
  heapSize: () => getHeapStatistics().heap_size_limit,
};

/** Node's zlib streams only asynchronously by itself, and minizlib drives it piece by piece. */
function* inflate(input: Input): Generator<Uint8Array> {
  const output: Uint8Array[] = [];
  const stream = new InflateRaw({});
  const counter = stream.handle as { bytesWritten: number };
  let failure: Error | undefined;
  stream.on("data", (chunk) => output.push(chunk));
  stream.on("error", (error) => {
    failure ??= faultOf(error);
  });
  try {
    for (let isLast = false; !isLast; ) {
      isLast = input.peek() === undefined;
      if (isLast) stream.end();
      else {
        const { buffer, byteOffset, length } = input.takeUpTo(DEFLATE_INPUT);
        counter.bytesWritten = 0;
        stream.write(Buffer.from(buffer, byteOffset, length));
        // zlib leaves input over only at the end of the stream.
        isLast = counter.bytesWritten < length;
        if (!failure) input.giveBack(length - counter.bytesWritten);
      }
      yield* output.splice(0);
      if (failure) throw failure;
    }
  } finally {
    stream.close();
  }
}

/** Whole, since a few bytes of Brotli can stand for gigabytes, and only this call has a limit. */
function unbrotli(bytes: Uint8Array, most: number): Uint8Array {
  try {
    return brotliDecompressSync(bytes, { maxOutputLength: most });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_BUFFER_TOO_LARGE") throw faultOf(error);
    throw pastLimit("maxSize", `its Brotli data decompresses to over ${most / MIB} MiB`);
  }
}

function faultOf(error: unknown): Error {
  const { code, message } = error as NodeJS.ErrnoException;
  return code === "Z_BUF_ERROR" ? cutShort() : damaged(message.replace("zlib: ", ""));
}
