import { resolve } from "node:path";
import { TARGET_TRAITS, type Target } from "../../compiler/targets/target.ts";

/** The commands that put an output to use. `path` is absent when it went to stdout. */
export function nextSteps(target: Target, path?: string): string[] {
  // roy looks for a bare name, and for ./name, in its own folder.
  const file = resolve(path ?? TARGET_TRAITS[target].fileName);
  const commands: Partial<Record<Target, string[]>> = {
    siegfried: [`roy build -extend ${quote(file)} json.sig`, "sf -sig json.sig FILE"],
    fido: [`fido -loadformats ${quote(file)} FILE`],
    tika: [`java ${quote(`-Dtika.custom-mimetypes=${file}`)} -jar tika-app.jar --detect FILE`],
  };
  const lines = commands[target]?.map((command) => `  ${command}`) ?? [];
  if (lines.length === 0) return [];
  const heading = path === undefined ? `next, save the output as ${file} and run:` : "next, run:";
  const isSplit = target !== "tika" && file.includes(",");
  const warning = `note: ${target} reads a comma as the end of a path, so move the file first`;
  return [...(isSplit ? [warning] : []), heading, ...lines];
}

export function quote(word: string): string {
  if (process.platform === "win32") return /^[\w:\\.]+$/.test(word) ? word : `"${word}"`;
  return /^[\w/.=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
