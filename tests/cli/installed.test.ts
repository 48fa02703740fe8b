import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { cli, folderWith, ROOT } from "../support/cli.ts";

function installed() {
  const dist = join(folderWith(), "dist");
  cpSync(join(ROOT, "dist"), dist, { recursive: true });
  const cwd = folderWith({ "a.json": "{}", "b.yaml": "b: 1", "p.json": '[{"KEY": "b", "IS": 1}]' });
  const run = (command, ...args) =>
    spawnSync(process.execPath, [join(dist, `${command}.js`), ...args], { cwd, encoding: "utf8" });
  return { dist, run };
}

test("no command writes inside its install folder", () => {
  const { dist, run } = installed();
  const state = () =>
    ["", ...readdirSync(dist, { recursive: true })].map((name) => [
      name,
      statSync(join(dist, name)).mtimeMs,
    ]);
  const before = state();
  for (const command of ["jsonid", "jsonida", "json2json"])
    expect(run(command, ".").status).toBe(0);
  expect(run("json2pronom", "p.json").status).toBe(0);
  expect(state()).toEqual(before);
});

test("a JSON file loads no code for another syntax", () => {
  const libraries = ["js-yaml", "yaml", "smol-toml", "saxes", "pako", "minizlib", "xmlbuilder2"];
  const { dist, run } = installed();
  for (const name of [...libraries, "jsonid-read-xml"]) {
    rmSync(join(dist, "bundles", `${name}.js`));
  }
  expect(run("jsonid", "a.json").stdout).toContain("jrid:JSON");
  expect(run("jsonid", "b.yaml").stderr).toContain("js-yaml.js");
});

test("commands gunzip with Node's zlib, through members and padding, and name any damage", () => {
  const member = gzipSync(`${JSON.stringify(Array.from({ length: 50_000 }, (_, n) => n))}\n`);
  const cwd = folderWith({
    1: Buffer.concat([member, member]),
    2: Buffer.concat([member, Buffer.alloc(20_000)]),
    3: member.subarray(0, -3),
    4: Buffer.concat([member.subarray(0, -8), Buffer.alloc(8, 1)]),
  });
  const rows = cli("jsonid", ["--format", "json", "."], { cwd }).stdout.trim().split("\n");
  expect(
    rows.map((row) => JSON.parse(row)).map(({ syntax, warning }) => warning ?? syntax),
  ).toEqual([
    "jsonl",
    "json",
    "the compressed data is cut short",
    "the compressed data is damaged: incorrect data check",
  ]);
});
