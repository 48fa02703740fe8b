// Nothing in a file says which code page it is in, and much text is valid in several, so every
// answer here is a guess. jschardet ranks them by how well the text reads in each.
import { detectAll } from "jschardet";
import { type ByteSource, sourceOf } from "./chunks.ts";
import { CODE_PAGES, type LegacyEncoding, type Script } from "./code-pages.ts";
import {
  isMostlyUtf8,
  mayBeLatin,
  mayBeOtherAlphabet,
  sampleOf,
  startOf,
} from "./legacy-sample.ts";

interface Candidate {
  readonly encoding: LegacyEncoding;
  readonly script: Script;
  /** The name that jschardet gives. */
  readonly detected: string;
}

const CANDIDATES = Object.values(CODE_PAGES).flatMap(({ script, content }): Candidate[] =>
  content ? [{ encoding: content[0] as LegacyEncoding, script, detected: content[1] }] : [],
);

/** On a few words the Latin code pages score alike, and this one is far the most used. */
const WESTERN = "WINDOWS-1252";
const OTHER_LATIN_WEIGHT = 0.8;
/**
 * Big5 has its commonest characters where EUC-JP has kana, and any kana is commoner than they are.
 * So a word of Chinese scores better as Japanese, though by less than this, which Japanese exceeds.
 */
const KANA_LEAD = 3;
/** A reading that scores less than this share of the best is not worth trying. */
const LEAST_SHARE = 0.5;
/** In more bytes than these jschardet expects variety, which kana or one repeated name lack. */
const FEW_BYTES = 14;
/** What so few bytes can score in a code page that they are not in. */
const CHANCE_SCORE = 0.03;

/** The plausible code pages, the best first. There are none for UTF-8 with a few bad bytes. */
export function guessEncodings(text: Uint8Array | ByteSource): LegacyEncoding[] {
  const sample = sampleOf(sourceOf(text));
  if (sample.length === 0 || isMostlyUtf8(sample)) return [];
  const other = mayBeOtherAlphabet(sample);
  const mayBe = { latin: mayBeLatin(sample), cjk: true, cyrillic: other, other };
  const candidates = CANDIDATES.filter(({ script }) => mayBe[script]);
  const scores = scoresOf(sample, candidates);
  const cjk = candidates.filter(({ script }) => script === "cjk");
  if (!cjk.some(({ encoding }) => scores.has(encoding))) {
    for (const [encoding, score] of scoresOf(startOf(sample, FEW_BYTES), cjk)) {
      if (score > CHANCE_SCORE) scores.set(encoding, score);
    }
  }
  const [big5 = 0, eucJp = 0] = [scores.get("BIG5"), scores.get("EUC-JP")];
  if (big5 < eucJp && eucJp < KANA_LEAD * big5) scores.set("BIG5", eucJp).set("EUC-JP", big5);
  const ranked = [...scores].sort(([, a], [, b]) => b - a);
  const least = LEAST_SHARE * (ranked[0]?.[1] ?? 0);
  if (least === 0) return candidates.map(({ encoding }) => encoding);
  return ranked.filter(([, score]) => score >= least).map(([encoding]) => encoding);
}

function scoresOf(
  sample: Uint8Array,
  candidates: readonly Candidate[],
): Map<LegacyEncoding, number> {
  // With no reading at all jschardet falls back on Windows-1252, and complains if it may not.
  const detectEncodings = [WESTERN, ...candidates.map(({ detected }) => detected)];
  const results = detectAll(sample, { detectEncodings, minimumThreshold: 0 });
  const readIn = (encoding: string) => new TextDecoder(encoding).decode(sample, { stream: true });
  const scores = new Map<LegacyEncoding, number>();
  for (const { encoding, script, detected } of candidates) {
    const score = results.find((each) => each.encoding === detected)?.confidence;
    if (score === undefined) continue;
    if (script !== "latin" || encoding === WESTERN) scores.set(encoding, score);
    else if (readIn(encoding) !== readIn(WESTERN)) scores.set(encoding, OTHER_LATIN_WEIGHT * score);
    else scores.set(WESTERN, Math.max(score, scores.get(WESTERN) ?? 0));
  }
  return scores;
}
