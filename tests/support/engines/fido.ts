// Real fido 1.6.1, with the PRONOM formats that it comes with. Needs Python.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pythonPackage } from "../python.ts";

/** The bytes that fido reads from each end of a file. */
export const FIDO_WINDOW = 131_072;

const ROW =
  "%(info.filename)s\t%(info.puid)s\t%(info.matchtype)s\t%(info.formatname)s\t%(info.mimetype)s\n";

/** fido's rows for each file, as `{ puid, basis, name, mime }`. Throws if it cannot compile a pattern. */
export function runFido(xmlPath, files) {
  // fido imports pkg_resources, which later releases of setuptools lack.
  const { run } = pythonPackage("opf-fido", "1.6.1", ["setuptools<81"]);
  const folder = mkdtempSync(join(tmpdir(), "fido-"));
  try {
    const list = join(folder, "files.txt");
    writeFileSync(list, files.map((file) => `${resolve(file)}\n`).join(""));
    const { status, stdout, stderr } = run("fido", [
      ...["-q", "-input", list, "-matchprintf", ROW, "-nomatchprintf", "\n"],
      ...(xmlPath ? ["-loadformats", resolve(xmlPath)] : []),
    ]);
    const complaints = stderr
      .split(/\r?\n/)
      .filter((line) => !/^$|Zero byte|pkg_resources/.test(line));
    if (status !== 0 || complaints.length > 0) throw new Error(`fido: ${stderr.slice(0, 4000)}`);
    const rows = new Map(files.map((file) => [resolve(file), []]));
    for (const line of stdout.split(/\r?\n/).filter(Boolean)) {
      const [file, puid, basis, name, type] = line.split("\t");
      rows.get(file).push({ puid, basis, name, mime: type === "None" ? "" : type });
    }
    return new Map(files.map((file) => [file, rows.get(resolve(file))]));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
