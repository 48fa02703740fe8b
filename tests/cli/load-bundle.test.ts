import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, ROOT } from "../support/cli.ts";

/** A copy of the commands with no node_modules near, and no saved bytecode. */
function installed() {
  const root = folderWith({ "patch.json": '[{"op": "remove", "path": "/a"}]' });
  const filter = (path) => !/\.(cache|tmp|html)$/.test(path);
  cpSync(join(ROOT, "dist"), join(root, "dist"), { recursive: true, filter });
  const bundles = join(root, "dist", "bundles");
  return {
    caches: () =>
      readdirSync(bundles)
        .filter((name) => /\.(cache|tmp)$/.test(name))
        .map((name) => join(bundles, name)),
    expectToIdentify() {
      const options = { cwd: root, encoding: "utf8" };
      const result = spawnSync(process.execPath, ["dist/jsonid.js", "patch.json"], options);
      expect(result).toMatchObject({ status: 0, stderr: "" });
      expect(result.stdout).toContain("ref=jrid:0019");
    },
  };
}

test("the first run saves bytecode for its own Node, and the second leaves it alone", () => {
  const { caches, expectToIdentify } = installed();
  expectToIdentify();
  const cache = caches().find((path) => path.includes("jsonid.js."));
  expect(cache).toContain(`${process.version}-${process.platform}-${process.arch}`);
  const saved = readFileSync(cache);
  expectToIdentify();
  expect(readFileSync(cache).equals(saved)).toBe(true);
});

test("one JSON file loads no library for another syntax", () => {
  const { caches, expectToIdentify } = installed();
  expectToIdentify();
  expect(caches().filter((path) => /(yaml|toml|pako|parser|builder2)\.js/.test(path))).toEqual([]);
});

test("bytecode that V8 rejects is replaced", () => {
  const { caches, expectToIdentify } = installed();
  expectToIdentify();
  const [cache] = caches();
  writeFileSync(cache, "not bytecode");
  expectToIdentify();
  expect(readFileSync(cache).length).toBeGreaterThan(1000);
});

test("a cache that can be neither read nor written costs nothing but time", () => {
  const { caches, expectToIdentify } = installed();
  expectToIdentify();
  const before = caches();
  rmSync(before[0]);
  mkdirSync(before[0]);
  expectToIdentify();
  expect(caches()).toEqual(before);
});
