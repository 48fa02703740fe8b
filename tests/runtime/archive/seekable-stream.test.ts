import { expect, test } from "vitest";
import { bytesAt, chunksBetween } from "../../../src/runtime/archive/seekable.ts";
import { SeekableStream } from "../../../src/runtime/archive/seekable-stream.ts";
import { MIB } from "../../../src/runtime/limits.ts";

/** 200 MiB, in which each byte is the number of its MiB. */
function counted() {
  const chunks = Array.from({ length: 200 }, (_, at) => ({
    length: MIB,
    subarray: (start, end = MIB) => (end - start < 9 ? Uint8Array.of(at) : { length: end - start }),
  }));
  const counts = { opened: 0 };
  const stream = new SeekableStream(() => {
    counts.opened++;
    return chunks.values();
  });
  return { stream, counts };
}

test("reading each of ten members three times reads the stream three times", () => {
  const { stream, counts } = counted();
  for (let start = 0; start < 200 * MIB; start += 20 * MIB) {
    for (let reading = 0; reading < 3; reading++) {
      expect([...chunksBetween(stream, start, start + 20 * MIB)]).toHaveLength(20);
    }
  }
  expect(counts.opened).toBe(3);
  expect(stream.size).toBe(200 * MIB);
});

test("reading backwards gives the right bytes, until it has cost too much", () => {
  const { stream } = counted();
  const lastOf = (mib) => bytesAt(stream, (mib + 1) * MIB - 1, 1)[0];
  expect([199, 50, 3].map(lastOf)).toEqual([199, 50, 3]);
  expect(() => {
    for (let step = 1; step < 400; step++) lastOf(199 - (step % 199));
  }).toThrow("out of order");
});

test("a reader that looks ahead and returns reads a stream once", () => {
  let openings = 0;
  const stream = new SeekableStream(function* () {
    openings++;
    for (let at = 0; at < 3000; at++) yield new Uint8Array(4000).fill(at);
  });
  for (let at = 0; at < 2990; at++) {
    stream.chunkAt(4000 * at + 20_000);
    expect(stream.chunkAt(4000 * at + 3999).join()).toBe(`${at % 256}`);
  }
  expect(openings).toBe(1);
});
