// A draft carries a checksum of itself, by which an edited one can be told from an untouched one.
import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";

/** Marks where in a draft the checksum is to go. */
export const BLANK_CHECKSUM = "Checksum of the unedited draft: 00000000.";
const CHECKSUM = /(?<=Checksum of the unedited draft: )[\da-f]{8}/;

export function withChecksum(draft: string): string {
  const checksum = bytesToHex(sha256(draft.replace(CHECKSUM, ""))).slice(0, 8);
  return draft.replace(CHECKSUM, checksum);
}

/** A change of line endings is no edit. */
export function isUnedited(text: string): boolean {
  const draft = text.replace(/\r\n?/g, "\n");
  return CHECKSUM.test(draft) && withChecksum(draft) === draft;
}
