import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readSignatureXml } from "../../src/signature/read-xml.ts";
import { writeSignatureXml } from "../../src/signature/write-xml.ts";
import { cli } from "../support/cli.ts";
import { officialSignaturesPath, sharedPath, skeletonAnswers } from "../support/shared-data.ts";

test("scan with V122 gives DROID's recorded answer for every skeleton", () => {
  const args = ["scan", officialSignaturesPath(), sharedPath("pronom-skeletons")];
  const { status, stdout, stderr } = cli("json2pronom", args);
  const recorded = [...skeletonAnswers()].map(([path, puids]) => `${path}\t${puids}`);
  expect([status, stderr, recorded.length]).toEqual([0, "", 2235]);
  expect(stdout.split("\n").filter(Boolean).sort()).toEqual(recorded.sort());
});

test("V122 is the same after being written and read again", () => {
  const official = readSignatureXml(readFileSync(officialSignaturesPath(), "utf8"));
  expect(readSignatureXml(writeSignatureXml(official))).toEqual(official);
});
