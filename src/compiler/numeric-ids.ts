// An id follows from the name alone, so a new entry leaves the rest of the XML as it was. All are
// far above PRONOM's, and within the 32 bits that DROID reads.
import { checksum } from "./bytes/byte-sequence.ts";

const FIRST_JRID = 1_000_000;
const FIRST_OTHER = 2_000_000;
const OTHERS = 6_000_000;
const BLOCK = 256;

function formatIds(names: readonly string[]): Map<string, number> {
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

export interface Numbering {
  formatId(name: string): number;
  signatureId(name: string, position: number): number;
}

/**
 * A format's id gives it a block of signature ids. Each further block that it needs is numbered as
 * if it were a format.
 * @param counts how many signatures each has. `others` have none of their own.
 */
export function numbering(
  counts: ReadonlyMap<string, number>,
  others: readonly string[] = [],
): Numbering {
  const blockName = (name: string, block: number) =>
    block === 0 ? name : `${name} block ${block + 1}`;
  const blocks = [...counts].flatMap(([name, count]) =>
    Array.from({ length: Math.ceil(count / BLOCK) }, (_, block) => blockName(name, block)),
  );
  const ids = formatIds([...new Set([...counts.keys(), ...others, ...blocks])]);
  const formatId = (name: string) => ids.get(name) ?? 0;
  return {
    formatId,
    signatureId: (name, position) =>
      formatId(blockName(name, Math.floor(position / BLOCK))) * BLOCK + (position % BLOCK),
  };
}

/** Keeps each of our ids unless it is taken, so that releases differ as little as they can. */
export function renumbering(
  ours: readonly number[],
  taken: readonly number[],
): (id: number) => number {
  const official = new Set(taken);
  const used = new Set([...taken, ...ours]);
  const moved = new Map<number, number>();
  let free = FIRST_JRID;
  for (const id of ours.filter((id) => official.has(id))) {
    while (used.has(free)) free++;
    moved.set(id, free++);
  }
  return (id) => moved.get(id) ?? id;
}
