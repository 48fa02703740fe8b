import { closeSync, fstatSync, openSync } from "node:fs";
import { readPipe } from "./stdio.ts";

const buffer = Buffer.allocUnsafe(256 * 1024);

/**
 * All of a file, or of an open descriptor. It reads in pieces, since a pipe does not tell its size.
 * @returns undefined if there are more than `maxBytes`.
 */
export function readBounded(file: string | number, maxBytes: number): Buffer | undefined {
  const descriptor = typeof file === "number" ? file : openSync(file, "r");
  try {
    const chunks: Buffer[] = [];
    const statedSize = fstatSync(descriptor).size;
    for (let size = 0; Math.max(size, statedSize) <= maxBytes; ) {
      const count = readPipe(descriptor, buffer);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(buffer.subarray(0, count)));
      size += count;
    }
    return undefined;
  } finally {
    if (descriptor !== file) closeSync(descriptor);
  }
}
