// The libraries for ZIP are asynchronous (yauzl, zip.js), or take the whole file or read it only
// from the front (fflate). Identifying is synchronous, and must reach one member of a huge file.
// So the records are read here, by PKWARE's APPNOTE, and only decompression is left to libraries.

import { latin1 } from "../../../encodings/chunks.ts";
import { ContentError } from "../../findings.ts";
import { crc32 } from "../../unwrap/checksums.ts";
import { fromFileTime, isUnixLink } from "../attributes.ts";
import { bytesAt, from, type Seekable } from "../seekable.ts";

export interface ZipEntry {
  /** In UTF-8, or in a code page that the file does not state. */
  readonly name: Uint8Array;
  /** As the header has it, even where an extra field has the name in UTF-8. */
  readonly writtenName: Uint8Array;
  readonly isFile: boolean;
  readonly flags: number;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  /** Of its local header. */
  readonly offset: number;
  /** In milliseconds since 1970. */
  readonly modified?: number;
}

export const MARKS = {
  local: "PK\x03\x04",
  descriptor: "PK\x07\x08",
  central: "PK\x01\x02",
  end: "PK\x05\x06",
  end64: "PK\x06\x06",
  locator64: "PK\x06\x07",
} as const;

export const LOCAL_SIZE = 30;
const CENTRAL_SIZE = 46;
const END_SIZE = 22;
const END64_SIZE = 56;
const LOCATOR_SIZE = 20;
const MAX_COMMENT = 0xffff;
/** In a field of 32 bits: the value is in the ZIP64 extra field. */
const ELSEWHERE = 0xffffffff;
const EXTRA = { zip64: 0x0001, ntfs: 0x000a, unixTime: 0x5455, unicodePath: 0x7075 };
const SPLIT_MARKS = [MARKS.descriptor, "PK00"];

/** An archive that is split, or was meant to be, has another mark before its first member. */
export function isZip(head: Uint8Array): boolean {
  if (head[0] !== 0x50) return false;
  const text = latin1(head.subarray(0, 8));
  return [MARKS.local, MARKS.end, ...SPLIT_MARKS.map((mark) => mark + MARKS.local)].some((mark) =>
    text.startsWith(mark),
  );
}

/** Unsigned and little-endian. Bytes past the end count as zeros. */
export function numberAt(bytes: Uint8Array, at: number, width: number): number {
  let number = 0;
  for (let place = width - 1; place >= 0; place--) number = number * 256 + (bytes[at + place] ?? 0);
  return number;
}

export function hasMark(bytes: Uint8Array, mark: string, at = 0): boolean {
  return bytes[at] === 0x50 && latin1(bytes.subarray(at, at + 4)) === mark;
}

/**
 * The entries of the central directory, one at a time.
 * @throws ContentError where it is missing or damaged.
 */
export function* directoryOf(zip: Seekable): Generator<ZipEntry> {
  const { start, size, count } = findDirectory(zip);
  let [at, found] = [start, 0];
  for (; at < start + size; found++) {
    const header = bytesAt(zip, at, CENTRAL_SIZE);
    if (!hasMark(header, MARKS.central)) throw new ContentError({ code: "bad-zip-directory" });
    const isLink = isUnixLink(numberAt(header, 40, 2));
    const restSize = numberAt(header, 28, 2) + numberAt(header, 30, 2);
    const rest = bytesAt(zip, at + CENTRAL_SIZE, restSize);
    yield entryOf(header.subarray(2), rest, numberAt(header, 42, 4), isLink);
    at += CENTRAL_SIZE + restSize + numberAt(header, 32, 2);
  }
  // Writers without ZIP64 let the count wrap at 65,536, or stop just before.
  const isCounted = (found - count) % 0x10000 === 0 || (count === 0xffff && found > count);
  if (at > start + size || !isCounted) throw new ContentError({ code: "bad-zip-directory" });
}

/** Whether it ends in a ZIP file's directory, or in the last part of one, whatever its start. */
export function endsAsZip(file: Seekable): boolean {
  for (const { start, place, disk } of endRecordsOf(file)) {
    if (start < place && opensDirectory(file, start)) return true;
    if (disk > 0 && place + END_SIZE === file.size) return true;
  }
  return false;
}

function findDirectory(zip: Seekable): EndRecord {
  for (const record of endRecordsOf(zip)) {
    const { start, size, place, disk } = record;
    // The mark may also stand in a comment, or belong to a ZIP file that is stored in this one.
    const isTrue = size === 0 ? place === 0 : start + size <= place && opensDirectory(zip, start);
    if (disk > 0 && !isZip(bytesAt(zip, 0, 8))) throw new ContentError({ code: "split-archive" });
    if (isTrue) return record;
  }
  const isFirstPart = hasMark(bytesAt(zip, 0, 4), MARKS.descriptor);
  throw new ContentError({ code: isFirstPart ? "split-archive" : "no-zip-directory" });
}

/** The ZIP file that follows a program, as in a self-extracting archive, or a Chrome extension's head. */
export function zipAfterStub(file: Seekable): Seekable | undefined {
  if (!/^(MZ|\x7fELF|#!|Cr24|PK00)/.test(latin1(bytesAt(file, 0, 4)))) return undefined;
  for (const { start, size, place } of endRecordsOf(file)) {
    // Some writers count their offsets from the start of the file, and some from the stub's end.
    const shift = place - size - start;
    if (shift < 0 || !opensDirectory(file, start + shift)) continue;
    return from(file, shift);
  }
  return undefined;
}

function opensDirectory(zip: Seekable, at: number): boolean {
  return hasMark(bytesAt(zip, at, 4), MARKS.central);
}

/** What the record after the directory says of that, and its own place and part of the archive. */
type EndRecord = Readonly<Record<"start" | "size" | "count" | "place" | "disk", number>>;

/** All that looks like one, last first. */
function* endRecordsOf(zip: Seekable): Generator<EndRecord> {
  const tailStart = Math.max(0, zip.size - MAX_COMMENT - END_SIZE - LOCATOR_SIZE);
  const tail = bytesAt(zip, tailStart, zip.size - tailStart);
  for (let at = tail.length - END_SIZE; at >= 0; at--) {
    if (!hasMark(tail, MARKS.end, at)) continue;
    const isWide = hasMark(tail, MARKS.locator64, at - LOCATOR_SIZE);
    // After a stub the locator's offset may be wrong, and the record is just before it.
    const place = (
      isWide ? [numberAt(tail, at - 12, 8), tailStart + at - LOCATOR_SIZE - END64_SIZE] : []
    ).find((each) => each >= 0 && hasMark(bytesAt(zip, each, 4), MARKS.end64));
    if (place === undefined) {
      yield {
        disk: numberAt(tail, at + 4, 2),
        count: numberAt(tail, at + 10, 2),
        size: numberAt(tail, at + 12, 4),
        start: numberAt(tail, at + 16, 4),
        place: tailStart + at,
      };
    } else {
      const end64 = bytesAt(zip, place, END64_SIZE);
      yield {
        disk: numberAt(end64, 16, 4),
        count: numberAt(end64, 32, 8),
        size: numberAt(end64, 40, 8),
        start: numberAt(end64, 48, 8),
        place,
      };
    }
  }
}

/**
 * @param header a local header, or a central one less two bytes, which has the same fields.
 * @param rest the name and the extra fields.
 */
export function entryOf(
  header: Uint8Array,
  rest: Uint8Array,
  statedOffset: number,
  isLink = false,
): ZipEntry {
  const written = rest.subarray(0, numberAt(header, 26, 2));
  const extras = rest.subarray(written.length);
  const wide = extraField(extras, EXTRA.zip64);
  let used = 0;
  const widened = (number: number) =>
    number === ELSEWHERE && wide ? numberAt(wide, 8 * used++, 8) : number;
  const size = widened(numberAt(header, 22, 4));
  const packedSize = widened(numberAt(header, 18, 4));
  const unicode = extraField(extras, EXTRA.unicodePath);
  const isCurrent = unicode && unicode.length > 5 && numberAt(unicode, 1, 4) === crc32(written);
  const isFolder = size === 0 && (written.at(-1) === 0x2f || written.at(-1) === 0x5c);
  return {
    name: isCurrent ? unicode.subarray(5) : written,
    writtenName: written,
    isFile: !isFolder && !isLink,
    flags: numberAt(header, 6, 2),
    method: numberAt(header, 8, 2),
    crc: numberAt(header, 14, 4),
    size,
    packedSize,
    offset: widened(statedOffset),
    get modified() {
      return timeOf(numberAt(header, 10, 4), extras);
    },
  };
}

function extraField(extras: Uint8Array, id: number): Uint8Array | undefined {
  for (let at = 0; at + 4 <= extras.length; ) {
    const end = at + 4 + numberAt(extras, at + 2, 2);
    if (numberAt(extras, at, 2) === id) return extras.subarray(at + 4, end);
    at = end;
  }
  return undefined;
}

/** The time of MS-DOS has no zone. Failing a better one it is read as UTC, alike on every machine. */
function timeOf(dos: number, extras: Uint8Array): number | undefined {
  const unix = extraField(extras, EXTRA.unixTime);
  if (unix && unix.length >= 5 && numberAt(unix, 0, 1) & 1) return 1000 * numberAt(unix, 1, 4);
  // After four reserved bytes, this field has fields of its own.
  const ntfs = extraField(extras, EXTRA.ntfs);
  const times = ntfs && extraField(ntfs.subarray(4), 1);
  const exact = times && times.length >= 8 ? fromFileTime(times) : undefined;
  if (exact !== undefined) return exact;
  const bits = (from: number, count: number) => (dos >>> from) & ((1 << count) - 1);
  if (bits(16, 5) === 0) return undefined;
  const day = [1980 + bits(25, 7), bits(21, 4) - 1, bits(16, 5)] as const;
  return Date.UTC(...day, bits(11, 5), bits(5, 6), 2 * bits(0, 5));
}
