import { describe, expect, test } from "vitest";
import { createJudge } from "../../src/authoring/judge/judge.ts";
import { lint } from "../../src/authoring/lint/lint.ts";
import { buildRegistry } from "../../src/language/registry.ts";
import { cli, folderWith } from "../support/cli.ts";
import { zipPattern, zipWith } from "../support/containers.ts";
import { entryOf } from "../support/patterns.ts";

const TEXT = '{"firing":1}';
const PATTERN = zipPattern(
  "dev/1",
  { member: ["kiln.json", "*/kiln.json"], requires: "glaze.png" },
  "firing",
  {
    examples: [TEXT],
    nearMisses: ['{"a":1}'],
  },
);
const GLAZE = { "glaze.png": "" };

describe("the judge of a container", () => {
  const judge = createJudge(entryOf(PATTERN));

  test("takes the first member that matches", () => {
    const verdict = judge(zipWith({ "kiln.json": "{}", "a/kiln.json": TEXT, ...GLAZE }));
    expect(verdict).toMatchObject({
      member: "a/kiln.json",
      parser: { matches: true },
      signature: { matches: true },
    });
  });

  test.each([
    [/not a ZIP file/, Buffer.from(TEXT)],
    [
      /no member kiln.json or \*\/kiln.json, only a\/b\/kiln.json/,
      zipWith({ "a/b/kiln.json": TEXT, ...GLAZE }),
    ],
    [/no member glaze.png/, zipWith({ "kiln.json": TEXT })],
    [/firing/, zipWith({ "kiln.json": '{"a":1}', ...GLAZE })],
    [/directory|cut/, zipWith({ "kiln.json": TEXT, ...GLAZE }).subarray(0, 60)],
  ])("refuses a file, with the reason %s", (reason, bytes) => {
    const { parser, signature } = judge(bytes);
    expect([parser.matches, signature.matches]).toEqual([false, false]);
    expect(parser.reason).toMatch(reason);
  });

  test("says that a member in UTF-16BE has no signature", () => {
    const { parser, signature } = judge(
      zipWith({ "kiln.json": Buffer.from(TEXT, "utf16le").swap16(), ...GLAZE }),
    );
    expect([parser.matches, signature.matches]).toEqual([true, false]);
    expect(signature.reason).toMatch(/signed only in UTF-8 and UTF-16LE/);
  });
});

test("lint does not take a container for the plain format of its member", () => {
  const [entry, plain] = [PATTERN, { id: "dev/2", markers: PATTERN.markers }].map(entryOf);
  expect(lint(entry, buildRegistry([entry, plain]))).toEqual([]);
});

test("test and explain work on the examples, and on the samples", () => {
  const cwd = folderWith({ "p.json": JSON.stringify(PATTERN) });
  const run = (...args) => {
    const { status, stdout, stderr } = cli("json2pronom", args, { cwd });
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  };
  run("test", "p.json");
  run("samples", "p.json", "-o", "out");
  run("test", "p.json", "--target", "siegfried", "--match", "out/match", "--reject", "out/reject");
  expect(run("explain", "p.json", "out/match/member-2.zip")).toMatch(
    /#sample\/kiln.json: JSON.*"firing"/s,
  );
});
