import { join } from "node:path";
import { cli } from "./cli.ts";
import { makeOncePerRun } from "./make-once.ts";

/** The path of what `jsonid --pronom` writes for the whole registry. It is compiled once in a run. */
export function registryFile(target = "droid", ...flags: string[]): string {
  const args = ["--pronom", "--target", target, ...flags, "-o", "all.xml"];
  const folder = makeOncePerRun("registry", args.join(" "), (cwd) => {
    const { status, stderr } = cli("jsonid", args, { cwd });
    if (status !== 0) throw new Error(`jsonid --pronom failed:\n${stderr}`);
  });
  return join(folder, "all.xml");
}
