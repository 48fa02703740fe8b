// Installs what is committed, as a user would, and runs it away from the repository.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { folderWith, ROOT } from "../support/cli.ts";
import { KILN } from "../support/patterns.ts";

const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 28 });

const PROGRAM = `import { compilePattern, createScanner, type Compiled } from "json2pronom";
const compiled: Compiled = compilePattern('[{"KEY": "kiln", "EXISTS": null}]');
console.log(createScanner(compiled.text)(new TextEncoder().encode('{"kiln": 1}')).join());
`;

function packed() {
  const clone = folderWith();
  run(clone, "git", "clone", "--quiet", ROOT, ".");
  // Packing builds, so installing need not.
  run(clone, "npm", "ci", "--ignore-scripts");
  return join(clone, run(clone, "npm", "pack", "--silent").trim().split("\n").at(-1));
}

test.each([
  ["npm pack", packed],
  ["a git URL", () => `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`],
])("installed from %s, the commands and the library work", (_, source) => {
  const project = folderWith({
    "package.json": '{"private": true, "type": "module"}',
    "kiln.json": JSON.stringify(KILN),
    "patch.json": '[{"op": "remove", "path": "/a"}]',
    "program.ts": PROGRAM,
  });
  run(project, "npm", "install", source());
  const command = (name, ...args) =>
    run(project, join(project, "node_modules", ".bin", name), ...args);

  expect(command("json2pronom", "kiln.json")).toContain('PUID="jsonid2pronom/1"');
  for (const name of ["jsonid", "momoa"])
    expect(command(name, "patch.json")).toContain("ref=jrid:0019");
  expect(command("jsonida", "-p", "patch.json")).toContain("fingerprint");
  expect(command("json2json", "--path", "patch.json")).toContain('    "op": "remove"');
  command("jsonid", "--pronom");
  expect(command("json2pronom", "scan", "jsonid_pronom.xml", "patch.json")).toBe(
    "patch.json\tjrid:0019\n",
  );
  command("json2pronom", "workbench", "-o", "workbench.html");
  expect(readFileSync(join(project, "workbench.html"), "utf8")).toMatch(/^<!doctype html>/i);
  const installed = readdirSync(join(project, "node_modules", "json2pronom"), { recursive: true });
  expect(installed.filter((name) => /\.(cache|tmp)$/.test(name))).toEqual([]);

  run(
    project,
    join(ROOT, "node_modules", ".bin", "tsc"),
    "--strict",
    "--module",
    "nodenext",
    "program.ts",
  );
  expect(run(project, process.execPath, "program.js")).toBe("jsonid2pronom/1\n");
});
