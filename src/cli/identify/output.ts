import { clearProgress, log, showProgress } from "../report.ts";
import { writeStdout } from "../stdio.ts";

const BATCH_LENGTH = 64 * 1024;
const BATCH_MS = 100;

/** A scan's results in batches, its warnings, and its progress if stderr is a terminal. */
export class ScanOutput {
  private batch = "";
  private files = 0;
  private shownAt = Date.now();

  write(text: string): void {
    this.batch += text;
  }

  warn(message: string): void {
    // Where both streams reach one screen, a warning belongs among the results around it.
    this.flush();
    log(message);
  }

  /** Counts files as done, and now and then shows what has gathered. */
  advance(files: number, total?: number): void {
    this.files += files;
    if (this.batch.length < BATCH_LENGTH && Date.now() - this.shownAt < BATCH_MS) return;
    this.flush();
    this.shownAt = Date.now();
    showProgress(`${this.files}${total ? ` of ${total}` : ""} files`);
  }

  flush(): void {
    clearProgress();
    if (this.batch) writeStdout(this.batch);
    this.batch = "";
  }
}
