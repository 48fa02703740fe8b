// siegfried as its users run it: built on PRONOM's release, with names and text matched too.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { officialSignaturesPath } from "../shared-data.ts";
import { execute } from "./install.ts";
import { installSiegfried } from "./siegfried.ts";

/** sf's `matches` for each file. With no `xmlPath`, those of the release alone. */
export function runExtendedSiegfried(xmlPath, files) {
  const { roy, sf } = installSiegfried();
  const home = mkdtempSync(join(tmpdir(), "siegfried-"));
  try {
    const { stderr } = execute(roy, [
      ...["build", "-home", home, "-noreports", "-nocontainer", "-droid", officialSignaturesPath()],
      // With no containers this changes nothing, and spares roy a filter that takes minutes.
      "-doubleup",
      ...(xmlPath ? ["-extend", resolve(xmlPath)] : []),
      "json.sig",
    ]);
    if (stderr.trim()) throw new Error(`roy warned:\n${stderr.slice(0, 4000)}`);
    const list = join(home, "files.txt");
    writeFileSync(list, files.map((file) => `${resolve(file)}\n`).join(""));
    const { stdout } = execute(sf, ["-home", home, "-sig", "json.sig", "-json", "-f", list]);
    const byPath = new Map(JSON.parse(stdout).files.map((file) => [file.filename, file.matches]));
    return new Map(files.map((file) => [file, byPath.get(resolve(file))]));
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}
