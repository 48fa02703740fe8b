import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { describe, expect, test } from "vitest";
import { walk } from "../../src/cli/walk.ts";
import { folderWith } from "../support/cli.ts";

const NAMES = ["b.json", "a/z.json", "a/y/x.txt", ".hidden.json", "c1.json", "c[1].json"];

function found(...paths) {
  const folder = folderWith(Object.fromEntries(NAMES.map((name) => [name, ""])));
  return [...walk(paths.map((path) => join(folder, path)))].map(({ path }) =>
    relative(folder, path).replaceAll(sep, "/"),
  );
}

test("a folder gives every file under it, sorted within each folder", () => {
  expect(found(".")).toEqual([
    ".hidden.json",
    "a/y/x.txt",
    "a/z.json",
    "b.json",
    "c1.json",
    "c[1].json",
  ]);
});

test.each([
  ["*.json", ["b.json", "c1.json", "c[1].json"]],
  [".*", [".hidden.json"]],
  ["**/*.json", ["a/z.json"]],
  ["a*", ["a/y/x.txt", "a/z.json"]],
  ["[!a-b]?.j*", ["c1.json"]],
  ["c[1].json", ["c[1].json"]],
  ["*.none", []],
])("%s gives %j", (path, expected) => {
  expect(found(path)).toEqual(expected);
});

test("a missing path fails by name", () => {
  expect(() => found("b.json", "gone")).toThrow(/gone: no such file/);
});

// Windows has no FIFOs or byte names, and making links needs a privilege.
describe.skipIf(process.platform === "win32")("odd entries", () => {
  test("are reported without being opened, and linked folders are not entered", () => {
    const folder = folderWith({ "real/a": "" });
    symlinkSync("gone", join(folder, "broken"));
    symlinkSync("loop", join(folder, "loop"));
    symlinkSync(".", join(folder, "up"));
    symlinkSync("real/a", join(folder, "link"));
    spawnSync("mkfifo", [join(folder, "pipe")]);
    expect(
      [...walk([folder])].map(({ path, problem }) => [relative(folder, path), problem]),
    ).toEqual([
      ["broken", "cannot read: no such file or directory"],
      ["link", undefined],
      ["loop", "cannot read: too many symbolic links encountered"],
      ["pipe", "not read: a FIFO"],
      ["real/a", undefined],
    ]);
  });

  // macOS refuses such names.
  test.skipIf(process.platform === "darwin")(
    "a name that is not UTF-8 can be shown and opened",
    () => {
      const folder = folderWith();
      writeFileSync(Buffer.concat([Buffer.from(`${folder}/é`), Buffer.from([0xe9])]), "x");
      const [{ path, location }] = walk([folder]);
      expect([path, readFileSync(location, "utf8")]).toEqual([`${folder}/é\\xE9`, "x"]);
    },
  );
});
