/** Text to zlib's format in Base64, and back. A browser can unpack it by itself. */
export interface Packing {
  pack(text: string): string;
  unpack(packed: string): string;
}

export type Row = readonly [
  path: string,
  size: number | null,
  format: string,
  warning: string,
  id: string,
  identifiedBy: string,
  condition: string,
];

export type FileNumbers = readonly number[] | Uint32Array;

/** Files by their numbers, each as the step from the one before. */
export interface FileList {
  readonly steps: readonly number[];
  /** Of duplicates: the set that each file is in. */
  readonly sets?: readonly number[];
}

/** What a page holds of its files. The browser unpacks only what it shows. */
export interface PageData {
  readonly rowsInChunk: number;
  /** Each is a list of `Row`. */
  readonly chunks: readonly string[];
  /** Each is a `FileList`. */
  readonly lists: readonly string[];
}

const ROWS_IN_CHUNK = 500;

/** A row for each file, packed as they come, and the lists that pick from them. */
export class FileTable {
  count = 0;
  private readonly packing: Packing;
  private readonly chunks: string[] = [];
  private readonly lists: string[] = [];
  private readonly listNumbers = new WeakMap<FileNumbers, number>();
  private open: Row[] = [];
  private unpacked?: { readonly chunk: string; readonly rows: Row[] };

  constructor(packing: Packing) {
    this.packing = packing;
  }

  /** @returns the file's number. */
  add(row: Row): number {
    if (this.open.push(row) === ROWS_IN_CHUNK) {
      this.chunks.push(this.pack(this.open));
      this.open = [];
    }
    return this.count++;
  }

  /** Unpacks a chunk only once for files that are asked for in order. */
  pathOf(file: number): string {
    return this.rowsAround(file)[file % ROWS_IN_CHUNK]?.[0] ?? "";
  }

  replace(file: number, row: Row): void {
    const rows = this.rowsAround(file);
    rows[file % ROWS_IN_CHUNK] = row;
    if (rows !== this.open) this.chunks[Math.floor(file / ROWS_IN_CHUNK)] = this.pack(rows);
  }

  /** @returns the list's number, which is the same whenever it is given again. */
  addList(files: FileNumbers, sets?: readonly number[]): number {
    const known = this.listNumbers.get(files);
    if (known !== undefined) return known;
    const steps = new Array<number>(files.length);
    for (let at = 0; at < files.length; at++) steps[at] = (files[at] ?? 0) - (files[at - 1] ?? 0);
    this.listNumbers.set(files, this.lists.length);
    return this.lists.push(this.pack({ steps, sets })) - 1;
  }

  data(): PageData {
    const chunks = [...this.chunks, this.pack(this.open)];
    return { rowsInChunk: ROWS_IN_CHUNK, chunks, lists: this.lists };
  }

  private rowsAround(file: number): Row[] {
    const chunk = this.chunks[Math.floor(file / ROWS_IN_CHUNK)];
    if (chunk === undefined) return this.open;
    if (this.unpacked?.chunk !== chunk)
      this.unpacked = { chunk, rows: JSON.parse(this.packing.unpack(chunk)) };
    return this.unpacked.rows;
  }

  private pack(value: readonly Row[] | FileList): string {
    return this.packing.pack(JSON.stringify(value));
  }
}
