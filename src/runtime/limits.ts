export const MIB: number = 2 ** 20;

/** What one file may cost. Each has a flag of the same name, such as `--max-depth`. */
export interface Limits {
  /** Levels of maps and lists within each other. */
  readonly maxDepth: number;
  /** MiB of YAML or TOML, which are parsed whole, and of one JSON value that a marker tests. */
  readonly maxSize: number;
  /** Values that the aliases of a YAML document stand for. */
  readonly maxAliases: number;
  /** Bytes out for each byte of a compressed file, once 64 MiB have come out. */
  readonly maxRatio: number;
  /** Levels of archives within each other whose members are listed. */
  readonly maxNesting: number;
  /** Members of an archive, with those of the archives in it. */
  readonly maxMembers: number;
}

export const DEFAULT_LIMITS: Limits = {
  maxDepth: 1000,
  maxSize: 16,
  maxAliases: 10_000_000,
  maxRatio: 200,
  maxNesting: 5,
  maxMembers: 1_000_000,
};
