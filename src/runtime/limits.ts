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

/** Why a file cannot be read to its end. The message becomes the file's warning. */
export class ContentError extends Error {
  override readonly name: string = "ContentError";
}

export function pastLimit(limit: keyof Limits, what: string): ContentError {
  const flag = limit.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return new ContentError(`${what}, past the limit --${flag}`);
}

export function tooDeep(maxDepth: number): ContentError {
  return pastLimit("maxDepth", `nested more than ${maxDepth} levels deep`);
}

export function tooManyMembers({ maxMembers }: Limits): ContentError {
  return pastLimit("maxMembers", `it has over ${maxMembers} members`);
}

/** @throws the error again, unless the content caused it. */
export function warningFor(error: unknown): string {
  if (error instanceof ContentError) return error.message;
  // Limits that are raised far enough meet those of the engine: its stack, or a string's length.
  if (error instanceof RangeError) return `too large or deep to parse: ${error.message}`;
  throw error;
}
