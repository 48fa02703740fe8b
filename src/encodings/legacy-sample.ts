// The part of a file that can show its code page, and what its shape alone rules out.
import { type ByteSource, latin1 } from "./chunks.ts";

const SAMPLE_SIZE = 8192;
/** Of the ASCII on either side of other bytes, this much is kept. */
const CONTEXT = 24;

/** The strings and lines that have bytes outside ASCII. Keys and brackets would drown them. */
export function sampleOf(source: ByteSource): Uint8Array {
  const sample: number[] = [];
  const before = new Uint8Array(CONTEXT);
  let passed = 0;
  let wanted = 0;
  for (const chunk of source()) {
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at] as number;
      if (byte >= 0x80) {
        for (let back = Math.min(passed, CONTEXT); back > 0; back--) {
          sample.push(before[(passed - back) % CONTEXT] as number);
        }
        passed = 0;
        wanted = CONTEXT;
        sample.push(byte);
      } else if (byte === 0x22 || byte < 0x20) {
        if (wanted > 0) sample.push(0x22);
        passed = wanted = 0;
      } else if (wanted > 0) {
        wanted--;
        sample.push(byte);
      } else before[passed++ % CONTEXT] = byte;
      if (sample.length >= SAMPLE_SIZE) return Uint8Array.from(sample);
    }
  }
  return Uint8Array.from(sample);
}

/** The start of a sample, with at most this many bytes outside ASCII. */
export function startOf(sample: Uint8Array, highBytes: number): Uint8Array {
  let left = highBytes;
  const end = sample.findIndex((byte) => byte >= 0x80 && left-- === 0);
  return end < 0 ? sample : sample.subarray(0, end);
}

export function isMostlyUtf8(sample: Uint8Array): boolean {
  const characters = new TextDecoder().decode(sample).match(/[^\0-\x7f]/gu) ?? [];
  return 3 * characters.filter((character) => character === "\ufffd").length < characters.length;
}

/** Greek, Cyrillic, Hebrew and Arabic words lie wholly outside ASCII, and `café` does not. */
export function mayBeOtherAlphabet(sample: Uint8Array): boolean {
  return isMostlyIn(sample, /(?<![A-Za-z\x80-\xff])[\x80-\xff]{2,}(?![A-Za-z\x80-\xff])/g);
}

/** Accented letters stand among plain ones, and seldom four in a row. */
export function mayBeLatin(sample: Uint8Array): boolean {
  return !isMostlyIn(sample, /[\x80-\xff]{4,}/g);
}

/** Whether most of the bytes outside ASCII are in such runs. */
function isMostlyIn(sample: Uint8Array, run: RegExp): boolean {
  const text = latin1(sample).replace(/\\[nrt]/g, " ");
  const inRuns = (text.match(run) ?? []).join("").length;
  return 2 * inRuns > sample.filter((byte) => byte >= 0x80).length;
}
