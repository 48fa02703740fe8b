// The libraries for 7z are native, asynchronous, or the whole of 7-Zip in WebAssembly, which
// extracts to a file system in memory. So the directory is read here, by 7zFormat.txt of the LZMA SDK.
import { joinChunks, latin1 } from "../../../encodings/chunks.ts";
import { ContentError } from "../../findings.ts";
import type { ReadSettings } from "../../settings.ts";
import { crc32 } from "../../unwrap/checksums.ts";
import { maxHeld, tooMuchHeld } from "../../unwrap/format.ts";
import { CutShort, Damaged } from "../../unwrap/input.ts";
import { fromFileTime, isUnixLink } from "../attributes.ts";
import { bytesAt, findMark, from, inMemory, type Seekable } from "../seekable.ts";
import { decodeBlock, isEncrypted, OPENING } from "./decode-block.ts";
import { badDirectory, Fields, ID } from "./fields.ts";
import { type Block, takeBlocks } from "./streams.ts";

export interface Entry {
  readonly path: string;
  /** Those that have bytes take them from the blocks, in order. */
  readonly hasBytes: boolean;
  readonly isFile: boolean;
  readonly modified?: number;
}

export interface Directory {
  readonly blocks: readonly Block[];
  readonly entries: Iterable<Entry>;
}

const MARK = "7z\xbc\xaf\x27\x1c";
/** 7-Zip's own programs for self-extracting archives are half as long. */
const MAX_STUB = 512 * 1024;

/** The 7z file that these bytes are, or that follows a program for Windows in them. */
export function findSevenZip(file: Seekable, head: Uint8Array): Seekable | undefined {
  const text = latin1(head.subarray(0, MARK.length));
  if (text === MARK || hasSoundOpening(head)) return file;
  if (!text.startsWith("MZ")) return undefined;
  const stub = inMemory(bytesAt(file, 0, MAX_STUB));
  for (let at = findMark(stub, MARK, 0); at !== undefined; at = findMark(stub, MARK, at + 1)) {
    if (hasSoundOpening(bytesAt(stub, at, OPENING))) return from(file, at);
  }
  return undefined;
}

function hasSoundOpening(head: Uint8Array): boolean {
  if (head.length < OPENING || head[6] !== 0) return false;
  return new Fields(head.subarray(8), 0).fixed(4) === crc32(head.subarray(12, OPENING));
}

/** @throws ContentError where it is missing, damaged, encrypted or past a limit. */
export function directoryOf(file: Seekable, settings: ReadSettings): Directory {
  const head = bytesAt(file, 0, OPENING);
  if (!hasSoundOpening(head)) throw badDirectory();
  const opening = new Fields(head.subarray(12), 0);
  const [start, size, crc] = [OPENING + opening.fixed(8), opening.fixed(8), opening.fixed(4)];
  if (size === 0) return { blocks: [], entries: [] };
  if (start + size > file.size) throw new ContentError({ code: "no-7z-directory" });
  if (size > maxHeld(settings)) throw tooMuchHeld(settings);
  let fields = checked(bytesAt(file, start, size), crc, settings);
  if (fields.has(ID.encodedHeader)) fields = decoded(file, takeBlocks(fields), settings);
  fields.expect(ID.header);
  if (fields.has(ID.archiveProperties)) while (fields.byte() !== ID.end) fields.sized();
  if (fields.has(ID.additionalStreams)) takeBlocks(fields);
  const blocks = fields.has(ID.mainStreams) ? takeBlocks(fields) : [];
  return { blocks, entries: fields.has(ID.files) ? entriesIn(fields) : [] };
}

function checked(bytes: Uint8Array, crc: number | undefined, { limits }: ReadSettings): Fields {
  if (crc !== undefined && crc !== crc32(bytes)) throw badDirectory();
  return new Fields(bytes, limits.maxMembers);
}

function decoded(file: Seekable, [block]: readonly Block[], settings: ReadSettings): Fields {
  if (!block) throw badDirectory();
  if (isEncrypted(block)) throw new ContentError({ code: "encrypted-archive" });
  if (block.size > maxHeld(settings)) throw tooMuchHeld(settings);
  try {
    const bytes = joinChunks([...decodeBlock(file, block, settings)]);
    return checked(bytes, block.members[0]?.crc, settings);
  } catch (error) {
    throw error instanceof Damaged || error instanceof CutShort ? badDirectory() : error;
  }
}

/** Each property is a list over all entries, so the lists are read side by side. */
function* entriesIn(fields: Fields): Generator<Entry> {
  const count = fields.count();
  const lists = new Map<number, Fields>();
  for (let id = fields.number(); id !== ID.end; id = fields.number()) lists.set(id, fields.sized());
  const [isEmpty, isEmptyFile, isDeletion] = [ID.emptyStream, ID.emptyFile, ID.anti].map(
    (id) => lists.get(id)?.bits() ?? (() => false),
  ) as [() => boolean, () => boolean, () => boolean];
  const names = lists.get(ID.name);
  names?.expect(0);
  const nextTime = valuesIn(lists.get(ID.modified), count, (list) => fromFileTime(list.take(8)));
  // The attributes of Windows have a Unix mode in their upper half.
  const nextMode = valuesIn(lists.get(ID.attributes), count, (list) => list.fixed(4) >>> 16);
  for (let left = count; left > 0; left--) {
    const hasBytes = !isEmpty();
    // These two lists have a bit only for each entry without bytes.
    const [isFile, isDeleted] = hasBytes ? [true, false] : [isEmptyFile(), isDeletion()];
    const isLink = isUnixLink(nextMode() ?? 0);
    const path = names?.name().replaceAll("\\", "/") ?? "";
    yield { path, hasBytes, isFile: isFile && !isDeleted && !isLink, modified: nextTime() };
  }
}

/** @returns a function that gives one entry's value after another. */
function valuesIn<Value>(
  list: Fields | undefined,
  count: number,
  take: (list: Fields) => Value,
): () => Value | undefined {
  if (!list) return () => undefined;
  const isDefined = list.defined(count);
  list.expect(0);
  return () => (isDefined() ? take(list) : undefined);
}
