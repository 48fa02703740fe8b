// The home that comes with siegfried: a real default.sig, PRONOM's V118 and its reports.
import { chmodSync, cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { cli } from "../cli.ts";
import { makeOncePerRun } from "../make-once.ts";
import { installSiegfried, siegfriedData } from "./siegfried.ts";

/** That home after `install siegfried`. It is made once in a run, as roy takes a minute: copy it to change it. */
export function installedSiegfriedHome() {
  return makeOncePerRun("siegfried-home", "", (home) => {
    cpSync(siegfriedData(), home, { recursive: true });
    // Go keeps its modules read-only.
    for (const name of ["", ...readdirSync(home, { recursive: true })]) {
      chmodSync(join(home, name), 0o755);
    }
    const args = ["install", "siegfried", "--home", home, "--roy", installSiegfried().roy];
    const { status, stderr } = cli("json2pronom", args);
    if (status !== 0 || /^warning/m.test(stderr)) throw new Error(`install siegfried:\n${stderr}`);
  });
}
