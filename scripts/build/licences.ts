import { readdirSync, readFileSync } from "node:fs";

/** Our notice, and those of the libraries among the input files of a bundle. */
export function licencesOf(inputs: readonly string[]): string {
  const folders = inputs.flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `${name}\n\n${file ? readFileSync(`${folder}/${file}`, "utf8") : license}`;
  });
  return [readFileSync("NOTICE", "utf8"), ...notices].join("\n\n========\n\n");
}
