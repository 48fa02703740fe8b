// Finds the file that a report speaks of, which may have moved, even to another kind of system.
import { readingsOf } from "../../encodings/name-readings.ts";
import { bytesOf, hasStrayBytes } from "../../encodings/stray-bytes.ts";
import type { InputFile } from "../inspect/input-file.ts";
import { archiveEndsIn } from "./member-paths.ts";
import type { ReportedFile } from "./report.ts";

export interface SizedFile {
  readonly file: InputFile;
  readonly size: number;
}

/** Looks files up. A path may hold stray bytes. */
export type FileFinder =
  /** Where the files are in a folder that the user has named: the scanned one, or one above it. */
  | { fileUnderRoot(steps: readonly string[]): SizedFile | undefined }
  /** Where they have not moved: what is at each place that the path can mean, best first. */
  | { filesAt(path: string): Iterable<SizedFile | undefined> };

export interface Located {
  readonly file: InputFile;
  /** If that is an archive or is compressed, the path from there to the reported file. */
  readonly within?: string;
}

/** Each place where the file may be, best first. `changed` is a file there of another size. */
export type Locator = (file: ReportedFile) => Iterable<Located | "changed">;

export function createLocator(finder: FileFinder): Locator {
  /** The old folders that the root has proved to stand for. */
  const oldRoots = new Set<string>();

  /** Once a file has shown how paths map, a missing one cannot be taken for its namesake. */
  function* candidatesFor(path: string): Generator<{ found?: SizedFile; oldRoot?: string }> {
    if ("filesAt" in finder) {
      for (const found of finder.filesAt(path)) yield { found };
      return;
    }
    const steps = stepsOf(path);
    const splits = steps
      .map((_, at) => ({ oldRoot: [...steps.slice(0, at), ""].join("/"), rest: steps.slice(at) }))
      .filter(({ rest }) => !rest.includes(".."));
    const proved = splits.filter(({ oldRoot }) => oldRoots.has(oldRoot));
    for (const { oldRoot, rest } of proved.length > 0 ? proved : splits) {
      yield { found: finder.fileUnderRoot(rest), oldRoot };
    }
  }

  return function* (file) {
    const { size, parent } = file;
    for (const path of spellingsOf(file)) {
      const cuts = archiveEndsIn(path).reverse();
      for (const end of parent === undefined ? [path.length, ...cuts] : [...cuts, path.length]) {
        const within = end < path.length ? path.slice(end + 1) : undefined;
        for (const { found, oldRoot } of candidatesFor(path.slice(0, end))) {
          if (found === undefined) continue;
          if (within === undefined && size !== undefined && found.size !== size) {
            yield "changed";
            continue;
          }
          if (oldRoot !== undefined) oldRoots.add(oldRoot);
          yield { file: found.file, within };
          break;
        }
      }
    }
  };
}

/** A backslash parts steps only in a path from Windows. Elsewhere it may be in a name. */
export function stepsOf(path: string): string[] {
  const isWindows = /^([a-z]:|\\\\)/i.test(path) || !path.includes("/");
  return path.split(isWindows ? /[\\/]/ : "/");
}

/** macOS and other systems store an accented letter differently, and copying may convert it. */
function* spellingsOf({ paths, tool }: ReportedFile): Generator<string> {
  const [first] = paths;
  yield first;
  const readings = paths.flatMap((path) =>
    hasStrayBytes(path) ? [path, ...readingsOf(bytesOf(path))] : path,
  );
  // DROID 6.5 lists the content of `a.json.bz2` as if it were a file `a.json` beside it.
  if (tool === "DROID") {
    readings.push(first.replace(/^[^#]*/, "$&.bz2#content"));
    readings.push(first.replace(/^([^#]*)\.tar(?=#|$)/, "$1.tbz2#content"));
  }
  const formsOf = (path: string) => [
    path,
    path.normalize("NFC"),
    path.normalize("NFD"),
    path.trim(),
  ];
  for (const path of new Set(readings.flatMap(formsOf))) if (path !== first) yield path;
}
