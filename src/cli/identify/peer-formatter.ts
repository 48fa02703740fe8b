import { basename, dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Formatter, PeerFormatName } from "../../collection/formats.ts";
import { createDroidFormatter, type Lineage, type Place } from "../../collection/peers/droid.ts";
import {
  createSiegfriedJsonFormatter,
  createSiegfriedYamlFormatter,
} from "../../collection/peers/siegfried.ts";
import type { Scan } from "../../collection/record.ts";

/** Writes records as DROID or siegfried would. `paths` are those that the user named. */
export function createPeerFormatter(
  format: PeerFormatName,
  scan: Scan,
  paths: readonly string[],
): Formatter {
  if (format === "droid") return createDroidFormatter(scan, lineageUnder(paths));
  return format === "siegfried"
    ? createSiegfriedJsonFormatter(scan)
    : createSiegfriedYamlFormatter(scan);
}

function lineageUnder(paths: readonly string[]): Lineage {
  const roots = new Set(paths.map((path) => resolve(path)));
  let last: { folder: string; places: Place[] } | undefined;
  return (path) => {
    const absolute = resolve(path);
    const folder = dirname(absolute);
    if (last?.folder !== folder) last = { folder, places: foldersDownTo(folder, roots) };
    return [...last.places, placeOf(absolute)];
  };
}

/** From the nearest root. A file that was named by itself lies in no folder of the scan. */
function foldersDownTo(folder: string, roots: ReadonlySet<string>): Place[] {
  const folders = [folder];
  for (let top = folder; !roots.has(top); folders.unshift(top)) {
    if (dirname(top) === top) return [];
    top = dirname(top);
  }
  return folders.map(placeOf);
}

function placeOf(path: string): Place {
  // In DROID's URIs, `!/` leads into an archive.
  return { path, uri: pathToFileURL(path).href.replaceAll("!", "%21"), name: basename(path) };
}
