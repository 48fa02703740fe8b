// Shift-JIS and Big5 both pair a high byte with the next, so much text is valid in either. Big5's
// 中文字 is A4A4 A4E5 A672: three everyday characters, or in Shift-JIS half-width commas and a rare
// kanji. The plausible reading is the one in which most characters are everyday ones.
import type { ByteSource } from "./chunks.ts";

export interface LegacyGuess {
  readonly encoding: "SHIFT-JIS" | "BIG5";
  /** The share of everyday characters among those outside ASCII, from 0 to 1. */
  readonly score: number;
}

const SAMPLE_CHARACTERS = 2000;

const LEAD_BYTES = {
  // Punctuation, kana and the kanji of JIS level 1. Half-width katakana take one byte.
  "SHIFT-JIS": { first: 0x81, last: 0x98, isAlone: (byte: number) => byte > 0xa0 && byte < 0xe0 },
  // Punctuation, the frequently used hanzi, and kana.
  BIG5: { first: 0xa1, last: 0xc7, isAlone: () => false },
} as const;

/** Both encodings, the more plausible first. The bytes may still be invalid in either. */
export function guessLegacyEncodings(source: ByteSource): LegacyGuess[] {
  return (["SHIFT-JIS", "BIG5"] as const)
    .map((encoding) => ({ encoding, score: scoreOf(source, encoding) }))
    .sort((a, b) => b.score - a.score);
}

function scoreOf(source: ByteSource, encoding: LegacyGuess["encoding"]): number {
  const { first, last, isAlone } = LEAD_BYTES[encoding];
  let characters = 0;
  let everyday = 0;
  let isTrail = false;
  for (const chunk of source()) {
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at] as number;
      if (isTrail || byte < 0x80) {
        isTrail = false;
        continue;
      }
      isTrail = !isAlone(byte);
      if (byte >= first && byte <= last) everyday++;
      if (++characters === SAMPLE_CHARACTERS) return everyday / characters;
    }
  }
  return characters && everyday / characters;
}
