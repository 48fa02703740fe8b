/** Gives the next `count` bits, or for null skips to the next whole byte. */
export type BitReader = (count: number | null) => number;

/** The block decoder within unbzip2-stream, which has no types. */
export interface Bzip2 {
  /** @returns the size of a block, in units of 100,000 bytes. */
  header(bits: BitReader): number;
  /** Decodes one block. @returns the checksum so far, or null at the end of the stream. */
  decompress(
    bits: BitReader,
    write: (byte: number) => void,
    scratch: Int32Array,
    size: number,
    checksum: number,
  ): number | null;
}

/**
 * The libraries that only some files need. They are handed in, so that the command can load each
 * on first use: together they take longer to load than most scans take to run.
 */
export interface Libraries {
  readonly re2: typeof import("re2js");
  readonly yaml: typeof import("js-yaml");
  readonly toml: Pick<typeof import("smol-toml"), "parse" | "TomlError">;
  readonly pako: Pick<typeof import("pako"), "Inflate">;
  readonly bzip2: Bzip2;
}
