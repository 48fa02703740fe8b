import { spawnSync } from "node:child_process";
import { execute, installOnce } from "./install.ts";

/** A folder with a package of conda-forge's in `env`. `finish` may add to it. */
export function installFromConda(
  name: string,
  args: readonly string[],
  finish?: (folder: string) => void,
): string {
  return installOnce(name, args.join(" "), (folder) => {
    if (spawnSync("micromamba", ["--version"]).error) {
      throw new Error(`this test gets ${name} from conda-forge: put micromamba on PATH`);
    }
    const place = ["--prefix", `${folder}/env`, "--channel", "conda-forge"];
    execute("micromamba", ["create", "--yes", "--quiet", ...place, ...args]);
    finish?.(folder);
  });
}
