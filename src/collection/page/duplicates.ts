/** Files with the same bytes. */
export interface DuplicateSet {
  readonly files: number[];
  /** Of each. */
  readonly size: number;
}

/** This many hexadecimal digits fit a number exactly. */
const DIGITS = 13;

/** Keeps 104 bits of each digest as two numbers, in a fraction of the room that its text takes. */
export class Duplicates {
  private readonly files: number[] = [];
  private readonly sizes: number[] = [];
  private readonly highs: number[] = [];
  private readonly lows: number[] = [];
  /** The files in each archive, by its path. */
  private readonly members = new Map<string, number[]>();

  /** How many files were compared. */
  get count(): number {
    return this.files.length;
  }

  add(file: number, size: number, digest: string, archive?: string): void {
    if (archive !== undefined) {
      const members = this.members.get(archive) ?? [];
      if (members.push(file) === 1) this.members.set(archive, members);
    }
    this.files.push(file);
    this.sizes.push(size);
    this.highs.push(Number.parseInt(digest.slice(0, DIGITS), 16));
    this.lows.push(Number.parseInt(digest.slice(DIGITS, 2 * DIGITS), 16));
  }

  /**
   * First those whose copies take the most room. The members of a spare copy of an archive are
   * left out, since that copy's size has counted their room.
   */
  sets(pathOf: (file: number) => string): DuplicateSet[] {
    let sets = this.allSets();
    if (this.members.size > 0) {
      const spare = sets.flatMap(({ files }) => files.slice(1)).sort((a, b) => a - b);
      const within = new Set(spare.flatMap((file) => this.members.get(pathOf(file)) ?? []));
      sets = sets
        .map(({ files, size }) => ({ files: files.filter((file) => !within.has(file)), size }))
        .filter(({ files }) => files.length > 1);
    }
    return sets.sort((a, b) => spareBytes(b) - spareBytes(a));
  }

  private allSets(): DuplicateSet[] {
    const { files, sizes, highs, lows } = this;
    const by = (column: readonly number[], a: number, b: number) =>
      (column[a] ?? 0) - (column[b] ?? 0);
    const compare = (a: number, b: number) => by(highs, a, b) || by(lows, a, b) || by(sizes, a, b);
    const order = files.map((_, at) => at).sort(compare);
    const sets: DuplicateSet[] = [];
    for (let start = 0, end = 1; start < order.length; start = end++) {
      const first = order[start] ?? 0;
      while (end < order.length && compare(first, order[end] ?? 0) === 0) end++;
      if (end - start === 1) continue;
      sets.push({
        files: order.slice(start, end).map((at) => files[at] ?? 0),
        size: sizes[first] ?? 0,
      });
    }
    return sets;
  }
}

/** What all the copies but one take. */
export function spareBytes({ files, size }: DuplicateSet): number {
  return (files.length - 1) * size;
}
