// What the readers of the kinds of report have in common. Each cuts the text into pieces, one
// for each file, and gives back the same pieces, with only the cells of a better answer changed.
import type { FileRecord, HashAlgorithm, PeerTool, Scan } from "../record.ts";

/** An answer that the report gives for a file. */
export interface Claim {
  readonly id: string;
  readonly name: string;
  readonly version: string;
  readonly mime: string;
  /** False when it rests on the file's name, or on its being text. */
  readonly isByContent: boolean;
}

export interface ReportedFile {
  readonly tool: PeerTool;
  /** The spellings of its path, best first. As in sf's reports, `#` may lead into an archive. */
  readonly paths: readonly [string, ...string[]];
  /** The path of the archive that holds it, if the report says so. */
  readonly parent?: string;
  readonly size?: number;
  /** Where a spreadsheet has rounded the size: good for totals, but not to know the file by. */
  readonly roundedSize?: number;
  readonly checksum?: { readonly algorithm: HashAlgorithm; readonly hex: string };
  /** None if it is not identified. */
  readonly claims: readonly Claim[];
  /** Its entry cannot be changed: it has no place for an answer, or sorting has parted its rows. */
  readonly isFixed?: boolean;
}

export interface Enrichment {
  readonly scan: Scan;
  /** The file's record, if that is to replace what the report says. */
  improve(file: ReportedFile): FileRecord | undefined;
  /** Counts an entry that is not a file's. `text` is that of one which makes no sense. */
  passOver(kind: "folder" | "garbled", text?: string): void;
  /** The report's text from its start, for a look ahead. It is empty if it came down a pipe. */
  reread(): Iterable<string>;
}

export class ReportError extends Error {
  override readonly name: string = "ReportError";
}

/** Where the piece that starts at `at` ends, or nothing if the text so far does not show it. */
export type Cut = (text: string, at: number) => number | undefined;

/** Far more than any file's entry, so a quote that never closes is refused early. */
const MAX_PIECE = 1024 * 1024;

/** Cuts a stream of text into pieces, which add up to all of it. */
export function* piecesOf(chunks: Iterable<string>, cut: Cut): Generator<string> {
  let text = "";
  let line = 1;
  function* drain(isLast: boolean) {
    let at = 0;
    while (at < text.length) {
      const end = cut(text, at);
      // A piece that reaches the end of a chunk may go on in the next.
      if (end === undefined || (end === text.length && !isLast)) break;
      yield text.slice(at, end);
      at = end;
    }
    for (let next = text.indexOf("\n"); next >= 0 && next < at; line++) {
      next = text.indexOf("\n", next + 1);
    }
    text = text.slice(at);
    if (text.length > (isLast ? 0 : MAX_PIECE)) {
      const fault = isLast
        ? "has no end: it is cut short or damaged"
        : "is longer than 1 MiB, the limit for one entry, or has a quote that never closes";
      throw new ReportError(`the entry at line ${line} ${fault}`);
    }
  }
  for (const chunk of chunks) {
    text += chunk;
    yield* drain(false);
  }
  yield* drain(true);
}

/** `pattern` is sticky. */
export function cutBy(pattern: RegExp): Cut {
  return (text, at) => {
    pattern.lastIndex = at;
    return pattern.test(text) ? pattern.lastIndex : undefined;
  };
}

/** A field's value by its name, which is empty if there is none. */
export type Fields = (name: string) => string;

/** A spreadsheet may group the digits. One that has rounded them, to `1.2E+09`, leaves no size. */
export function sizeOf(cell: string): number | undefined {
  if (/^\d+$/.test(cell)) return Number(cell);
  const [, digits] = /^(\d+|\d{1,3}(?:[,.'’\s]\d{3})+)(?:[.,]0{1,2})?$/.exec(cell.trim()) ?? [];
  return digits === undefined ? undefined : Number(digits.replace(/\D/g, ""));
}

export function roundedSizeOf(cell: string): number | undefined {
  const isRounded = /^\s*\d+(?:[.,]\d+)?e\+?\d{1,2}\s*$/i.test(cell);
  return isRounded ? Math.round(Number(cell.replace(",", "."))) : undefined;
}

const BY_LENGTH: Readonly<Record<number, HashAlgorithm>> = {
  32: "md5",
  40: "sha1",
  64: "sha256",
  128: "sha512",
};

export function checksumOf(cell: string): ReportedFile["checksum"] {
  const hex = cell.trim().toLowerCase();
  const algorithm = BY_LENGTH[hex.length];
  return algorithm && /^[\da-f]+$/.test(hex) ? { algorithm, hex } : undefined;
}
