/** Sets of files with the same bytes, in columns, since there may be half a million. */
export interface DuplicateSets {
  /** Set after set, first those whose copies take the most room. */
  readonly files: number[];
  /** For each set, where it ends in `files`. */
  readonly ends: readonly number[];
  /** For each set, what all its copies but one take. */
  readonly spareBytes: readonly number[];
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

  /** The members of a spare copy of an archive are left out, since its size counts their room. */
  sets(pathOf: (file: number) => string): DuplicateSets {
    const fileAt = (at: number) => this.files[at] ?? 0;
    let order = new Uint32Array(this.count).map((_, at) => at).sort((a, b) => this.compare(a, b));
    if (this.members.size > 0) {
      const repeats = order.filter((_, place) => this.isRepeat(order, place));
      const within = new Set<number>();
      for (const file of repeats.map(fileAt).sort())
        for (const member of this.members.get(pathOf(file)) ?? []) within.add(member);
      order = order.filter((at) => !within.has(fileAt(at)));
    }
    const [starts, lengths, spare]: [number[], number[], number[]] = [[], [], []];
    for (let start = 0, end = 1; start < order.length; start = end++) {
      while (end < order.length && this.isRepeat(order, end)) end++;
      if (end - start === 1) continue;
      starts.push(start);
      lengths.push(end - start);
      spare.push((end - start - 1) * (this.sizes[order[start] ?? 0] ?? 0));
    }
    const ranked = starts.map((_, set) => set).sort((a, b) => (spare[b] ?? 0) - (spare[a] ?? 0));
    const files: number[] = [];
    const ends = ranked.map((set) => {
      const start = starts[set] ?? 0;
      for (const at of order.subarray(start, start + (lengths[set] ?? 0))) files.push(fileAt(at));
      return files.length;
    });
    return { files, ends, spareBytes: ranked.map((set) => spare[set] ?? 0) };
  }

  /** The file at this place in the order has the bytes of the one before. */
  private isRepeat(order: Uint32Array, place: number): boolean {
    return place > 0 && this.compare(order[place - 1] ?? 0, order[place] ?? 0) === 0;
  }

  private compare(a: number, b: number): number {
    const { highs, lows, sizes } = this;
    return (
      (highs[a] ?? 0) - (highs[b] ?? 0) ||
      (lows[a] ?? 0) - (lows[b] ?? 0) ||
      (sizes[a] ?? 0) - (sizes[b] ?? 0)
    );
  }
}
