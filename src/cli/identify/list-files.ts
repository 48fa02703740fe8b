import { closeSync, openSync } from "node:fs";
import { asUtf8 } from "../../encodings/charset.ts";
import { firstBytes, replayable, withoutFirst } from "../../encodings/chunks.ts";
import { detectUtf } from "../../encodings/utf.ts";
import { attempt, Failure } from "../failure.ts";
import { STDIN } from "../input-file.ts";
import { readPipe } from "../stdio.ts";
import {
  type FoundFile,
  type Location,
  locationOf,
  toLocation,
  walk,
  walkLocations,
} from "../walk.ts";
import { locationListed } from "./listed-name.ts";

export interface ListOptions {
  readonly filesFrom?: string;
  /** Names in that list end in NUL. */
  readonly null?: boolean;
}

/** The files at the paths, then those in the list. A path that leads nowhere stops no other. */
export function* listFiles(
  paths: readonly string[],
  options: ListOptions,
  onFailure: (failure: Failure) => void,
): Generator<FoundFile> {
  for (const path of paths) {
    let isEmpty = true;
    try {
      for (const file of path === "-" ? [STDIN] : walk([path])) {
        isEmpty = false;
        yield file;
      }
      if (isEmpty && paths.length === 1 && !path.includes("*")) {
        throw new Failure(`no files in ${path}`);
      }
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      onFailure(error);
    }
  }
  if (options.filesFrom === undefined) return;
  yield* walkLocations(namesIn(options.filesFrom, options.null ? 0x00 : LINE_FEED));
}

const LINE_FEED = 0x0a;

/** Far longer than any path, so a file with no separator is refused early. */
const MAX_NAME_BYTES = 128 * 1024;

/** Names are split as bytes, since they need not be UTF-8. */
function* namesIn(list: string, separator: number): Generator<Location> {
  let pending: Buffer = Buffer.alloc(0);
  for (const chunk of utf8ChunksOf(list)) {
    const bytes = separator === 0 ? chunk : chunk.map((byte) => (byte === 0x0d ? LINE_FEED : byte));
    pending = Buffer.concat([pending, bytes]);
    for (let end = pending.indexOf(separator); end >= 0; end = pending.indexOf(separator)) {
      yield* nameOf(pending.subarray(0, end), separator);
      pending = pending.subarray(end + 1);
    }
    if (pending.length > MAX_NAME_BYTES || (separator !== 0 && pending.includes(0))) {
      throw notAList(list);
    }
  }
  if (pending.at(-1) === LINE_FEED) throw notAList(list);
  yield* nameOf(pending, separator);
}

function notAList(list: string): Failure {
  return new Failure(`${list} is not a list of names: use -0 if, and only if, they end in NUL`);
}

function nameOf(bytes: Buffer, separator: number): Location[] {
  if (bytes.length === 0) return [];
  const location = separator === 0 ? toLocation(bytes) : locationListed(bytes);
  return location ? [location] : [];
}

/**
 * Windows PowerShell saves a list with a byte order mark, and often in UTF-16. A bad character is let
 * through, so that it costs one name and not the rest of the list.
 */
function utf8ChunksOf(list: string): Iterable<Uint8Array> {
  const source = replayable(() => chunksOf(list), 3);
  const { encoding, bomLength } = detectUtf(firstBytes(source, 3));
  return asUtf8(withoutFirst(bomLength, source), bomLength > 0 ? encoding : "UTF-8", "any")();
}

function* chunksOf(list: string): Generator<Buffer> {
  const buffer = Buffer.alloc(64 * 1024);
  const descriptor =
    list === "-" ? 0 : attempt(`read ${list}`, () => openSync(locationOf(list), "r"));
  const read = () => attempt(`read ${list}`, () => readPipe(descriptor, buffer));
  for (let count = read(); count > 0; count = read()) yield buffer.subarray(0, count);
  if (descriptor !== 0) closeSync(descriptor);
}
