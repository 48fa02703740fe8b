// The suite sees only what a user does: a built package. To confirm that a case describes the
// release, run it with PACKAGE_UNDER_TEST naming a built checkout of that release.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

export const PACKAGE = process.env.PACKAGE_UNDER_TEST ?? join(import.meta.dirname, "../..");

export const manifest = JSON.parse(readFileSync(join(PACKAGE, "package.json"), "utf8"));

export const library = await import(
  pathToFileURL(join(PACKAGE, manifest.exports["."].default)).href
);

/** Runs a command line whose words hold no spaces. */
export function run(line, cwd = undefined, input = "") {
  const [command, ...args] = line.split(" ");
  const script = join(PACKAGE, manifest.bin[command]);
  const options = { cwd, input, encoding: "utf8", maxBuffer: 2 ** 28 };
  return spawnSync(process.execPath, [script, ...args], options);
}

const helps = new Map();

export function helpOf(command) {
  if (!helps.has(command)) helps.set(command, run(`${command} --help`).stdout);
  return helps.get(command);
}

/** The flags that a command's help lists, with `<>` after those that take a value. */
export function flagsOf(command) {
  const options = helpOf(command).matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( <)?/gm);
  return [...options].flatMap(([, short, long, value]) =>
    [short ?? [], long].flat().map((flag) => (value ? `${flag} <>` : flag)),
  );
}

export function jsonLines(text) {
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

export const RECORDS = join(import.meta.dirname, "released");

/** The commits that were released, each with a folder of records. */
export const RELEASES = readdirSync(RECORDS);

/** The rows of a record, each with its `release`. An early release may lack a kind of record. */
export function released(name, releases = RELEASES) {
  return releases.flatMap((release) => {
    const path = join(RECORDS, release, name);
    const rows = existsSync(path) ? jsonLines(readFileSync(path, "utf8")) : [];
    return rows.map((row) => ({ release, ...row }));
  });
}
