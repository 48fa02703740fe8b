// Real siegfried, built from its Go module: byte matches only. Needs Go.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { execute, installOnce } from "./install.ts";

export interface SiegfriedOptions {
  /** An official signature file, to which ours is added by `roy build -extend`. */
  readonly extend?: string;
  /** Report every format that matches, whatever its priority, and not only the first. */
  readonly isExhaustive?: boolean;
}

interface Report {
  readonly files: readonly {
    readonly filename: string;
    readonly errors: string;
    readonly matches: readonly { readonly id: string; readonly basis: string }[];
  }[];
}

const MODULE = "github.com/richardlehane/siegfried";
// `go install …@version` also asks for the list of versions, which not every proxy serves.
const GO_MOD = `module engines\n\ngo 1.21\n\nrequire ${MODULE} v1.11.1\n`;

/** Sorted PUIDs for each file, keyed by the path as given. Throws if roy or sf complains. */
export function runSiegfried(
  xmlPath: string,
  files: readonly string[],
  options: SiegfriedOptions = {},
): Map<string, string[]> {
  const home = mkdtempSync(join(tmpdir(), "siegfried-"));
  try {
    const sfArgs = buildSiegfriedSignature(xmlPath, home, options);
    if (files.length === 0) return new Map();
    const list = join(home, "files.txt");
    writeFileSync(list, files.map((file) => `${resolve(file)}\n`).join(""));
    const { stdout } = execute(installSiegfried().sf, [...sfArgs, "-json", "-f", list]);
    const report: Report = JSON.parse(stdout);
    const byPath = new Map(report.files.map((file) => [file.filename, file]));
    return new Map(files.map((file) => [file, byteMatches(file, byPath.get(resolve(file)))]));
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}

function byteMatches(path: string, file: Report["files"][number] | undefined): string[] {
  if (!file) throw new Error(`siegfried gave no answer for ${path}`);
  if (file.errors && !file.errors.includes("empty source")) {
    throw new Error(`siegfried failed on ${path}: ${file.errors}`);
  }
  const matches = file.matches.filter(({ basis }) => basis.includes("byte match"));
  return [...new Set(matches.map(({ id }) => id))].sort();
}

/** Runs `roy build` into the folder `home`, and gives the arguments with which sf loads the result. */
export function buildSiegfriedSignature(
  xmlPath: string,
  home: string,
  { extend, isExhaustive }: SiegfriedOptions = {},
): string[] {
  const sources = extend
    ? ["-droid", resolve(extend), "-extend", resolve(xmlPath)]
    : ["-droid", resolve(xmlPath)];
  const bytesOnly = ["-noreports", "-nocontainer", "-noname", "-nomime", "-notext"];
  const multi = isExhaustive ? ["-multi", "exhaustive"] : [];
  const args = ["build", "-home", home, ...bytesOnly, ...multi, ...sources, "test.sig"];
  const { stderr } = execute(installSiegfried().roy, args);
  if (stderr.trim()) throw new Error(`roy warned:\n${stderr.slice(0, 4000)}`);
  return ["-home", home, "-sig", "test.sig"];
}

/** The paths of the two programs. */
export function installSiegfried(): { sf: string; roy: string } {
  const folder = installOnce("siegfried", GO_MOD, (cwd) => {
    writeFileSync(join(cwd, "go.mod"), GO_MOD);
    const commands = [`${MODULE}/cmd/sf`, `${MODULE}/cmd/roy`];
    execute("go", ["install", "-mod=mod", ...commands], {
      cwd,
      env: { ...process.env, GOBIN: cwd },
    });
  });
  const ending = process.platform === "win32" ? ".exe" : "";
  return { sf: join(folder, `sf${ending}`), roy: join(folder, `roy${ending}`) };
}

/** The home that comes with siegfried's source, with PRONOM's reports. It is read-only. */
export function siegfriedData(): string {
  const cwd = dirname(installSiegfried().roy);
  const { Dir } = JSON.parse(execute("go", ["mod", "download", "-json", MODULE], { cwd }).stdout);
  return join(Dir, "cmd", "roy", "data");
}
