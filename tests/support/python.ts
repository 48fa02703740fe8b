import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ENGINES } from "./engines/install.ts";
import { unlessMade } from "./make-once.ts";

const IS_WINDOWS = process.platform === "win32";
const BIN = IS_WINDOWS ? "Scripts" : "bin";

/**
 * Installs one release of a PyPI package in a virtual environment of its own under `.engines/`,
 * once. `others` are further requirements for pip, and `PYTHON` names the interpreter.
 * Returns the environment's folder, and `run(command, args, options)` for the commands in it.
 */
export function pythonPackage(name, version, others = []) {
  const folder = join(ENGINES, `${name}-${version}`);
  const run = (command, args, options = {}) =>
    spawnSync(join(folder, BIN, command), args, {
      encoding: "utf8",
      maxBuffer: 2 ** 30,
      // Python would otherwise write in the console's code page on Windows.
      env: { ...process.env, PYTHONUTF8: "1" },
      ...options,
    });
  // An environment cannot be renamed into place. This is written last, so that an interrupted installation starts over.
  const stamp = join(folder, "installed");
  unlessMade(stamp, `${folder}.lock`, () => {
    rmSync(folder, { recursive: true, force: true });
    const python = process.env.PYTHON ?? (IS_WINDOWS ? "python" : "python3");
    const venv = spawnSync(python, ["-m", "venv", folder], { encoding: "utf8" });
    insist(venv, `${python} -m venv`);
    const requirements = [`${name}==${version}`, ...others];
    insist(run("python", ["-m", "pip", "install", ...requirements]), `pip install ${name}`);
    writeFileSync(stamp, "");
  });
  return { folder, run };
}

function insist({ status, error, stderr }, step) {
  if (status !== 0) throw new Error(`${step} failed: ${error?.message ?? stderr}`);
}
