import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/** A pattern file for JSON that has this key. */
export const patternFor = (id, name, key = "kiln") =>
  JSON.stringify({ id, name, markers: [{ KEY: key, EXISTS: null }] });

/** A digest of each file under a folder, by its path there. */
export function snapshotOf(folder) {
  const names = readdirSync(folder, { recursive: true }).sort();
  const digest = (path) => createHash("sha256").update(readFileSync(path)).digest("hex");
  return Object.fromEntries(
    names
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [name.replaceAll("\\", "/"), digest(join(folder, name))]),
  );
}
