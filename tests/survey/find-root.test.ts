import { expect, test } from "vitest";
import { findRoot } from "../../src/survey/worker/find-root.ts";

const LISTED = ["maps/é.json", "maps/index.json", "notes/index.json"];

function rootFor(oldFolder, paths) {
  const rows = LISTED.map((path) => `${oldFolder}${path},2,,,pronom,UNKNOWN,,,,,`);
  const header = "filename,filesize,modified,errors,namespace,id,format,version,mime,basis,warning";
  const text = [header, ...rows, ""].join("\n");
  const bytes = Buffer.from(oldFolder.includes("\\") ? text.replaceAll("/", "\\") : text);
  const report = { read: (buffer, at) => bytes.subarray(at, at + buffer.length), close() {} };
  const files = paths.map((name) => ({ name, file: new File(["{}"], name.split("/").at(-1)) }));
  return findRoot(report, files, { registryDigest: "" });
}

const under = (folder) => LISTED.map((path) => folder + path);

test.each([
  ["the same folder", "/home/acc/", under("acc/"), ""],
  ["a copy under another name", "D:\\acc\\", under("copy/"), "copy/"],
  ["a folder far above", "D:\\acc\\", under("drive/2024/acc/"), "drive/2024/"],
  ["a folder within", "/home/acc/", ["maps/é.json", "maps/index.json"], ""],
  ["relative paths", "./", under("acc/"), "acc/"],
  ["accents from macOS", "/home/acc/", ["a/b/maps/é.json".normalize("NFD")], "a/b/"],
  ["a sibling with the same files", "/acc/", [...under("in/old/"), ...under("in/acc/")], "in/"],
  ["no file in common", "/home/acc/", ["other/a/b.zip"], "other/"],
])("a report's paths are matched with %s", (_, oldFolder, paths, root) => {
  expect(rootFor(oldFolder, paths)).toBe(root);
});
