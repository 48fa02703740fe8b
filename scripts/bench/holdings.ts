// What an identifier meets: real files of many kinds, real JSON, and large files that repeat a key.
import { copyFileSync, existsSync, linkSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { execute } from "../../tests/support/engines/install.ts";
import { sharedFiles } from "../../tests/support/shared-data.ts";
import { evenly, filesIn, schemastoreFiles, scratch, writeLargeFile } from "./collections.ts";
import { PYTHON } from "./peers.ts";

const LARGE = 1.8e6;

/** Source, documents, images, archives and programs, from the Go and Python that are installed. */
export function otherFiles(): string {
  return folderOf("other-files", () => {
    const library = "import sysconfig; print(sysconfig.get_path('stdlib'))";
    return [execute("go", ["env", "GOROOT"]), execute(PYTHON, ["-c", library])].flatMap((root) => {
      const files = filesIn(root.stdout.trim()).filter(
        (path) => !/\.json|site-packages/.test(path),
      );
      return evenly(400, files.sort()).filter((path) => statSync(path).size > 0);
    });
  });
}

/** The same files over and over, up to a number. */
export function manyOtherFiles(count: number): string {
  const folder = scratch("many-other-files");
  const files = filesIn(otherFiles());
  mkdirSync(folder);
  for (let index = 0; index < count; index++) {
    const path = files[index % files.length] as string;
    linkSync(path, join(folder, `${index}-${basename(path)}`));
  }
  return folder;
}

export function xmlFiles(): string {
  return folderOf("xml-files", () => sharedFiles("xml"));
}

/** The real documents of the test data, and a part of SchemaStore's. */
export function jsonFiles(): string {
  const wild = () => sharedFiles("wild").filter((path) => path.endsWith(".json"));
  return folderOf("json-files", () => [...wild(), ...evenly(200, schemastoreFiles())]);
}

/** Paths, by what each file is. */
export function largeFiles(): Map<string, string> {
  const row = (id: number) => ({
    type: "Feature",
    id: String(id),
    name: `Place ${id}`,
    version: `1.${id}`,
    url: `https://example.org/${id}`,
    geometry: { type: "Point", coordinates: [id, 2] },
  });
  const rows = (bytesEach: number) => Array.from({ length: LARGE / bytesEach }, (_, id) => row(id));
  const indented = JSON.stringify({ records: rows(300) }, null, 2);
  const contents = {
    "indented JSON": indented,
    "the same in UTF-16": Buffer.from(`\ufeff${indented}`, "utf16le"),
    "JSON Lines": rows(150)
      .map((each) => `${JSON.stringify(each)}\n`)
      .join(""),
    "text padded with spaces": `${"text".padEnd(79)}\n`.repeat(LARGE / 80),
  };
  const written = Object.entries(contents).map(([kind, content], index): [string, string] => {
    const path = scratch(`large-${index}`);
    writeFileSync(path, content);
    return [kind, path];
  });
  const documents = writeLargeFile(scratch("documents.json"), "json", 10 * LARGE);
  return new Map([...written, ["SchemaStore's documents in one list", documents]]);
}

function folderOf(name: string, files: () => readonly string[]): string {
  const folder = scratch(name);
  if (existsSync(folder)) return folder;
  mkdirSync(folder);
  files().forEach((path, index) => {
    copyFileSync(path, join(folder, `${index}-${basename(path)}`));
  });
  return folder;
}
