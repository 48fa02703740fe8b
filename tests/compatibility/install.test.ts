// A home as a release's `install` left it, with that install's record.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { folderWith } from "../support/cli.ts";
import { snapshotOf } from "../support/homes.ts";
import { FILES, HOMES } from "./files.ts";
import { released, run } from "./installation.ts";

const INSTALLS = released("installs.jsonl");

function homeOf({ tool, files }) {
  const unpacked = Object.entries(files).map(([name, content]) => [
    name,
    content.gzip ? gunzipSync(Buffer.from(content.gzip, "base64")) : content,
  ]);
  return folderWith({ ...FILES, ...HOMES[tool], ...Object.fromEntries(unpacked) });
}

function install(tool, words, home) {
  const { status, stderr } = run(`json2pronom install ${tool} --home . ${words}`, home);
  expect(status, stderr).toBe(0);
}

const untouched = (tool) => snapshotOf(folderWith({ ...FILES, ...HOMES[tool] }));

test.each(INSTALLS)("--undo takes back what $release installed in $tool", (record) => {
  const home = homeOf(record);
  expect(snapshotOf(home)).not.toEqual(untouched(record.tool));
  install(record.tool, "--undo", home);
  expect(snapshotOf(home)).toEqual(untouched(record.tool));
});

test.each(INSTALLS.filter(({ tool }) => tool === "droid"))(
  "a new install replaces what $release installed in $tool",
  (record) => {
    const home = homeOf(record);
    install("droid", "shelves.yaml", home);
    const ours = Object.keys(snapshotOf(home)).filter((name) => name.includes("/json2pronom-"));
    expect(ours).toHaveLength(1);
    const puids = readFileSync(join(home, ours[0]), "utf8").match(
      /(?<=PUID=")(local\/\d+|fmt\/1\b)/g,
    );
    expect(puids).toEqual(["fmt/1", "local/2"]);
    install("droid", "--undo", home);
    expect(snapshotOf(home)).toEqual(untouched("droid"));
  },
);
