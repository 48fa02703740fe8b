import { expect, test } from "vitest";
import { cli, folderWith } from "../support/cli.ts";

function run(line) {
  const [program, ...args] = line.split(" ");
  return cli(program, args, { cwd: folderWith({ "p.yaml": "", "-x": "", list: "" }) });
}

test.each([
  ["json2pronom p.yaml out.xml", "put -o before the name of an output file"],
  ["json2pronom list p.yaml", "give one pattern file"],
  ["json2pronom tset p.yaml --match a", 'did you mean "test"?'],
  ["json2pronom sample p.yaml", 'did you mean "samples"?'],
  ["json2pronom test p.yaml samples", "put --match before"],
  ["json2pronom test", "<pattern> is a pattern file"],
  ["json2pronom install", "droid or siegfried"],
  ["json2pronom samples p.yaml", "add --output <folder>"],
  ["json2pronom p.yaml --target", "one of droid, siegfried"],
  ["json2pronom p.yaml --match a", '--match is an option of "json2pronom test"'],
  ["json2pronom lint p.yaml --strcit", "did you mean --strict?"],
  ["json2pronom workbench -o a --port 1", "leave out one"],
  ["jsonid core JSON YAML", "give one syntax"],
  ["jsonid -x", "write ./-x"],
  ["jsonida --qqqqqq", '"jsonida --help" lists the options'],
])("%s gives the cure", (line, cure) => {
  const { status, stderr } = run(line);
  expect(stderr).toMatch(/^error: .*\nhint: .*\n$/);
  expect(stderr).toContain(cure);
  expect(status).toBe(2);
});

test.each(["json2pronom p.yaml ", "jsonid --", "json2pronom p.yaml --target "])(
  "%s… keeps what was typed as text on one line",
  (start) => {
    expect(run(`${start}a\u202eb\nc`).stderr).toContain("a\\u202eb\\nc");
  },
);
