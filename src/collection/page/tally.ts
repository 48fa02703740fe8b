/** Some of a collection's files, as one bar of a chart. */
export interface Bar {
  readonly label: string;
  readonly detail?: string;
  readonly tone?: Tone;
  /** By their numbers. */
  readonly files: number[];
  /** Of duplicates: the set that each of those is in. */
  readonly sets?: readonly number[];
  bytes: number;
}

export type Tone = "named" | "unnamed" | "other" | "bad";
export type Caption = Pick<Bar, "label" | "detail" | "tone">;

/** Versions and extensions are users' text, of which there may be no end. */
const MOST_BARS = 10_000;
const OVERFLOW: Caption = { label: "Others" };

/** Files under their captions. */
export class Tally {
  private readonly bars = new Map<string, Bar>();

  add(caption: Caption, file: number, size: number): void {
    const key = `${caption.label}\n${caption.detail}`;
    let bar = this.bars.get(key);
    if (!bar && this.bars.size >= MOST_BARS && caption !== OVERFLOW) {
      this.add(OVERFLOW, file, size);
      return;
    }
    bar ??= { ...caption, files: [], bytes: 0 };
    if (bar.files.push(file) === 1) this.bars.set(key, bar);
    bar.bytes += size;
  }

  /** The most files first. */
  all(): Bar[] {
    return [...this.bars.values()].sort(
      (a, b) => b.files.length - a.files.length || b.bytes - a.bytes,
    );
  }
}

/** All their files, in the order of the scan. */
export function merged(caption: Caption, bars: readonly Pick<Bar, "files" | "bytes">[]): Bar {
  const files = bars.flatMap((bar) => bar.files).sort((a, b) => a - b);
  return { ...caption, files, bytes: bars.reduce((sum, { bytes }) => sum + bytes, 0) };
}
