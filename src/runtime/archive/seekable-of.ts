import { isLongerThan, joinChunks } from "../../encodings/chunks.ts";
import { ContentError } from "../findings.ts";
import { MIB } from "../limits.ts";
import type { ReadSettings } from "../settings.ts";
import { inMemory, type Seekable, type SeekableSource } from "./seekable.ts";

/** @throws ContentError for a source that can only be read in order, and is too long to hold. */
export function seekableOf(file: Uint8Array | SeekableSource, { limits }: ReadSettings): Seekable {
  if (typeof file !== "function") return inMemory(file);
  if (file.seekable) return file.seekable;
  if (isLongerThan(limits.maxSize * MIB, file)) {
    throw new ContentError({ code: "long-stdin-archive", most: limits.maxSize });
  }
  return inMemory(joinChunks(Array.from(file(), (chunk) => new Uint8Array(chunk))));
}
