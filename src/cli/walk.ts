import { isUtf8 } from "node:buffer";
import { type Dirent, lstatSync, readdirSync, type Stats, statSync } from "node:fs";
import { sep } from "node:path";
import { bytesOf, hasStrayBytes, showStrayBytes, textOf } from "../encodings/stray-bytes.ts";
import { causeOf, Failure, ifPossible } from "./failure.ts";
import { expandGlob } from "./glob.ts";
import { IS_WINDOWS } from "./windows.ts";

/** A name as the file system has it. It is a Buffer only when it is not UTF-8. */
export type Location = string | Buffer;

export interface FoundFile {
  /** For showing. A byte that is not UTF-8 appears as `\xE9`. */
  readonly path: string;
  /** For opening. */
  readonly location: Location;
  /** Why it must not be opened: a broken link, a FIFO, a folder that cannot be listed. */
  readonly problem?: string;
  /** It is such a folder. */
  readonly isFolder?: boolean;
}

/**
 * The files at each path, folder or glob, sorted within each folder. It holds one listing for each
 * level, and does not enter a linked folder unless that is named.
 * @throws Failure, before the first file, when a named path does not exist.
 */
export function walk(paths: readonly string[]): Generator<FoundFile> {
  const starts = paths.flatMap((path): Location[] => {
    try {
      lstatSync(locationOf(path));
      return [locationOf(path)];
    } catch (error) {
      if (path.includes("*")) return expandGlob(path);
      throw new Failure(`cannot read ${path}: ${causeOf(error)}`);
    }
  });
  return walkLocations(starts);
}

/** As `walk`, but with no globs, and a missing path is only a file with a problem. */
export function* walkLocations(locations: Iterable<Location>): Generator<FoundFile> {
  for (const location of locations) {
    const target = follow(location);
    if (typeof target !== "string" && target.isDirectory()) yield* walkFolder(location);
    else yield foundFile(location, target);
  }
}

/** Nothing comes back for a path that leads nowhere. */
export function statsOf(location: Location): Stats | undefined {
  return ifPossible(() => statSync(location, { throwIfNoEntry: false }));
}

/** The same for every name of one file. Stdin has none, nor have files on some network drives. */
export function identityOf(path: string): string | undefined {
  if (path === "-") return undefined;
  const stats = ifPossible(() => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return stats?.isFile() && stats.ino > 0n ? [stats.dev, stats.ino, stats.size].join() : undefined;
}

/** Of an argument or a report's path, in which a byte that is not UTF-8 stands as a stray. */
export function locationOf(path: string): Location {
  return hasStrayBytes(path) ? toLocation(Buffer.from(bytesOf(path))) : path;
}

export function toLocation(bytes: Buffer): Location {
  return isUtf8(bytes) ? bytes.toString() : bytes;
}

function* walkFolder(root: Location): Generator<FoundFile> {
  // A stack, last name first, since a generator for each level would slow every file below it.
  const pending: { location: Location; kind?: Dirent }[] = [{ location: root }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { location, kind } = next;
    if (kind && !kind.isDirectory()) {
      const target = kind.isFile() ? kind : follow(location);
      if (typeof target === "string" || !target.isDirectory()) {
        yield foundFile(location, target);
        continue;
      }
      // Windows lists every reparse point as a link, even an ordinary folder that OneDrive keeps.
      if (ifPossible(() => lstatSync(location))?.isSymbolicLink()) continue;
    }
    try {
      for (const kind of list(location))
        pending.push({ location: join(location, kind.name), kind });
    } catch (error) {
      const problem = `cannot list this folder: ${causeOf(error)}`;
      yield { ...foundFile(location, problem), isFolder: true };
    }
  }
}

/** Last name first. Names are read again as bytes only if one of them may not be UTF-8. */
function list(folder: Location): Dirent[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  if (!entries.some(({ name }) => name.includes("\ufffd"))) {
    return entries.sort((a, b) => (a.name < b.name ? 1 : -1));
  }
  const raw = readdirSync(folder, { withFileTypes: true, encoding: "buffer" });
  return raw.sort((a, b) => Buffer.compare(b.name, a.name)) as unknown as Dirent[];
}

function join(folder: Location, name: Location): Location {
  const text = folder.toString();
  // `D:` is the working folder on that drive, and `D:\` its root.
  const isDrive = IS_WINDOWS && /^[a-z]:$/i.test(text);
  const separator = isDrive || text.endsWith(sep) || text.endsWith("/") ? "" : sep;
  if (typeof folder === "string" && typeof name === "string") return folder + separator + name;
  return toLocation(Buffer.concat([folder, separator, name].map((part) => Buffer.from(part))));
}

/** What is at the end of any links, or why nothing is. */
function follow(location: Location): Stats | string {
  try {
    return statSync(location);
  } catch (error) {
    return `cannot read: ${causeOf(error)}`;
  }
}

export function foundFile(location: Location, target: Stats | Dirent | string): FoundFile {
  const path = typeof location === "string" ? location : showStrayBytes(textOf(location));
  if (typeof target === "string") return { path, location, problem: target };
  if (target.isFile()) return { path, location };
  const kind = target.isFIFO() ? "a FIFO" : target.isSocket() ? "a socket" : "a device";
  return { path, location, problem: `not read: ${kind}` };
}
