/**
 * The libraries that only some files need. They are handed in, so that the command can load each
 * on first use: together they take longer to load than most scans take to run.
 */
export interface Libraries {
  readonly re2: typeof import("re2js");
}
