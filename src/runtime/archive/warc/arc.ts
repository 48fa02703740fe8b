// The head of an ARC record, the Internet Archive's format before WARC, is one line: the address,
// the server's IP address, the time, the media type, in version 2 five more fields, and the length.
import { latin1 } from "../../../encodings/chunks.ts";
import { bytesAt, findMark, type Seekable } from "../seekable.ts";
import type { CrawlRecord, Framing } from "./members.ts";

const MAX_LINE = 16 * 1024;
/** Early crawlers left spaces in addresses and media types, and wrote times without seconds. */
const LINE = /^([a-z][a-z\d+.-]*:[^\0]*?) \S+ (\d{12,17}) (?:[^\0]* )?(\d{1,15})\r?$/i;
const VERSION_BLOCK = "filedesc:";
const utf8 = new TextDecoder();

export function isArc(head: Uint8Array): boolean {
  return latin1(head.subarray(0, VERSION_BLOCK.length)) === VERSION_BLOCK && ARC.startsRecord(head);
}

export const ARC: Framing = {
  archive: "arc",
  opening: MAX_LINE,
  // A line end is too common to bear out a length, so the next record must.
  lineEnds: Number.POSITIVE_INFINITY,
  startsRecord: (opening) => fieldsIn(opening) !== undefined,
  recordAt,
  findRecord(file, start) {
    let at = findMark(file, "\n", start);
    while (at !== undefined && !recordAt(file, at + 1)) at = findMark(file, "\n", at + 1);
    return at === undefined ? undefined : at + 1;
  },
};

function fieldsIn(opening: Uint8Array): string[] | undefined {
  const end = opening.indexOf(0x0a);
  return end < 0 ? undefined : LINE.exec(utf8.decode(opening.subarray(0, end)))?.slice(1);
}

function recordAt(file: Seekable, at: number): CrawlRecord | undefined {
  const line = lineAt(file, at);
  const [address, time = "", length] = fieldsIn(line) ?? [];
  if (address === undefined) return undefined;
  const start = at + line.length;
  return {
    start,
    end: start + Number(length),
    address,
    date: time.padEnd(14, "0").replace(/^(....)(..)(..)(..)(..)(..).*/, "$1-$2-$3T$4:$5:$6Z"),
    content: address.startsWith(VERSION_BLOCK) ? undefined : "response",
  };
}

/** With its line feed. Empty if it has none. */
function lineAt(file: Seekable, start: number): Uint8Array {
  let line = file.chunkAt(start).subarray(0, MAX_LINE);
  if (!line.includes(0x0a)) line = bytesAt(file, start, MAX_LINE);
  return line.subarray(0, line.indexOf(0x0a) + 1);
}
