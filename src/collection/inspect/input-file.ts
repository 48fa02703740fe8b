// All that inspecting needs from outside: `cli` fills it from Node, and a page can from `File`s.
import type { Hash } from "../../runtime/archive/member.ts";
import type { Platform } from "../../runtime/settings.ts";
import type { HashAlgorithm } from "../record.ts";

/** A file that can be read. The message of what it throws is the cause, without the path. */
export interface InputFile {
  /** As the results show it. */
  readonly path: string;
  /** The last part of the path. A pipe has none. */
  readonly name?: string;
  /** Why it must not be opened: a broken link, a FIFO, a folder that cannot be listed. */
  readonly problem?: string;
  /** It is such a folder. */
  readonly isFolder?: boolean;
  open(): OpenFile;
}

export interface OpenFile {
  /** A pipe has none. It can be read only once, and in order. */
  readonly size?: number;
  /** In milliseconds since 1970. */
  readonly modified?: number;
  /** Fills the buffer, unless the file ends first. @returns the part that was filled. */
  read(buffer: Uint8Array, position: number): Uint8Array;
  close(): void;
}

export interface Host {
  readonly platform?: Platform;
  createHash(algorithm: HashAlgorithm): Hash;
}

export function withOpenFile<Result>(file: InputFile, use: (open: OpenFile) => Result): Result {
  const open = file.open();
  try {
    return use(open);
  } finally {
    open.close();
  }
}
