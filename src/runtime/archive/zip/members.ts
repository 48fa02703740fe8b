import { latin1 } from "../../../encodings/chunks.ts";
import { ContentError } from "../../findings.ts";
import { sameBytes } from "../../unwrap/checksums.ts";
import { refuseIfBomb } from "../../unwrap/compressions.ts";
import { type ArchiveSettings, type Member, unreadMember } from "../member.ts";
import { NameDecoder } from "../names.ts";
import { bytesAt, findMark, type Seekable } from "../seekable.ts";
import {
  directoryOf,
  entryOf,
  hasMark,
  LOCAL_SIZE,
  MARKS,
  numberAt,
  type ZipEntry,
} from "./directory.ts";
import { readEntry } from "./read-entry.ts";

const SIZES_FOLLOW = 8;

/** @throws ContentError, before the first member, where the directory shows a limit to be passed. */
export function* zipMembers(zip: Seekable, settings: ArchiveSettings): Generator<Member> {
  const names = new NameDecoder("zip", settings.nameCharset);
  let [count, size] = [0, 0];
  let entries = directoryOf;
  try {
    for (const entry of directoryOf(zip)) {
      if (entry.isFile && ++count > settings.limits.maxMembers) break;
      size += entry.size;
      names.learn(entry.name);
    }
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    yield unreadMember("", error.finding);
    [entries, count, size] = [localEntries, 0, 0];
  }
  if (count > settings.limits.maxMembers)
    throw new ContentError({ code: "many-members", most: settings.limits.maxMembers });
  refuseIfBomb(size, zip.size, settings);
  for (const entry of entries(zip)) {
    if (!entry.isFile && !hasOtherName(zip, entry)) continue;
    const { path, finding } = names.decode(entry.name);
    const open = () => readEntry(zip, entry, settings);
    yield {
      path: path.replaceAll("\\", "/"),
      finding: hasOtherName(zip, entry) ? { code: "two-member-names" } : finding,
      modified: entry.modified,
      open,
    };
  }
}

/** No checksum covers a name, but it is written twice. Some writers vary its slashes or code page. */
function hasOtherName(zip: Seekable, { offset, writtenName }: ZipEntry): boolean {
  const header = bytesAt(zip, offset, LOCAL_SIZE);
  if (!hasMark(header, MARKS.local)) return false;
  const local = bytesAt(zip, offset + LOCAL_SIZE, numberAt(header, 26, 2));
  if (sameBytes(local, writtenName)) return false;
  const [a, b] = [local, writtenName].map((name) => latin1(name).replaceAll("\\", "/"));
  return a !== b && ![a, b].every((name) => /[\x80-\xff]/.test(name as string));
}

/** Without a directory, the members are found by the header that stands before each. */
function* localEntries(zip: Seekable): Generator<ZipEntry> {
  for (let at = findMark(zip, MARKS.local, 0); at !== undefined; ) {
    const header = bytesAt(zip, at, LOCAL_SIZE);
    const restSize = numberAt(header, 26, 2) + numberAt(header, 28, 2);
    const rest = bytesAt(zip, at + LOCAL_SIZE, restSize);
    if (header.length + rest.length < LOCAL_SIZE + restSize) return;
    const start = at + LOCAL_SIZE + restSize;
    const stated = entryOf(header, rest, at);
    const entry = stated.flags & SIZES_FOLLOW ? { ...stated, ...sizesAfter(zip, start) } : stated;
    yield entry;
    at = findMark(zip, MARKS.local, start + entry.packedSize);
  }
}

/** From the descriptor, which is told from chance bytes by stating how far it is from the start. */
function sizesAfter(zip: Seekable, start: number): Pick<ZipEntry, "crc" | "size" | "packedSize"> {
  let at = findMark(zip, MARKS.descriptor, start);
  for (; at !== undefined; at = findMark(zip, MARKS.descriptor, at + 1)) {
    const descriptor = bytesAt(zip, at, 28);
    const packedSize = at - start;
    if (numberAt(descriptor, 8, 4) !== packedSize % 2 ** 32) continue;
    const isWide = [MARKS.local, MARKS.central].some((mark) => hasMark(descriptor, mark, 24));
    const size = isWide ? numberAt(descriptor, 16, 8) : numberAt(descriptor, 12, 4);
    return { crc: numberAt(descriptor, 4, 4), size, packedSize };
  }
  return { crc: 0, size: Number.POSITIVE_INFINITY, packedSize: Number.POSITIVE_INFINITY };
}
