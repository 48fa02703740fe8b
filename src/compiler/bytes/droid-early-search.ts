// DROID tests a signature's sequences at the start of a file first, then those at its end, and only
// then searches for a marker. A file passes the first two kinds in nearly every signature of its
// syntax, so they are work for nothing. A search that is tied to the start, however loosely, comes
// before them.
import type { ByteSequence } from "../../signature/model.ts";
import { parseBytes, soleByteOf } from "../../signature/notation.ts";
import type { RuleSignature } from "./rule-signature.ts";

/** Near the largest offset that DROID can read. */
const ANYWHERE = 2_000_000_000;

/** The sequences, with the anchor of the first marker repeated after the first test of the start. */
export function withEarlySearch({ parts, searchesEarly }: RuleSignature): ByteSequence[] {
  const sequences = parts.map(({ sequence }) => sequence);
  const first = parts.find(
    ({ purpose, sequence }) => purpose === "marker" && sequence.reference === "Variable",
  );
  if (!first || !searchesEarly || hasShortAnchor(first.sequence)) return sequences;
  const anchor = first.sequence.subSequences[0]?.anchor ?? "";
  return sequences.toSpliced(1, 0, {
    reference: "BOFoffset",
    subSequences: [{ minOffset: 0, maxOffset: ANYWHERE, anchor, left: [], right: [] }],
  });
}

/** With fewer bytes to search for, DROID stops at nearly every string. */
const LEAST_ANCHOR = 3;

export function hasShortAnchor({ subSequences }: ByteSequence): boolean {
  const anchor = parseBytes(subSequences[0]?.anchor ?? "??");
  return anchor.filter((set) => soleByteOf(set) !== undefined).length < LEAST_ANCHOR;
}
