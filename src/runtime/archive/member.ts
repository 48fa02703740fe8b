export type Archive = "zip" | "tar" | "warc";

/** A file in an archive. */
export interface Member {
  /** Within the archive. */
  readonly path: string;
  /** In milliseconds since 1970. */
  readonly modified?: number;
  /** What is amiss with it, as far as the archive itself shows. */
  readonly warning?: string;
  /**
   * Its bytes from the start, in chunks that are never overwritten.
   * @throws ContentError where it is encrypted, damaged or past a limit.
   */
  open(): Iterator<Uint8Array>;
}
