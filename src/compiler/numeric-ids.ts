// An id follows from the name alone, so a new entry leaves the rest of the XML as it was. All are
// far above PRONOM's, and within the 32 bits that DROID reads.
import { checksum } from "./bytes/byte-sequence.ts";

const FIRST_JRID = 1_000_000;
const FIRST_OTHER = 2_000_000;
const OTHERS = 6_000_000;
export const SIGNATURES_PER_FORMAT = 256;

export function formatIds(names: readonly string[]): Map<string, number> {
  const taken = new Set<number>();
  return new Map(
    names.map((name) => {
      const number = /^jrid:(\d{4})$/.exec(name)?.[1];
      let id = number ? FIRST_JRID + Number(number) : FIRST_OTHER + (checksum(name) % OTHERS);
      while (taken.has(id)) id++;
      taken.add(id);
      return [name, id];
    }),
  );
}

export function signatureId(formatId: number, position: number): number {
  return formatId * SIGNATURES_PER_FORMAT + position;
}
