import { execFileSync } from "node:child_process";
import { linkSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { jsonCollection, scratch, writeLargeFile } from "./collections.ts";
import { type Command, ours, peakMemory, race } from "./measure.ts";
import { siegfried } from "./peers.ts";
import { type Figure, ratio } from "./report.ts";

const PYTHON = process.env.PYTHON ?? (process.platform === "win32" ? "python" : "python3");

/** The lowest level of compression is the quickest to write, and no quicker to read. */
const PACK = `import os, sys, tarfile, zipfile
path, *folders = sys.argv[1:]
files = sorted(os.path.join(at, name) for top in folders for at, _, names in os.walk(top) for name in names)
if path.endswith(".zip"):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for file in files: archive.write(file)
else:
    with tarfile.open(path, "w:gz", compresslevel=1, dereference=True) as archive:
        for file in files: archive.add(file)`;

function pack(name: string, ...folders: string[]): string {
  execFileSync(PYTHON, ["-c", PACK, scratch(name), ...folders]);
  return scratch(name);
}

export function archivesRow(): Figure[] {
  const folder = jsonCollection(5);
  const times = ["zip", "tar.gz"].map((kind) => {
    const archive = pack(`json.${kind}`, folder);
    const [sf, ...args] = siegfried(archive);
    const theirs: Command = [sf, "-z", ...args];
    const ms = race(3, { ours: ours("jsonid", "-z", archive), theirs });
    const measure = `A ${kind} of five copies of SchemaStore's JSON, over \`sf -z\``;
    return ratio(measure, ms.ours, ms.theirs, 1);
  });
  return [...times, ...sevenZipFigures(folder), memoryFigure(folder)];
}

/** With 7-Zip's defaults: solid, in LZMA2. */
function sevenZipFigures(folder: string): Figure[] {
  const archive = scratch("json.7z");
  execFileSync("7zz", ["a", archive, folder]);
  const listing = ours("jsonid", "-z", archive);
  const ms = race(3, { listing, test: ["7zz", "t", archive], scan: ours("jsonid", folder) });
  const measure = "A 7z of the same, over `7z t` and a scan of the unpacked files";
  return [
    ratio(measure, ms.listing, ms.test + ms.scan, 3),
    { measure: "That 7z: peak memory", value: peakMemory(listing), unit: "MB", target: 300 },
  ];
}

/** Thousands of small members, and ten that are too large to hold. */
function memoryFigure(small: string): Figure {
  const large = scratch("large-members");
  mkdirSync(large);
  const first = writeLargeFile(join(large, "0.json"), "json", 100e6);
  for (let copy = 1; copy < 10; copy++) linkSync(first, join(large, `${copy}.json`));
  const archive = pack("large.tar.gz", small, large);
  const value = peakMemory(ours("jsonid", "-z", archive));
  for (const path of [large, archive]) rmSync(path, { recursive: true });
  return { measure: "A tar.gz of 1 GB of JSON: peak memory", value, unit: "MB", target: 200 };
}
