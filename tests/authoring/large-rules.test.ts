import { expect, test } from "vitest";
import { cli, folderWith } from "../support/cli.ts";

function run(size, ...args) {
  const markers = Array.from({ length: size }, (_, at) => ({ KEY: `key${at}`, IS: at }));
  const document = Object.fromEntries(markers.map(({ KEY, IS }) => [KEY, IS]));
  const cwd = folderWith({
    "rule.json": JSON.stringify(markers),
    "file.json": JSON.stringify(document),
  });
  return cli("json2pronom", [args[0], "rule.json", ...args.slice(1)], { cwd });
}

test.each([
  [1001, "lint"],
  [251, "samples", "-o", "out"],
])("%i markers are more than %s takes", (...call) => {
  const { status, stdout, stderr } = run(...call);
  expect(status).toBe(1);
  expect(stdout + stderr).toContain("error[too-many-markers]");
});

test.each([
  ["a long REGEX", { KEY: "kiln", REGEX: "word.*".repeat(1000) }],
  ["a long path", { GOTO: Array(10_000).fill("step"), KEY: "kiln", IS: 1 }],
])("%s is linted, and gets no sample without an example", (_, marker) => {
  const cwd = folderWith({ "rule.json": JSON.stringify([marker]) });
  expect(cli("json2pronom", ["lint", "rule.json"], { cwd }).status).toBe(0);
  const { stderr } = cli("json2pronom", ["samples", "rule.json", "-o", "out"], { cwd });
  expect(stderr).toContain("error[no-sample]");
});

test("explain covers 10,000 markers, and says which are not in the signature", () => {
  const { markers } = JSON.parse(run(10_000, "explain", "--json").stdout);
  expect(markers).toHaveLength(10_000);
  expect(markers.findIndex(({ fidelity }) => fidelity === "left-out")).toBe(1024);
});

test("test judges a file by 10,000 markers", () => {
  expect(run(10_000, "test", "--match", "file.json").status).toBe(0);
});
