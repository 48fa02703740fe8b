// 7-Zip puts programs and sound through a filter that makes them compress better.
import { joinChunks } from "../../encodings/chunks.ts";

/** Each byte was replaced by its difference from the one that is `distance` before it. */
export function* undoDelta(chunks: Iterable<Uint8Array>, distance: number): Generator<Uint8Array> {
  const recent = new Uint8Array(distance);
  let place = 0;
  for (const chunk of chunks) {
    const plain = new Uint8Array(chunk.length);
    for (let at = 0; at < chunk.length; at++, place = (place + 1) % distance) {
      recent[place] = (recent[place] as number) + (chunk[at] as number);
      plain[at] = recent[place] as number;
    }
    yield plain;
  }
}

const CALL_SIZE = 5;
const isNear = (highByte: number | undefined) => highByte === 0 || highByte === 0xff;

/**
 * BCJ made the targets of x86 calls and jumps (E8, E9) absolute, where they were near. It left
 * alone some of those that may lie within the target of an earlier one.
 */
export function* undoX86(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  let rest: Uint8Array = new Uint8Array(0);
  let start = 0;
  /** Which of the last three bytes were opcodes that were left alone. The nearest is the highest bit. */
  let skipped = 0;
  for (const chunk of chunks) {
    const bytes = joinChunks([rest, chunk]);
    const view = new DataView(bytes.buffer);
    let at = 0;
    while (at + CALL_SIZE <= bytes.length) {
      const isOpcode = ((bytes[at] as number) & 0xfe) === 0xe8;
      const overlaps =
        skipped > 0 && (skipped > 4 || skipped === 3 || isNear(bytes[at + 1 + (skipped >> 1)]));
      if (!isOpcode || overlaps || !isNear(bytes[at + 4])) {
        skipped = (skipped >> 1) | (isOpcode ? 4 : 0);
        at++;
        continue;
      }
      const next = start + at + CALL_SIZE;
      let target = (view.getInt32(at + 1, true) - next) | 0;
      const shift = (skipped & 6) << 2;
      if (skipped > 0 && isNear((target >> shift) & 0xff)) {
        target = ((target ^ ((0x100 << shift) - 1)) - next) | 0;
      }
      view.setInt32(at + 1, (target << 7) >> 7, true);
      skipped = 0;
      at += CALL_SIZE;
    }
    yield bytes.subarray(0, at);
    rest = bytes.subarray(at);
    start += at;
  }
  yield rest;
}
