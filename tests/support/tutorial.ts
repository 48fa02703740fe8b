import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { cli, folderWith, ROOT } from "./cli.ts";

export const TUTORIAL = readFileSync(join(ROOT, "docs", "tutorial.md"), "utf8").replaceAll(
  "\r\n",
  "\n",
);

/** The files, commands and output of the sections whose headings pass `isWanted`. */
function blocksOf(isWanted) {
  return TUTORIAL.split(/^(?=## )/m)
    .filter((section) => isWanted(section.split("\n")[0]))
    .flatMap((section) => [...section.matchAll(/^(?:`(\S+)`\n\n)?```(\w+)\n(.*?)^```$/gms)])
    .map(([, file, language, text]) => ({ file, language, text }));
}

/** A folder with the files that the tutorial tells its reader to save. */
export function tutorialFolder() {
  const given = blocksOf(() => true).filter(({ file }) => file);
  return folderWith(Object.fromEntries(given.map(({ file, text }) => [file, text])));
}

/** Runs the commands of some sections, which must succeed and print what the page shows. */
export function followTutorial(cwd, isWanted, { otherPrograms = {}, env = process.env } = {}) {
  function run(line) {
    const [program, ...args] = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
    if (program in otherPrograms) return otherPrograms[program](args) ?? "";
    const { status, stdout, stderr } = cli(program, args, { cwd, env });
    expect(status, `${line}\n${stdout}${stderr}`).toBe(0);
    return stdout.replaceAll("\\", "/");
  }
  let printed = "";
  for (const { language, text } of blocksOf(isWanted)) {
    if (language === "sh") printed = text.trim().split("\n").map(run).join("");
    if (language === "text") expect(printed).toContain(text);
  }
}
