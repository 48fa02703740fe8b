import { joinChunks } from "../../../encodings/chunks.ts";
import { selectionFor } from "../../match/selection.ts";
import { type ReadOptions, settingsOf } from "../../settings.ts";
import { maxHeld, tooMuchHeld } from "../../unwrap/format.ts";
import { bytesAt, inMemory, type Seekable } from "../seekable.ts";
import { directoryOf, isZip } from "./directory.ts";
import { pathOf } from "./member-paths.ts";
import { readEntry } from "./read-entry.ts";

export interface ZipMember {
  readonly path: string;
  readonly size: number;
  /** @throws ContentError where it is encrypted, damaged, or over four times `maxSize`. */
  read(): Uint8Array;
}

/**
 * The files in a ZIP file, for those who want a member whole. Other bytes give undefined.
 * @throws ContentError where its directory is missing or damaged.
 */
export function openZip(
  file: Uint8Array | Seekable,
  options: ReadOptions = {},
): ZipMember[] | undefined {
  const zip = "chunkAt" in file ? file : inMemory(file);
  if (!isZip(bytesAt(zip, 0, 8))) return undefined;
  const settings = settingsOf(options, selectionFor([]));
  const most = maxHeld(settings);
  return [...directoryOf(zip)]
    .filter(({ isFile }) => isFile)
    .map((entry) => ({
      path: pathOf(entry),
      size: entry.size,
      read() {
        if (entry.size > most) throw tooMuchHeld(settings);
        return joinChunks([...readEntry(zip, entry, settings)]);
      },
    }));
}
