import { randomBytes } from "node:crypto";
import { describe, expect, it } from "vitest";
import { NODE } from "../../../src/cli/platform.ts";
import { asSource } from "../../../src/runtime/archive/seekable.ts";
import { openZip } from "../../../src/runtime/archive/zip/open-zip.ts";
import { createIdentifier } from "../../../src/runtime/identifier.ts";
import { inChunks, registryOf } from "../support.ts";
import { zipOf } from "./make.ts";

const markers = [{ KEY: "kiln", EXISTS: null }];
const KILN = '{"kiln": 1}';
const registry = registryOf([
  { id: "local/pot", name: "Pot", container: { member: "pot.json" }, markers },
  { id: "local/jar", name: "Jar", container: { member: "*/jar.json", requires: "lid" }, markers },
]);

describe.each([{ platform: NODE }, {}])("container formats", (options) => {
  const { identify } = createIdentifier(registry, options);
  const idsOf = (file) => identify(file).matches.map(({ entry }) => entry.id);

  it.each([{}, { stored: true }, { zip64: true }, { streamed: true }])("names a ZIP %j", (how) => {
    const found = identify(zipOf([["pot.json", KILN]], how));
    expect(found).toMatchObject({ mime: "application/zip", findings: [] });
    expect(found.matches[0].basis[0]).toBe("member pot.json");
  });

  it("takes a top folder of any name, and needs the other members", () => {
    const lid = ["lid", ""];
    expect(idsOf(zipOf([["a/jar.json", "{}"], ["b\\jar.json", KILN], lid]))).toEqual(["local/jar"]);
    expect(idsOf(zipOf([["a/jar.json", KILN]]))).toEqual([]);
    expect(idsOf(zipOf([["jar.json", KILN], ["a/b/jar.json", KILN], lid]))).toEqual([]);
  });

  it("leaves other, encrypted and cut ZIP files as they were", () => {
    const others = [
      zipOf([["pot.json", "{}"]]),
      zipOf([["a/pot.json", KILN]]),
      zipOf([["pot.json", KILN]], { flags: 1 }),
      zipOf([["pot.json", KILN]]).subarray(0, -30),
    ];
    for (const zip of others) {
      const unknown = { mime: "application/octet-stream", matches: [], findings: [] };
      expect(identify(zip)).toMatchObject(unknown);
    }
  });

  it("names one that comes through a pipe", () => {
    expect(idsOf(inChunks(zipOf([["pot.json", KILN]]), 7))).toEqual(["local/pot"]);
  });

  it("reads the directory and the member alone", () => {
    const zip = zipOf(
      [
        ["film", randomBytes(2e6)],
        ["pot.json", KILN],
      ],
      { stored: true },
    );
    let read = 0;
    const chunkAt = (at) => {
      read += 1024;
      return zip.subarray(at, at + 1024);
    };
    expect(idsOf(asSource({ size: zip.length, chunkAt }))).toEqual(["local/pot"]);
    expect(read).toBeLessThan(100_000);
  });
});

it("lists a ZIP file's members and reads one", () => {
  const members = openZip(
    zipOf([
      ["a/", ""],
      ["a/ü.json", KILN],
    ]),
  );
  expect(members.map(({ path, size }) => [path, size])).toEqual([["a/ü.json", KILN.length]]);
  expect(Buffer.from(members[0].read()).toString()).toBe(KILN);
  expect(openZip(Buffer.from(KILN))).toBeUndefined();
});
