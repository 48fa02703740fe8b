import { clearProgress, log, showProgress } from "../report.ts";
import { writeStdout } from "../stdio.ts";

const BATCH_LENGTH = 64 * 1024;
const BATCH_MS = 100;

/** A scan's results in batches, its warnings, and its progress if stderr is a terminal. */
export class ScanOutput {
  private batch = "";
  private files = 0;
  private flushedAt = Date.now();
  private readonly total?: number;

  constructor(total?: number) {
    this.total = total;
  }

  write(text: string): void {
    this.batch += text;
  }

  warn(message: string): void {
    // Where both streams reach one screen, a warning belongs among the results around it.
    clearProgress();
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
    clearProgress();
    writeStdout(this.batch);
    this.batch = "";
    this.flushedAt = Date.now();
    if (!isLast) showProgress(`${this.files}${this.total ? ` of ${this.total}` : ""} files`);
  }
}
