import { SYNTAXES, type Syntax } from "../language/syntaxes.ts";
import { ContentError } from "./findings.ts";
import { DEFAULT_LIMITS, type Limits, MIB } from "./limits.ts";
import type { Selection } from "./match/selection.ts";
import type { Input } from "./unwrap/input.ts";

/** What Node has and a browser lacks. */
export interface Platform {
  /** Faster than the portable one. */
  inflate?(input: Input): Iterable<Uint8Array>;
  /** @throws ContentError where the data is damaged, or gives more than `most` bytes. */
  unbrotli?(bytes: Uint8Array, most: number): Uint8Array;
  /** The bytes that this thread may hold before it is ended. */
  heapSize(): number;
}

export interface ReadOptions {
  /** The parsers to try; the default is all. Without `jsonl`, nothing is decompressed. */
  readonly syntaxes?: readonly Syntax[];
  /** Reads no dialect of JSON, and no damaged file. */
  readonly strict?: boolean;
  /** Goes by content alone, however little it says. */
  readonly ignoreNames?: boolean;
  readonly limits?: Partial<Limits>;
  readonly platform?: Platform;
}

export interface ReadSettings {
  readonly syntaxes: readonly Syntax[];
  readonly strict: boolean;
  readonly limits: Limits;
  readonly platform?: Platform;
  readonly selection: Selection;
  /** The last part of the file's path, unless names are ignored. */
  readonly name?: string;
}

export function settingsOf(
  { syntaxes = SYNTAXES, strict = false, limits, platform }: ReadOptions,
  selection: Selection,
): ReadSettings {
  return {
    syntaxes,
    strict,
    limits: { ...DEFAULT_LIMITS, ...limits },
    platform,
    selection,
    name: undefined,
  };
}

/** Bytes of memory for each match of a global expression. */
export type MemoryCosts = readonly (readonly [RegExp, number])[];

/** In MiB. `--max-size` can only raise it. */
const memoryLimit = ({ maxSize }: Limits) => 64 * Math.max(maxSize, DEFAULT_LIMITS.maxSize);
/** No text this short is worth weighing. */
const SHORT_TEXT = 16 * 1024;

/**
 * Size says little of what a parse will take: `{},` becomes 200 bytes. Running out of memory cannot
 * be caught, so the marks that start values are counted first.
 * @throws ContentError
 */
export function refuseIfDense(text: string, costs: MemoryCosts, settings: ReadSettings): void {
  if (text.length < SHORT_TEXT) return;
  let bytes = 2 * text.length;
  const most = memoryLimit(settings.limits) * MIB;
  for (const [mark, cost] of costs) {
    for (mark.lastIndex = 0; bytes <= most && mark.test(text); ) bytes += cost;
  }
  refuseIfCostly(bytes, settings);
}

/** @throws ContentError when one file may not take this many bytes of memory. */
export function refuseIfCostly(bytes: number, { limits, platform }: ReadSettings): void {
  if (bytes < 8 * MIB) return;
  const most = memoryLimit(limits);
  if (bytes > most * MIB) throw new ContentError({ code: "costly-values", most });
  if (platform && bytes > platform.heapSize() / 2) {
    throw new ContentError({ code: "small-heap" });
  }
}
