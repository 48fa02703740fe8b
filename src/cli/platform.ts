import { getHeapStatistics } from "node:v8";
import { Gunzip } from "minizlib";
import type { Platform } from "../runtime/settings.ts";
import { DEFLATE_INPUT } from "../runtime/unwrap/deflate.ts";
import { cutShort, damaged, type Input } from "../runtime/unwrap/input.ts";

export const NODE: Platform = {
  decompressors: { gzip: gunzip },
  heapSize: () => getHeapStatistics().heap_size_limit,
};

/** Node's zlib streams only asynchronously by itself, and minizlib drives it piece by piece. */
function* gunzip(input: Input): Generator<Uint8Array> {
  const output: Uint8Array[] = [];
  const stream = new Gunzip({});
  let failure: Error | undefined;
  stream.on("data", (chunk) => output.push(chunk));
  stream.on("error", (error) => {
    const { code, message } = error as NodeJS.ErrnoException;
    failure ??= code === "Z_BUF_ERROR" ? cutShort() : damaged(message.replace("zlib: ", ""));
  });
  for (let isLast = false; !isLast; ) {
    isLast = input.peek() === undefined;
    if (isLast) stream.end();
    else stream.write(Buffer.from(input.takeUpTo(DEFLATE_INPUT)));
    yield* output.splice(0);
    if (failure) throw failure;
  }
}
