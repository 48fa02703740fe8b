// The real tools, as commands. Each is installed under .engines/ when it is first asked for.
import { existsSync, mkdirSync } from "node:fs";
import { installDroid, runDroid } from "../../tests/support/engines/droid.ts";
import { execute, installOnce } from "../../tests/support/engines/install.ts";
import { installSiegfried } from "../../tests/support/engines/siegfried.ts";
import { officialSignaturesPath } from "../../tests/support/shared-data.ts";
import { filesIn, scratch } from "./collections.ts";
import type { Command } from "./measure.ts";

const PARSE_LOOP = `
const fs = require("node:fs");
const visit = (folder) => {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const path = folder + "/" + entry.name;
    if (entry.isDirectory()) visit(path);
    else try { JSON.parse(fs.readFileSync(path, "utf8")); } catch {}
  }
};
visit(process.argv[1]);`;

export const PYTHON: string =
  process.env.PYTHON ?? (process.platform === "win32" ? "python" : "python3");

export const BARE_NODE: Command = [process.execPath, "-e", "0"];

/** The least that a parsing identifier in Node might do: one thread, and no rules. */
export function parseLoop(folder: string): Command {
  return [process.execPath, "-e", PARSE_LOOP, folder];
}

export function pythonJsonid(folder: string): Command {
  const requirement = "jsonid==0.12.4";
  const packages = installOnce("jsonid", requirement, (target) => {
    execute(PYTHON, ["-m", "pip", "install", "--target", target, requirement]);
  });
  const main = "import sys; sys.path.insert(0, sys.argv.pop(1)); from jsonid.jsonid import main";
  // Without -I, it would import our registry/ for its own module of that name.
  return [PYTHON, "-I", "-X", "utf8", "-c", `${main}; main()`, packages, "--path", folder];
}

/** With V122 and no container signatures, on as many files at once as it does by default. */
export function siegfried(folder: string): Command {
  return [...siegfriedWith(), folder];
}

/** The same, extended by a signature file if one is given. The paths to scan go last. */
export function siegfriedWith(extension?: string): Command {
  const { roy, sf } = installSiegfried();
  const home = scratch(extension ? "siegfried-extended" : "siegfried");
  if (!existsSync(home)) {
    mkdirSync(home);
    // With no containers, -doubleup changes nothing, and spares roy a filter that takes minutes.
    const sources = ["-noreports", "-nocontainer", "-doubleup", "-droid", officialSignaturesPath()];
    execute(roy, [
      "build",
      "-home",
      home,
      ...sources,
      ...(extension ? ["-extend", extension] : []),
      "v122.sig",
    ]);
  }
  return [sf, "-home", home, "-sig", "v122.sig", "-csv"];
}

/** DROID's engine with V122, without the database that its own command line fills. */
export function droid(folder: string): () => unknown {
  installDroid();
  const files = filesIn(folder);
  return () => runDroid(officialSignaturesPath(), files);
}
