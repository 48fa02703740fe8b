import { isUtf8 } from "node:buffer";
import { lstatSync } from "node:fs";
import { readingsOf } from "../../encodings/name-readings.ts";
import { ifPossible } from "../failure.ts";
import { type Location, toLocation } from "../walk.ts";

const EDGES = [...Buffer.from(' \t"')];

/**
 * The file that a line of a list means. Windows puts quotes around a path, leaves spaces after it
 * and saves it in a code page. A name may really be like that, so the file system decides.
 */
export function locationListed(line: Buffer): Location | undefined {
  const isPlain =
    !EDGES.includes(line[0] ?? 0) && !EDGES.includes(line.at(-1) ?? 0) && isUtf8(line);
  if (isPlain || exists(line)) return toLocation(line);
  const trimmed = line.toString("latin1").replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, "");
  const bare = Buffer.from(trimmed.replace(/^"(.*)"$/s, "$1"), "latin1");
  if (bare.length === 0) return undefined;
  if (isUtf8(bare) || exists(bare)) return toLocation(bare);
  return readingsOf(bare).find(exists) ?? toLocation(bare);
}

function exists(path: Location): boolean {
  return ifPossible(() => lstatSync(path, { throwIfNoEntry: false })) !== undefined;
}
