// siegfried built on PRONOM's release, with names and text matched too.
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { makeOncePerRun } from "../make-once.ts";
import { officialContainersPath, officialSignaturesPath } from "../shared-data.ts";
import { execute } from "./install.ts";
import { installSiegfried } from "./siegfried.ts";

/** sf's `matches` for each file, without containers. With no `xmlPath`, those of the release alone. */
export function runExtendedSiegfried(xmlPath, files) {
  const extending = xmlPath ? ["-extend", resolve(xmlPath)] : [];
  return buildAndRun(xmlPath, ["-droid", officialSignaturesPath(), ...extending], files);
}

/** The same, from one file that has PRONOM's formats and ours. */
export function runMergedSiegfried(xmlPath, files) {
  return buildAndRun(xmlPath, ["-droid", resolve(xmlPath)], files);
}

function buildAndRun(xmlPath, sources, files) {
  const home = makeOncePerRun("siegfried", xmlPath ? readFileSync(xmlPath, "utf8") : "", (draft) =>
    // With no containers -doubleup changes nothing, and spares roy a filter that takes a minute.
    runRoy(draft, ["-noreports", "-nocontainer", "-doubleup", ...sources, "json.sig"]),
  );
  return runSf(home, "json.sig", files);
}

/** Makes the folder `home` a home with PRONOM's two files and nothing else, and returns it. */
export function makeSiegfriedHome(home) {
  mkdirSync(home, { recursive: true });
  for (const file of [officialSignaturesPath(), officialContainersPath()]) {
    copyFileSync(file, join(home, basename(file)));
  }
  return home;
}

/** Runs `roy build`, and throws if it complains. */
function runRoy(home, args) {
  const { stderr } = execute(installSiegfried().roy, ["build", "-home", home, ...args]);
  if (stderr.trim()) throw new Error(`roy warned:\n${stderr.slice(0, 4000)}`);
}

/** sf's `matches` for each file, with the signature file of this name in the home. */
export function runSf(home, signatures, files) {
  const scratch = mkdtempSync(join(tmpdir(), "siegfried-"));
  try {
    const list = join(scratch, "files.txt");
    writeFileSync(list, files.map((file) => `${resolve(file)}\n`).join(""));
    const args = ["-home", home, "-sig", signatures, "-json", "-f", list];
    const report = JSON.parse(execute(installSiegfried().sf, args).stdout);
    const byPath = new Map(report.files.map((file) => [file.filename, file.matches]));
    return new Map(files.map((file) => [file, byPath.get(resolve(file))]));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
