import { GramFilter } from "./gram-filter.ts";

/** A file that is read in pieces, so that only the parts that signatures look at are loaded. */
export interface ByteSource {
  readonly size: number;
  read(start: number, length: number): Uint8Array;
}

const PAGE_SIZE = 2 ** 17;
const MAX_PAGES = 256;
/** The default window and a little more. */
const FILTERED_HEAD = 70_000;

/** Random access to bytes in memory or to a source, holding a bounded number of its pages. */
export class ByteReader {
  readonly size: number;
  private readonly source: ByteSource | undefined;
  private pages: Map<number, Uint8Array> | undefined;
  private page: Uint8Array;
  private pageStart = 0;
  private filter: GramFilter | undefined;

  constructor(input: Uint8Array | ByteSource) {
    const isSource = "read" in input;
    this.size = isSource ? input.size : input.length;
    this.source = isSource ? input : undefined;
    this.page = isSource ? new Uint8Array(0) : input;
  }

  /** The byte at an offset below `size`. */
  at(offset: number): number {
    const index = offset - this.pageStart;
    return index >= 0 && index < this.page.length
      ? (this.page[index] ?? 0)
      : this.loadPageAt(offset);
  }

  /** A filter of the bytes before `end`, unless those are too many. */
  filterBefore(end: number): GramFilter | undefined {
    if (end > FILTERED_HEAD) return undefined;
    if (!this.filter) {
      // Makes the first page the current one.
      this.at(0);
      this.filter = new GramFilter(this.page.subarray(0, FILTERED_HEAD));
    }
    return this.filter;
  }

  private loadPageAt(offset: number): number {
    if (!this.source) return 0;
    const start = offset - (offset % PAGE_SIZE);
    this.pages ??= new Map();
    if (this.pages.size === MAX_PAGES) this.pages.clear();
    this.page =
      this.pages.get(start) ?? this.source.read(start, Math.min(PAGE_SIZE, this.size - start));
    this.pages.set(start, this.page);
    this.pageStart = start;
    return this.page[offset - start] ?? 0;
  }
}
