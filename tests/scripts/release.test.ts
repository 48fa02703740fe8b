import { join } from "node:path";
import { expect, test } from "vitest";
import { checksumsWith } from "../../scripts/release/checksums.ts";
import { readNode } from "../../scripts/release/node-binary.ts";
import { deviceNamedBy } from "../../src/cli/windows.ts";
import { folderWith } from "../support/cli.ts";

const LICENCE = "Node.js is licensed for use as follows";
const elf = (machine) => `7f454c46${"00".repeat(14)}${machine}`;
const pe = (machine) => `4d5a${"00".repeat(58)}4000000050450000${machine}`;

function read(header, text = "/download/release/v22.1.0/", files = { LICENSE: LICENCE }) {
  const program = Buffer.concat([Buffer.from(header, "hex"), Buffer.from(text)]);
  return readNode(join(folderWith({ "bin/node": program, ...files }), "bin/node"));
}

test.each([
  ["linux", "x64", elf("3e00")],
  ["linux", "arm64", elf("b700")],
  ["darwin", "x64", "cffaedfe07000001"],
  ["darwin", "arm64", "cffaedfe0c000001"],
  ["win", "x64", pe("6486")],
  ["win", "arm64", pe("64aa")],
])("the header of a Node program tells %s-%s", (system, processor, header) => {
  expect(read(header)).toMatchObject({ system, processor, version: "22.1.0" });
});

test("a Node that could not run the commands elsewhere is refused", () => {
  expect(() => read(pe("4c01"))).toThrow("is no program for x64 or arm64");
  expect(() => read(elf("3e00"), "/download/release/v18.2.0/")).toThrow("need 20 or later");
  const linked = '/download/release/v22.1.0/ "node_shared_libuv": true';
  expect(() => read(elf("3e00"), linked)).toThrow("needs this system's libuv library");
});

test("another program's licence is not taken for Node's", () => {
  const files = { "bin/LICENSE": "MIT" };
  expect(() => read(elf("3e00"), undefined, files)).toThrow("Node's licence must go with it");
  const packaged = { ...files, "share/doc/nodejs/copyright": LICENCE };
  expect(read(elf("3e00"), undefined, packaged).licence.toString()).toBe(LICENCE);
});

test("the checksums keep an earlier run's files, unless they are replaced or gone", () => {
  const old = "0".repeat(64);
  const earlier = ["other.zip", "gone.zip", "a.html"].map((name) => `${old}  ${name}\n`).join("");
  const empty = { name: "a.html", content: new Uint8Array() };
  expect(checksumsWith([empty], earlier, (name) => name !== "gone.zip").content.toString()).toBe(
    `e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855  a.html\n${old}  other.zip\n`,
  );
});

test("Windows takes only whole names for devices", () => {
  const devices = ["nul", "NUL:", "a\\con.tar.gz", "C:/a/Com1 .txt", "C:aux"];
  expect(devices.map(deviceNamedBy)).toEqual(["NUL", "NUL", "CON", "COM1", "AUX"]);
  const files = ["null", "console.xml", "com10", "a.nul", "con\\a.xml", "aux data.csv"];
  expect(files.filter(deviceNamedBy)).toEqual([]);
});
