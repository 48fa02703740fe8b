import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cli } from "./cli.ts";
import { makeOncePerRun } from "./make-once.ts";

/** What a bare `jsonid --pronom` writes and says. It is run once in a run. */
export function defaultExport(): { xml: string; stderr: string } {
  const folder = makeOncePerRun("registry", "--pronom", (cwd) => {
    writeFileSync(join(cwd, "stderr"), compileIn(cwd, ["--pronom"]));
  });
  const read = (name: string) => readFileSync(join(folder, name), "utf8");
  return { xml: read("jsonid_pronom.xml"), stderr: read("stderr") };
}

/** The path of what `jsonid --pronom` writes for the whole registry. It is compiled once in a run. */
export function registryFile(target = "droid", ...flags: string[]): string {
  const args = ["--pronom", "--target", target, ...flags, "-o", "all.xml"];
  const folder = makeOncePerRun("registry", args.join(" "), (cwd) => compileIn(cwd, args));
  return join(folder, "all.xml");
}

function compileIn(cwd: string, args: string[]): string {
  const { status, stderr } = cli("jsonid", args, { cwd });
  if (status !== 0) throw new Error(`jsonid --pronom failed:\n${stderr}`);
  return stderr;
}
