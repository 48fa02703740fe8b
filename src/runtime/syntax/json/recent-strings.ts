// The same keys and short values come in file after file. Finding one by its bytes costs far less
// than decoding it, and a Map then has no need to hash it again.

const LONGEST = 64;
const SLOTS = 4096;
const recent: string[] = Array(SLOTS).fill("");
const utf8 = new TextDecoder();

/** The text of some bytes, or undefined unless they are few, in ASCII and without an escape. */
export function plainString(bytes: Uint8Array, start: number, end: number): string | undefined {
  if (end - start > LONGEST) return undefined;
  let hash = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at] as number;
    if (byte >= 0x80 || byte === 0x5c) return undefined;
    hash = (Math.imul(hash, 31) + byte) | 0;
  }
  const slot = hash & (SLOTS - 1);
  const known = recent[slot] as string;
  let same = 0;
  while (same < known.length && known.charCodeAt(same) === bytes[start + same]) same++;
  if (same === known.length && same === end - start) return known;
  const text = utf8.decode(bytes.subarray(start, end));
  recent[slot] = text;
  return text;
}
