// The files to measure on, made in a temporary folder that goes when the benchmark ends.
import { createCipheriv } from "node:crypto";
import {
  appendFileSync,
  copyFileSync,
  cpSync,
  existsSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sharedFiles, sharedPath } from "../../tests/support/shared-data.ts";

const SCRATCH = mkdtempSync(join(tmpdir(), "json2pronom-bench-"));
process.on("exit", () => rmSync(SCRATCH, { recursive: true, force: true }));
process.on("SIGINT", () => process.exit(130));

export function scratch(...parts: string[]): string {
  return join(SCRATCH, ...parts);
}

export function schemastoreFiles(): string[] {
  return sharedFiles("schemastore").filter((path) => path.endsWith(".json"));
}

export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
}

export function evenly<Item>(count: number, items: readonly Item[]): Item[] {
  const stride = Math.max(1, Math.floor(items.length / count));
  return items.filter((_, index) => index % stride === 0).slice(0, count);
}

/** A folder with copies of SchemaStore's JSON files. Past the first, they are hard links. */
export function jsonCollection(copies: number): string {
  const root = scratch(`json-${copies}`);
  if (existsSync(root)) return root;
  const files = schemastoreFiles();
  const at = (copy: number, index: number) => join(root, String(copy), `${index}.json`);
  for (let copy = 0; copy < copies; copy++) {
    mkdirSync(join(root, String(copy)), { recursive: true });
    files.forEach((file, index) => {
      if (copy === 0) copyFileSync(file, at(0, index));
      else linkSync(at(0, index), at(copy, index));
    });
  }
  return root;
}

/** PRONOM's skeletons, real documents, eight binary files of 32 MB, and 20 MB of JSON. */
export function mixedCollection(): string {
  const root = scratch("mixed");
  for (const name of ["pronom-skeletons", "wild"]) {
    cpSync(sharedPath(name), join(root, name), { recursive: true });
  }
  // A cipher gives bytes like those of compressed media, and the same ones each time.
  const noise = createCipheriv("aes-128-ctr", Buffer.alloc(16), Buffer.alloc(16));
  for (let index = 0; index < 8; index++) {
    writeFileSync(join(root, `media-${index}.bin`), noise.update(Buffer.alloc(32e6)));
  }
  writeLargeFile(join(root, "export.json"), "json", 20e6);
  return root;
}

/** SchemaStore's documents over and over, one to a line, up to a size. */
export function writeLargeFile(path: string, syntax: "json" | "jsonl", size: number): string {
  const [opening, separator, ending] =
    syntax === "json" ? ['{"records":[\n', ",\n", "{}]}\n"] : ["", "\n", ""];
  const records = schemastoreFiles().flatMap((file) => {
    try {
      return Buffer.from(JSON.stringify(JSON.parse(readFileSync(file, "utf8"))) + separator);
    } catch {
      return [];
    }
  });
  writeFileSync(path, opening);
  for (let left = size; left > 0; ) {
    const block = records.filter(({ length }) => {
      left -= length;
      return left + length > 0;
    });
    appendFileSync(path, Buffer.concat(block));
  }
  appendFileSync(path, ending);
  return path;
}
