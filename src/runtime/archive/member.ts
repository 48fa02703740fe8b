import { ContentError, type Finding } from "../findings.ts";
import type { ReadSettings } from "../settings.ts";
import { cutShort } from "../unwrap/input.ts";
import { chunksBetween, type Seekable } from "./seekable.ts";

export type Archive = "zip" | "tar" | "warc" | "7z" | "arc";

export interface ArchiveSettings extends ReadSettings {
  /** That of members' names which are not UTF-8. Without it, there is a guess. */
  readonly nameCharset?: string;
  /** For the digests in WARC records. */
  createHash(algorithm: HashAlgorithm): Hash;
}

export const HASH_ALGORITHMS = ["md5", "sha1", "sha256", "sha512"] as const;
export type HashAlgorithm = (typeof HASH_ALGORITHMS)[number];

export interface Hash {
  update(bytes: Uint8Array): unknown;
  digest(encoding: "hex"): string;
}

/** A file in an archive. */
export interface Member {
  /** Within the archive. It is empty for a part that is too damaged to have one. */
  readonly path: string;
  /** What it would be called on disk, if that is not the end of the path. */
  readonly name?: string;
  /** In milliseconds since 1970. */
  readonly modified?: number;
  /** What is amiss with it, as far as the archive itself shows. */
  readonly finding?: Finding;
  /**
   * Its bytes from the start, in chunks that are never overwritten. Reading them throws
   * ContentError where it is encrypted, damaged or past a limit.
   */
  open(): Iterator<Uint8Array>;
  /** A doubt that does not cost the member its name. It is cheap once the member has been read. */
  verify?(): Finding | undefined;
}

export function unreadMember(path: string, cause: Finding): Member {
  const next = () => {
    throw new ContentError(cause);
  };
  return { path, open: () => ({ next }) };
}

/** @throws ContentError where the archive ends first. */
export function* storedBytes(archive: Seekable, start: number, end: number): Generator<Uint8Array> {
  let at = start;
  for (const chunk of chunksBetween(archive, start, end)) {
    at += chunk.length;
    yield chunk;
  }
  if (at < end) throw archive.damage ?? cutShort("member");
}
