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

  add(file: number, size: number, digest: string): void {
    this.files.push(file);
    this.sizes.push(size);
    this.highs.push(Number.parseInt(digest.slice(0, DIGITS), 16));
    this.lows.push(Number.parseInt(digest.slice(DIGITS, 2 * DIGITS), 16));
  }

  /** First those whose copies take the most room. */
  sets(): DuplicateSet[] {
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
    return sets.sort((a, b) => spareBytes(b) - spareBytes(a));
  }
}

/** What all the copies but one take. */
export function spareBytes({ files, size }: DuplicateSet): number {
  return (files.length - 1) * size;
}
