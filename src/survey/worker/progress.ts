import { tellProgress } from "../../browser/serve-jobs.ts";

export interface Progress {
  /** Files that are finished. */
  readonly done: number;
  /** The file being read, and how much of it is, from 0 to 1. */
  readonly path?: string;
  readonly part?: number;
}

const TELL_EVERY_MS = 100;
let toldAt = 0;

/** Passes it on to the page now and then. */
export function noteProgress(progress: Progress): void {
  if (Date.now() - toldAt < TELL_EVERY_MS) return;
  toldAt = Date.now();
  tellProgress(progress);
}
