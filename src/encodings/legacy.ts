// Nothing in a file says which code page it is in, and much text is valid in several, so every
// answer here is a guess. jschardet ranks them by how well the text reads in each.
import { detectAll } from "jschardet";
import { type ByteSource, sourceOf } from "./chunks.ts";

/** Their words lie wholly outside ASCII, so `café` is in none of them. */
const OTHER_ALPHABETS = {
  "WINDOWS-1251": "Windows-1251",
  "WINDOWS-1253": "Windows-1253",
  "WINDOWS-1255": "Windows-1255",
  "WINDOWS-1256": "Windows-1256",
  "KOI8-R": "KOI8-R",
  IBM866: "IBM866",
} as const;

/** Each by the name that `TextDecoder` knows, with the name that jschardet reports. */
const DETECTED_AS = {
  "WINDOWS-1252": "Windows-1252",
  "SHIFT-JIS": "CP932",
  BIG5: "Big5",
  GB18030: "GB18030",
  "EUC-KR": "CP949",
  "EUC-JP": "EUC-JP",
  "WINDOWS-1250": "Windows-1250",
  "WINDOWS-1254": "Windows-1254",
  ...OTHER_ALPHABETS,
} as const;

export type LegacyEncoding = keyof typeof DETECTED_AS;

export const LEGACY_ENCODINGS = Object.keys(DETECTED_AS) as readonly LegacyEncoding[];

/** On a few words the Latin code pages score alike, and this one is far the most used. */
const WESTERN = "WINDOWS-1252";
const OTHER_LATIN: readonly LegacyEncoding[] = ["WINDOWS-1250", "WINDOWS-1254"];
const OTHER_LATIN_WEIGHT = 0.8;
/** A reading that scores less than this share of the best is not worth trying. */
const LEAST_SHARE = 0.5;

/** The plausible code pages, the best first. There are none for UTF-8 with a few bad bytes. */
export function guessEncodings(text: Uint8Array | ByteSource): LegacyEncoding[] {
  const sample = sampleOf(sourceOf(text));
  if (isMostlyUtf8(sample)) return [];
  const hasRuns = isMostlyRuns(sample);
  const candidates = LEGACY_ENCODINGS.filter((each) => hasRuns || !(each in OTHER_ALPHABETS));
  const detectEncodings = candidates.map((encoding) => DETECTED_AS[encoding]);
  const results = detectAll(sample, { detectEncodings, minimumThreshold: 0 });
  const scored = candidates
    .flatMap((encoding) => {
      const result = results.find((each) => each.encoding === DETECTED_AS[encoding]);
      if (!result) return [];
      const isDoubted = OTHER_LATIN.includes(encoding);
      if (isDoubted && readIn(encoding, sample) === readIn(WESTERN, sample)) {
        return { encoding: WESTERN, score: result.confidence } as const;
      }
      return { encoding, score: result.confidence * (isDoubted ? OTHER_LATIN_WEIGHT : 1) };
    })
    .sort((a, b) => b.score - a.score);
  const least = LEAST_SHARE * (scored[0]?.score ?? 0);
  const plausible = scored.filter(({ score }) => score >= least).map(({ encoding }) => encoding);
  return plausible.length > 0 ? [...new Set(plausible)] : [WESTERN];
}

function readIn(encoding: string, bytes: Uint8Array): string {
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}

function isMostlyUtf8(sample: Uint8Array): boolean {
  const characters = readIn("UTF-8", sample).match(/[^\0-\x7f]/gu) ?? [];
  return 3 * characters.filter((character) => character === "\ufffd").length < characters.length;
}

/** Whether most bytes outside ASCII stand beside another. */
function isMostlyRuns(sample: Uint8Array): boolean {
  const isHigh = (at: number) => (sample[at] ?? 0) >= 0x80;
  const high = [...sample.keys()].filter(isHigh);
  return 2 * high.filter((at) => isHigh(at - 1) || isHigh(at + 1)).length > high.length;
}

const SAMPLE_SIZE = 8192;
/** Of the ASCII on either side of other bytes, this much is kept. */
const CONTEXT = 24;

/** The strings and lines that have bytes outside ASCII. Keys and brackets would drown them. */
function sampleOf(source: ByteSource): Uint8Array {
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
