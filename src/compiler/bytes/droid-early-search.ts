// DROID tests a signature's sequences at the start of a file first, then those at its end, and only
// then searches for a marker. A file passes the first two kinds in nearly every signature of its
// syntax, so they are work for nothing. A search that is tied to the start, however loosely, comes
// before them.
import type { ByteSequence } from "../../signature/model.ts";
import { parseBytes, soleByteOf } from "../../signature/notation.ts";
import { isTag } from "./byte-sequence.ts";
import { outline, toHex } from "./byte-sets.ts";
import type { RuleSignature } from "./rule-signature.ts";

/** Near the largest offset that DROID can read. */
const ANYWHERE = 2_000_000_000;

/** The sequences, with the anchor of the first marker repeated before the last test of the start. */
export function withEarlySearch({ parts, searchesEarly }: RuleSignature): ByteSequence[] {
  const sequences = parts.map(({ sequence }) => sequence);
  const first = parts.find(
    ({ purpose, sequence }) => purpose === "marker" && sequence.reference === "Variable",
  );
  const anchor = first && searchesEarly && textToSearchFor(first.sequence);
  if (!anchor) return sequences;
  const starts = parts.filter(({ purpose }) => purpose === "start").length;
  return sequences.toSpliced(Math.max(1, starts - 1), 0, {
    reference: "BOFoffset",
    subSequences: [{ minOffset: 0, maxOffset: ANYWHERE, anchor, left: [], right: [] }],
  });
}

/**
 * Keys that share only their quote are searched for together, as `"[cg][ol][na][ez]`. DROID can then
 * skip ahead, and stops at few strings.
 */
function textToSearchFor(sequence: ByteSequence): string | undefined {
  const { anchor = "", right: [next] = [] } = sequence.subSequences[0] ?? {};
  if (!hasShortAnchor(sequence)) return anchor;
  if (!next || next.maxOffset > 0) return undefined;
  const rests = next.options.filter((option) => !isTag(option)).map(fixedStart);
  const length = Math.min(...rests.map((rest) => rest.length));
  return length >= LEAST_ANCHOR ? anchor + toHex(outline(rests, length)) : undefined;
}

function fixedStart(notation: string): number[] {
  const bytes = parseBytes(notation).map(soleByteOf);
  return bytes.slice(0, [...bytes, undefined].indexOf(undefined)) as number[];
}

/** With fewer bytes to search for, DROID stops at nearly every string. */
const LEAST_ANCHOR = 3;

export function hasShortAnchor({ subSequences }: ByteSequence): boolean {
  const anchor = parseBytes(subSequences[0]?.anchor ?? "??");
  return anchor.filter((set) => soleByteOf(set) !== undefined).length < LEAST_ANCHOR;
}
