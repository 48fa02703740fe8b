import { ContentError } from "../findings.ts";
import { MIB } from "../limits.ts";
import type { ReadSettings } from "../settings.ts";
import type { Input } from "./input.ts";

/** @throws ContentError where the data is damaged or cut short. */
export type Decompress = (input: Input, settings: ReadSettings) => Iterable<Uint8Array>;

export interface CompressionFormat {
  /** Its media type is `application/` and this. */
  readonly subtype: string;
  readonly extensions: readonly string[];
  /** Tests the first ten bytes, each as one character. */
  isMarked(head: string): boolean;
  readonly decompress: Decompress;
}

export const OUTPUT_CHUNK: number = 64 * 1024;

/** The bytes that a decompressor may hold, where its format does not bound them. */
export function maxHeld({ limits }: ReadSettings): number {
  return 4 * limits.maxSize * MIB;
}

export function tooMuchHeld(settings: ReadSettings): ContentError {
  return new ContentError({ code: "costly-compression", most: maxHeld(settings) / MIB });
}
