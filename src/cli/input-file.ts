import { closeSync, constants, fstatSync, openSync, readSync } from "node:fs";
import { basename } from "node:path";
import type { InputFile, OpenFile } from "../collection/inspect/input-file.ts";
import { causeOf } from "./failure.ts";
import { readPipe } from "./stdio.ts";
import type { FoundFile } from "./walk.ts";

/** Stands for stdin among the paths. A file of that name is `./-`. */
export const STDIN: FoundFile = { path: "-", location: "" };

// A FIFO that takes a file's place after the walk must not block the scan.
const WITHOUT_WAITING = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);

export function inputFile(
  { path, location, problem, isFolder }: FoundFile,
  flags: number = WITHOUT_WAITING,
): InputFile {
  if (!location) return { path, open: () => ({ read: readerOf(0), close() {} }) };
  const open = (): OpenFile => {
    const descriptor = openSync(location, flags);
    const stats = fstatSync(descriptor);
    const size = stats.isFile() ? stats.size : undefined;
    return {
      size,
      modified: stats.mtimeMs,
      read: readerOf(descriptor, size),
      close: () => closeSync(descriptor),
    };
  };
  return { path, name: basename(path), problem, isFolder, open: () => withPlainCause(open) };
}

/** Only a file that has a size is seekable. */
function readerOf(descriptor: number, size?: number): OpenFile["read"] {
  return (buffer, position) =>
    withPlainCause(() => {
      let end = 0;
      while (end < buffer.length) {
        const count =
          size !== undefined
            ? readSync(descriptor, buffer, end, buffer.length - end, position + end)
            : readPipe(descriptor, buffer.subarray(end));
        if (count === 0) break;
        end += count;
        // This spares most files a second read, which would find nothing.
        if (position + end === size) break;
      }
      return buffer.subarray(0, end);
    });
}

function withPlainCause<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw new Error(causeOf(error));
  }
}
