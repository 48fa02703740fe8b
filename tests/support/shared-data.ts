import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const DATA = fileURLToPath(new URL("../../../shared/data", import.meta.url));

/** A path under `../shared/data`. Throws if nothing is there, so that no test passes unseen. */
export function sharedPath(...parts: string[]): string {
  const path = join(DATA, ...parts);
  if (!existsSync(path)) throw new Error(`the shared test data is missing: ${path}`);
  return path;
}

/** Every file under these folders of the shared data, as sorted absolute paths. */
export function sharedFiles(...folders: string[]): string[] {
  return folders.flatMap((folder) => {
    const files = filesUnder(sharedPath(folder));
    if (files.length === 0) throw new Error(`the shared test data has no files in ${folder}`);
    return files.sort();
  });
}

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesUnder(path) : [path];
  });
}

/** PRONOM's release V122. */
export function officialSignaturesPath(): string {
  return sharedPath("pronom", "DROID_SignatureFile_V122.xml");
}

/** The container signatures that go with it. */
export function officialContainersPath(): string {
  return sharedPath("pronom", "container-signature-20260119.xml");
}

/** DROID's recorded answers with V122: sorted PUIDs by the absolute path of each skeleton. */
export function skeletonAnswers(): Map<string, string[]> {
  const lines = readFileSync(sharedPath("pronom-skeletons.droid.tsv"), "utf8").split(/\r?\n/);
  return new Map(
    lines.filter(Boolean).map((line) => {
      const [path = "", puids = ""] = line.split("\t");
      return [sharedPath(path), puids.split(",").filter(Boolean).sort()];
    }),
  );
}
