import { resolve } from "node:path";
import { TARGET_TRAITS, type Target } from "../../compiler/targets/target.ts";
import { IS_WINDOWS } from "../windows.ts";

const DROID_STEPS = [
  'next, run "json2pronom install droid", with the same --registry, --only or --except, if any',
  "that adds to PRONOM's signatures; as DROID's default, this file would replace PRONOM's",
];
const DROID_MERGED_STEPS = [
  "next, in DROID, choose Tools > Install signature file, make it the default, and start a new profile",
];
const DROID_CONTAINER_STEPS = [
  "next, put the file in container_sigs in DROID's home, and choose it in DROID's preferences",
  "its name must end as the official one does, as in mine-20260119.xml",
];

/** The commands that put an output to use. `path` is absent when it went to stdout. */
export function nextSteps(target: Target, path?: string, isMerged = false): string[] {
  // roy looks for a bare name, and for ./name, in its own folder.
  const file = resolve(path ?? TARGET_TRAITS[target].fileName);
  const commands: Partial<Record<Target, string[]>> = {
    siegfried: [`roy build -extend ${quote(file)} json.sig`, "sf -sig json.sig FILE"],
    container: [`roy build -extend SIEGFRIED.xml -extendc ${quote(file)} json.sig`],
    fido: [`fido -loadformats ${quote(file)} FILE`],
    tika: [`java ${quote(`-Dtika.custom-mimetypes=${file}`)} -jar tika-app.jar --detect FILE`],
  };
  if (target === "droid") return isMerged ? DROID_MERGED_STEPS : DROID_STEPS;
  if (target === "container" && isMerged) return DROID_CONTAINER_STEPS;
  const lines = commands[target]?.map((command) => `  ${command}`) ?? [];
  if (lines.length === 0) return [];
  const run = target === "container" ? "run this, with the file from --target siegfried:" : "run:";
  const heading =
    path === undefined ? `next, save the output as ${file} and ${run}` : `next, ${run}`;
  const isSplit = target !== "tika" && file.includes(",");
  const warning = `note: ${target} reads a comma as the end of a path, so move the file first`;
  return [...(isSplit ? [warning] : []), heading, ...lines];
}

export function quote(word: string): string {
  if (IS_WINDOWS) return /^[\w:\\.]+$/.test(word) ? word : `"${word}"`;
  return /^[\w/.=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
