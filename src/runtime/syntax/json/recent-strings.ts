// Documents use the same few keys again and again. Comparing a few bytes with the string that was
// made last time is much quicker than calling the decoder.

const SLOTS = 4096;
const MAX_LENGTH = 48;

const recent: string[] = Array(SLOTS).fill("");

/** The string between a pair of quotes at `start` and `end - 1`, if it was remembered. */
export function recall(bytes: Uint8Array, start: number, end: number): string | undefined {
  const length = end - start - 2;
  if (length > MAX_LENGTH) return undefined;
  const text = recent[slotOf(bytes, start, end)] as string;
  if (text.length !== length) return undefined;
  for (let index = 0; index < length; index++) {
    if (text.charCodeAt(index) !== bytes[start + 1 + index]) return undefined;
  }
  return text;
}

/** Only ASCII with no escape has as many characters as bytes, and so is the same as its bytes. */
export function remember(text: string, bytes: Uint8Array, start: number, end: number): void {
  if (text.length > MAX_LENGTH || text.length !== end - start - 2) return;
  recent[slotOf(bytes, start, end)] = text;
}

function slotOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0;
  for (let at = start + 1; at < end - 1; at++) hash = (hash * 31 + (bytes[at] as number)) | 0;
  return hash & (SLOTS - 1);
}
