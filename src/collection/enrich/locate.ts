// Finds the file that a report speaks of, which may have moved, even to another kind of system.
import { readingsOf } from "../../encodings/name-readings.ts";
import type { InputFile } from "../inspect/input-file.ts";
import type { ReportedFile } from "./report.ts";
import { bytesOf, hasStrayBytes } from "./stray-bytes.ts";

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
  /** If that is an archive or is compressed, the steps from there to the reported file. */
  readonly members: readonly string[];
}

export type Locator = (file: ReportedFile) => Located | "missing" | "changed";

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

  return ({ paths, size }) => {
    let outcome: "missing" | "changed" = "missing";
    for (const path of spellingsOf(paths)) {
      const parts = path.split("#");
      for (let count = parts.length; count > 0; count--) {
        const members = parts.slice(count);
        for (const { found, oldRoot } of candidatesFor(parts.slice(0, count).join("#"))) {
          if (found === undefined) continue;
          if (members.length === 0 && size !== undefined && found.size !== size) {
            outcome = "changed";
            continue;
          }
          if (oldRoot !== undefined) oldRoots.add(oldRoot);
          return { file: found.file, members };
        }
      }
    }
    return outcome;
  };
}

/** A backslash is a letter like any other, but in a path from Windows. */
export function stepsOf(path: string): string[] {
  const isWindows = /^([a-z]:|\\\\)/i.test(path) || !path.includes("/");
  return path.split(isWindows ? /[\\/]/ : "/");
}

/** macOS and other systems store an accented letter differently, and copying may convert it. */
function spellingsOf(paths: readonly string[]): Set<string> {
  const readings = paths.flatMap((path) =>
    hasStrayBytes(path) ? [path, ...readingsOf(bytesOf(path))] : path,
  );
  const formsOf = (path: string) => [
    path,
    path.normalize("NFC"),
    path.normalize("NFD"),
    path.trim(),
  ];
  return new Set(readings.flatMap(formsOf));
}
