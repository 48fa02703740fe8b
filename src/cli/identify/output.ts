import { log } from "../report.ts";
import { writeStderr, writeStdout } from "../stdio.ts";

const BATCH_LENGTH = 64 * 1024;
const BATCH_MS = 100;

/** A scan's results in batches, its warnings, and its progress if stderr is a terminal. */
export class ScanOutput {
  private batch = "";
  private files = 0;
  private flushedAt = Date.now();
  private isProgressShown = false;
  private readonly total?: number;

  constructor(total?: number) {
    this.total = total;
  }

  write(text: string): void {
    this.batch += text;
  }

  warn(message: string): void {
    // Where both streams reach one screen, a warning belongs among the results around it.
    this.clearProgress();
    if (this.batch) writeStdout(this.batch);
    this.batch = "";
    log(message);
  }

  /** Counts files as done. @returns whether it is time to flush. */
  advance(files: number): boolean {
    this.files += files;
    return this.batch.length >= BATCH_LENGTH || Date.now() - this.flushedAt >= BATCH_MS;
  }

  flush({ isLast }: { isLast: boolean }): void {
    this.clearProgress();
    writeStdout(this.batch);
    this.batch = "";
    this.flushedAt = Date.now();
    if (isLast || !process.stderr.isTTY) return;
    writeStderr(`${this.files}${this.total ? ` of ${this.total}` : ""} files`);
    this.isProgressShown = true;
  }

  private clearProgress(): void {
    if (this.isProgressShown) writeStderr("\r\x1b[K");
    this.isProgressShown = false;
  }
}
