import type { FileNumbers } from "./file-table.ts";

/** Some of a collection's files, as one bar of a chart. */
export interface Bar {
  readonly label: string;
  readonly detail?: string;
  readonly tone?: Tone;
  /** By their numbers. */
  readonly files: FileNumbers;
  /** Of duplicates: the set that each of those is in. */
  readonly sets?: readonly number[];
  readonly bytes: number;
}

/** Files as they are gathered. */
export interface Pile {
  readonly files: number[];
  bytes: number;
}

/** Of a format, it also says where the answer came from: `reported` and `guessed` are a peer's. */
export type Tone =
  "named" | "unnamed" | "reported" | "guessed" | "other" | "unknown" | "good" | "bad";
export type Caption = Pick<Bar, "label" | "detail" | "tone">;

/** Versions and extensions are users' text, of which there may be no end. */
const MOST_BARS = 10_000;
const OVERFLOW = "Others";

/** Files under their captions. */
export class Tally {
  private readonly bars = new Map<string, Caption & Pile>();

  add(caption: Caption, file: number, size: number): void {
    const key = keyOf(caption);
    let bar = this.bars.get(key);
    if (!bar && this.bars.size >= MOST_BARS && caption.label !== OVERFLOW) {
      this.add({ label: OVERFLOW, tone: caption.tone }, file, size);
      return;
    }
    bar ??= { ...caption, files: [], bytes: 0 };
    if (bar.files.push(file) === 1) this.bars.set(key, bar);
    bar.bytes += size;
  }

  remove(caption: Caption, file: number, size: number): void {
    const bar = this.bars.get(keyOf(caption));
    const at = bar?.files.lastIndexOf(file) ?? -1;
    if (!bar || at < 0) return;
    bar.files.splice(at, 1);
    bar.bytes -= size;
    if (bar.files.length === 0) this.bars.delete(keyOf(caption));
  }

  /** The most files first. */
  all(): Bar[] {
    return [...this.bars.values()].sort(
      (a, b) => b.files.length - a.files.length || b.bytes - a.bytes,
    );
  }
}

function keyOf({ label, detail, tone }: Caption): string {
  return `${label}\n${detail}\n${tone}`;
}

export function filesUnder(bars: readonly Pick<Bar, "files">[]): number {
  return bars.reduce((sum, { files }) => sum + files.length, 0);
}

/** All their files, in the order of the scan. */
export function merged(caption: Caption, bars: readonly Pick<Bar, "files" | "bytes">[]): Bar {
  // A typed array sorts a million numbers in place.
  const files = new Uint32Array(filesUnder(bars));
  let filled = 0;
  for (const bar of bars) {
    files.set(bar.files, filled);
    filled += bar.files.length;
  }
  files.sort();
  return { ...caption, files, bytes: bars.reduce((sum, { bytes }) => sum + bytes, 0) };
}
