// The libraries for tar push a member's bytes once, take them whole, or are asynchronous, and all
// lose a name that is not UTF-8. Identifying pulls bytes and may go back, so headers are read here.

import { latin1 } from "../../encodings/chunks.ts";
import { ContentError } from "../findings.ts";
import { MIB } from "../limits.ts";
import { cutShort } from "../unwrap/input.ts";
import { type ArchiveSettings, type Member, storedBytes, unreadMember } from "./member.ts";
import { NameDecoder } from "./names.ts";
import { bytesAt, type Seekable } from "./seekable.ts";

export const BLOCK = 512;
/** Of a long name or of pax attributes. */
const MAX_EXTENSION = MIB;

const TYPES = {
  hardLink: "1",
  /** Links, devices, folders and FIFOs. */
  withoutData: "123456",
  /** GNU's folder listings and volume labels, and pax attributes for the whole archive. */
  ignored: "DVNg",
  extensions: "LKxX",
  sparse: "S",
};

/** By their names in pax. GNU's long names are kept as `path` and `linkpath` too. */
type Attributes = Map<string, Uint8Array>;

/** Old headers have no mark, but all have a checksum. */
export function isTarHeader(block: Uint8Array): boolean {
  if (block.length < BLOCK) return false;
  let [sum, highBytes] = [8 * 0x20, 0];
  for (let at = 0; at < BLOCK; at++) {
    if (at >= 148 && at < 156) continue;
    sum += block[at] as number;
    highBytes += (block[at] as number) >> 7;
  }
  const stated = numberIn(block, 148, 8);
  // Some old programs summed signed bytes.
  return (stated === sum || stated === sum - 256 * highBytes) && numberIn(block, 124, 12) >= 0;
}

/** Whether it has the mark of POSIX or of GNU, whatever its checksum. */
export function hasTarMark(block: Uint8Array): boolean {
  return block[257] === 0x75 && /^ustar(\0| {2}\0)/.test(latin1(block.subarray(257, 265)));
}

/** As GNU tar with `--ignore-zeros`, it goes on to the next sound header after a damaged one. */
export function* tarMembers(tar: Seekable, settings: ArchiveSettings): Generator<Member> {
  const names = new NameDecoder("tar", settings.nameCharset);
  let attributes: Attributes = new Map();
  /** The blocks since a header was due. Zeros are the archive's end only if nothing follows them. */
  let gap: { offset: number; isReported: boolean } | undefined;
  for (let at = 0; ; ) {
    const header = bytesAt(tar, at, BLOCK);
    if (header.length < BLOCK) break;
    const isHeader = isTarHeader(header);
    if (!isHeader) gap ??= { offset: at, isReported: false };
    if (gap && !gap.isReported && header.some((byte) => byte !== 0)) {
      const { offset } = gap;
      yield unreadMember("", { code: offset === at ? "bad-tar-header" : "zeroed-part", offset });
      gap.isReported = true;
    }
    at += BLOCK;
    if (!isHeader) {
      attributes = new Map();
      continue;
    }
    gap = undefined;
    const type = String.fromCharCode(header[156] as number);
    const isExtension = TYPES.extensions.includes(type);
    const stated =
      (isExtension ? undefined : decimal(attributes, "size")) ?? numberIn(header, 124, 12);
    const size = TYPES.withoutData.includes(type) ? 0 : Math.floor(stated);
    if (type === TYPES.sparse) at = afterSparseMap(tar, header, at);
    const start = at;
    at += Math.ceil(size / BLOCK) * BLOCK;
    if (isExtension) {
      if (size > MAX_EXTENSION) throw new ContentError({ code: "long-tar-header" });
      readExtension(type, bytesAt(tar, start, size), attributes);
      continue;
    }
    const member = memberOf(header, type, attributes, names);
    if (member) yield { open: () => storedBytes(tar, start, start + size), ...member };
    attributes = new Map();
  }
  if (tar.damage || !gap) throw tar.damage ?? cutShort("archive");
}

function memberOf(
  header: Uint8Array,
  type: string,
  attributes: Attributes,
  names: NameDecoder,
): Member | Omit<Member, "open"> | undefined {
  const written = attributes.get("GNU.sparse.name") ?? attributes.get("path") ?? pathIn(header);
  names.learn(written);
  const { path, finding } = names.decode(written);
  if (type === TYPES.hardLink) {
    const target = names.decode(attributes.get("linkpath") ?? textIn(header, 157, 100));
    return unreadMember(path, { code: "hard-link", target: target.path });
  }
  if ((TYPES.withoutData + TYPES.ignored).includes(type) || path.endsWith("/")) return undefined;
  if (type === TYPES.sparse || [...attributes.keys()].some((key) => key.startsWith("GNU.sparse"))) {
    return unreadMember(path, { code: "sparse-file" });
  }
  const seconds = decimal(attributes, "mtime") ?? numberIn(header, 136, 12);
  return { path, finding, modified: 1000 * seconds };
}

function pathIn(header: Uint8Array): Uint8Array {
  const name = textIn(header, 0, 100);
  // GNU's mark ends in a space, and its headers have times where POSIX has the prefix.
  const hasPrefix = header[345] !== 0 && latin1(header.subarray(257, 263)) === "ustar\0";
  return hasPrefix ? Uint8Array.of(...textIn(header, 345, 155), 0x2f, ...name) : name;
}

function readExtension(type: string, data: Uint8Array, attributes: Attributes): void {
  if (type === "L" || type === "K") {
    attributes.set(type === "L" ? "path" : "linkpath", textIn(data, 0, data.length));
    return;
  }
  // Each record is `LENGTH KEY=VALUE` and a line feed, where the length counts itself.
  const text = latin1(data);
  const opening = /(\d+) ([^=]*)=/y;
  for (let found = opening.exec(text); found; found = opening.exec(text)) {
    const end = found.index + Number(found[1]);
    if (end <= opening.lastIndex) return;
    const value = data.subarray(opening.lastIndex, end - 1);
    if (value.length > 0) attributes.set(found[2] as string, value);
    opening.lastIndex = end;
  }
}

function afterSparseMap(tar: Seekable, header: Uint8Array, start: number): number {
  let at = start;
  for (let hasMore = header[482]; hasMore; at += BLOCK) hasMore = bytesAt(tar, at, BLOCK)[504];
  return at;
}

function decimal(attributes: Attributes, key: string): number | undefined {
  const text = latin1(attributes.get(key) ?? new Uint8Array(0));
  return /^\d{1,16}(\.\d+)?$/.test(text) ? Number(text) : undefined;
}

function textIn(bytes: Uint8Array, start: number, length: number): Uint8Array {
  const field = bytes.subarray(start, start + length);
  const end = field.indexOf(0);
  return end < 0 ? field : field.subarray(0, end);
}

/** In octal, or after the byte 80 in base 256. Anything else gives NaN. */
function numberIn(header: Uint8Array, start: number, length: number): number {
  if (header[start] === 0x80) {
    return header.subarray(start + 1, start + length).reduce((sum, byte) => sum * 256 + byte, 0);
  }
  const text = latin1(textIn(header, start, length)).trim();
  return /^[0-7]*$/.test(text) ? Number.parseInt(text || "0", 8) : Number.NaN;
}
