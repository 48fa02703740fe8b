import { expect, test } from "vitest";
import { cli, folderWith } from "../support/cli.ts";

const NPM = '{"name":"a","version":"1.0.0","main":"a.js","dependencies":{"b":"1"},"scripts":{}}';
const FILES = {
  "c/a.json": NPM,
  "c/b.json": '{"type":"Point","coordinates":[3,4]}',
  "c/c.json": `// A dialect.\n${NPM}`,
};

test.each(["droid", "siegfried", "siegfried-yaml"])("--ids pronom in the shape %s", (format) => {
  const cwd = folderWith(FILES);
  const jsonid = (args, input) => cli("jsonid", args, { cwd, input }).stdout;
  const idsIn = (report) => report.match(/(?<=["'])(jrid:|(x-)?fmt\/)\w+(?=["'])/g);
  const ours = jsonid(["--format", format, "c"]);
  expect(idsIn(ours)).toEqual(["jrid:0025", "fmt/1367", "jrid:0025"]);
  for (const report of [
    jsonid(["--format", format, "--ids", "pronom", "c"]),
    jsonid(["--enrich", "-", "--ids", "pronom"], ours),
  ]) {
    expect(idsIn(report)).toEqual(["fmt/817", "fmt/1367", "x-fmt/111"]);
    expect(report).toMatch(/package/i);
  }
});

test("--ids is refused where it would do nothing", () => {
  const { status, stderr } = cli("jsonid", ["--ids", "pronom", "--format", "csv", "."]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("nearestPuid")]);
});
