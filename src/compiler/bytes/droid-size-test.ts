// The far half of a `NEAR: either` adds nothing on a file that fits in DROID's window, as most do.
// Asking for the window's last byte turns those away before any search.
import { type ByteSequence, DROID_WINDOW } from "../../signature/model.ts";
import { isForLargeFiles } from "../ir.ts";
import { ANY_BYTE, toHex } from "./byte-sets.ts";
import type { RuleSignature } from "./rule-signature.ts";

const LAST = DROID_WINDOW - 1;

const FILLS_WINDOW: ByteSequence = {
  reference: "BOFoffset",
  subSequences: [
    { minOffset: LAST, maxOffset: LAST, anchor: toHex([ANY_BYTE]), left: [], right: [] },
  ],
};

export function needsFullWindow({ parts }: RuleSignature): boolean {
  return isForLargeFiles({ phrases: parts.flatMap(({ phrase }) => phrase ?? []) });
}

/** The test comes second, since the first bytes turn away more files. */
export function withSizeTest(signature: RuleSignature, sequences: ByteSequence[]): ByteSequence[] {
  return needsFullWindow(signature) ? sequences.toSpliced(1, 0, FILLS_WINDOW) : sequences;
}
