import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { response, warcRecord } from "../runtime/archive/make.ts";
import { cli, folderWith } from "../support/cli.ts";
import { sharedFiles, sharedPath } from "../support/shared-data.ts";

const PYTHON = process.env.PYTHON ?? (process.platform === "win32" ? "python" : "python3");

const MAKE = `import shutil, sys
for kind in ("zip", "gztar", "xztar"):
    shutil.make_archive(sys.argv[1], kind, sys.argv[2], "wild")`;

/** By the path from `wild` on, without the fields that say where a file lies and when it was made. */
function answersFor(args, cwd) {
  const { stdout } = cli("jsonid", ["--format", "json", "--hash", "sha256", ...args], { cwd });
  const rows = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  return Object.fromEntries(
    rows
      .filter(({ archive }) => !archive)
      .map(({ path, parent: _, modified: __, ...answer }) => [
        path.replaceAll("\\", "/").replace(/^.*?wild\//, ""),
        answer,
      ]),
  );
}

test("members get the answers that the wild files get on disk", { timeout: 120_000 }, () => {
  const files = sharedFiles("wild");
  const folder = folderWith();
  execFileSync(PYTHON, ["-c", MAKE, join(folder, "all"), sharedPath()]);
  const records = files.map((file) => {
    const address = `https://example.org/${relative(sharedPath(), file).replaceAll("\\", "/")}`;
    const body = response(gzipSync(readFileSync(file)), "Content-Encoding: gzip");
    return gzipSync(warcRecord(address, body));
  });
  writeFileSync(join(folder, "all.warc.gz"), Buffer.concat(records));

  const onDisk = answersFor(["wild"], sharedPath());
  expect(Object.keys(onDisk)).toHaveLength(files.length);
  for (const archive of ["all.zip", "all.tar.gz", "all.tar.xz", "all.warc.gz"]) {
    expect(answersFor(["-z", archive], folder), archive).toEqual(onDisk);
  }
});
