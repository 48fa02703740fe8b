import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./cli.ts";
import { makeOncePerRun } from "./make-once.ts";
import { sharedPath } from "./shared-data.ts";

/** `npm run release`, typed in `cwd`, but for the build that it starts with. */
export function release(args, cwd = ROOT) {
  return spawnSync(process.execPath, ["--import", "tsx", "scripts/release.ts", ...args], {
    cwd: ROOT,
    env: { ...process.env, INIT_CWD: cwd },
    encoding: "utf8",
  });
}

/** The folder of a release with this Node and PRONOM's V122. It is made once in a run. */
export function releaseFolder() {
  return makeOncePerRun("release", "", (out) => {
    const { status, stderr } = release(["--out", out, "--pronom", sharedPath("pronom")]);
    if (status !== 0) throw new Error(`the release failed:\n${stderr}`);
  });
}

/** The path of the one download with such a name. */
export function download(name: RegExp, folder = releaseFolder()) {
  const names = readdirSync(folder).filter((each) => name.test(each));
  if (names.length !== 1) throw new Error(`${names.length} downloads are named like ${name}`);
  return join(folder, names[0]);
}

export function mergedFiles() {
  return {
    signatures: download(/^json2pronom-V122-\d+\.xml$/),
    containers: download(/^json2pronom-\d+-20260119\.xml$/),
  };
}
