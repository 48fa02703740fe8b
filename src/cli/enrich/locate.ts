// Finds the file that a report speaks of, which may have moved, even to another kind of system.
import { statSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import type { ReportedFile } from "../../collection/enrich/report.ts";
import { readingsOf } from "../name-readings.ts";
import { type FoundFile, type Location, toLocation, walkLocations } from "../walk.ts";
import { bytesOf, hasStrayBytes } from "./report-file.ts";

export interface Located {
  readonly file: FoundFile;
  /** If that is an archive or is compressed, the steps from there to the reported file. */
  readonly members: readonly string[];
}

export interface LocateOptions {
  /** Where the scanned folder, or one above it, is now. */
  readonly root?: string;
  /** A relative path that leads nowhere from the working folder is tried from here. */
  readonly reportFolder: string;
}

export type Locator = (file: ReportedFile) => Located | "missing" | "changed";

export function createLocator({ root, reportFolder }: LocateOptions): Locator {
  /** The old folders that `root` has proved to stand for. */
  const oldRoots = new Set<string>();

  /** Once a file has shown how paths map, a missing one cannot be taken for its namesake. */
  function* placesOf(path: string): Generator<{ place: string; oldRoot?: string }> {
    if (root === undefined) {
      yield { place: path };
      if (!isAbsolute(path)) yield { place: join(reportFolder, ...stepsOf(path)) };
      return;
    }
    const steps = stepsOf(path);
    const splits = steps
      .map((_, at) => ({
        oldRoot: steps
          .slice(0, at)
          .map((step) => `${step}/`)
          .join(""),
        rest: steps.slice(at),
      }))
      .filter(({ rest }) => !rest.includes(".."));
    const proved = splits.filter(({ oldRoot }) => oldRoots.has(oldRoot));
    for (const { oldRoot, rest } of proved.length > 0 ? proved : splits) {
      yield { place: join(root, ...rest), oldRoot };
    }
  }

  return ({ paths, size }) => {
    let outcome: "missing" | "changed" = "missing";
    for (const path of spellingsOf(paths)) {
      const parts = path.split("#");
      for (let count = parts.length; count > 0; count--) {
        const members = parts.slice(count);
        for (const { place, oldRoot } of placesOf(parts.slice(0, count).join("#"))) {
          const location = hasStrayBytes(place) ? toLocation(bytesOf(place)) : place;
          const found = sizeAt(location);
          if (found === undefined) continue;
          if (members.length === 0 && size !== undefined && found !== size) {
            outcome = "changed";
            continue;
          }
          if (oldRoot !== undefined) oldRoots.add(oldRoot);
          const [file] = walkLocations([location]);
          if (file) return { file, members };
        }
      }
    }
    return outcome;
  };
}

/** A backslash is a letter like any other, but in a path from Windows. */
function stepsOf(path: string): string[] {
  const isWindows = /^([a-z]:|\\\\)/i.test(path) || !path.includes("/");
  return path.split(isWindows ? /[\\/]/ : "/");
}

/** macOS and other systems store an accented letter differently, and copying may convert it. */
function* spellingsOf(paths: readonly string[]): Generator<string> {
  const seen = new Set<string>();
  for (const path of paths) {
    for (const reading of [path, ...(hasStrayBytes(path) ? readingsOf(bytesOf(path)) : [])]) {
      for (const form of [
        reading,
        reading.normalize("NFC"),
        reading.normalize("NFD"),
        reading.trim(),
      ]) {
        if (!seen.has(form)) yield form;
        seen.add(form);
      }
    }
  }
}

function sizeAt(location: Location): number | undefined {
  try {
    const stats = statSync(location, { throwIfNoEntry: false });
    return stats?.isFile() ? stats.size : undefined;
  } catch {
    return undefined;
  }
}
