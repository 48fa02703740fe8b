// Our scanner beside real DROID.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { readSignatureXml } from "../../src/signature/read-xml.ts";
import { folderWith } from "../support/cli.ts";
import { runDroid } from "../support/engines/droid.ts";
import { runDroidCases } from "../support/engines/droid-cases.ts";
import { DEPARTURES, SCAN_CASES } from "../support/scan-cases.ts";
import { disagreements, scanWith, writeFiles } from "../support/scan-compare.ts";
import { officialSignaturesPath, sharedFiles } from "../support/shared-data.ts";
import { seeded, shortForm, xmlWith } from "../support/signature-files.ts";

const xmlFile = (xml) => join(folderWith({ "signatures.xml": xml }), "signatures.xml");

test("a signature that DROID drops fails the run", () => {
  const run = () => runDroid(xmlFile(xmlWith(shortForm("BOFoffset", "7B(|20)"))), []);
  expect(run).toThrow(/DROID warned/);
});

describe("DROID", () => {
  const cases = [
    ...SCAN_CASES.map(([name, markup, matches, misses, maxBytes]) => ({
      title: `answers as we do: ${name}`,
      ...{ markup, matches, maxBytes, texts: [...matches, ...misses] },
    })),
    ...DEPARTURES.map(([name, markup, text, isMatch]) => ({
      title: `is wrong where ${name}`,
      ...{ markup, matches: isMatch ? [] : [text], texts: [text] },
    })),
  ];
  let found = [];
  beforeAll(() => {
    found = runDroidCases(
      cases.map(({ markup, texts, maxBytes }) => ({
        xml: xmlWith(markup),
        contents: texts.map((text) => Buffer.from(text, "latin1")),
        maxBytes,
      })),
    );
  });

  test.each(cases.map((each, at) => [each.title, each, at]))("%s", (_, { texts, matches }, at) => {
    expect(texts.filter((_text, index) => found[at][index].length > 0)).toEqual(matches);
  });
});

function mutate(bytes, random, others) {
  const at = random(bytes.length + 1);
  const insert = (where, piece) =>
    Buffer.concat([bytes.subarray(0, where), piece, bytes.subarray(where)]);
  const filler = () =>
    Buffer.alloc(1 + random([4, 64, 2000][random(3)]), [0, 0x20, 0x0a][random(3)]);
  const mutations = [
    () => Buffer.from(bytes).fill(random(256), at, Math.min(at + 1, bytes.length)),
    () => Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + 1 + random(8))]),
    () => bytes.subarray(0, at),
    () => insert(at, filler()),
    () => insert(0, filler()),
    () => insert(bytes.length, filler()),
    () => insert(at, bytes.subarray(Math.max(0, at - 1 - random(40)), at)),
    () => insert(at, Buffer.alloc(Math.max(0, 65_540 - random(bytes.length + 8)), 1)),
    () => insert(bytes.length, others[random(others.length)]),
  ];
  return mutations[random(mutations.length)]();
}

function mutatedSkeletons(seed, copies) {
  const random = seeded(seed);
  const skeletons = sharedFiles("pronom-skeletons").map((path) => readFileSync(path));
  const mutants = skeletons.flatMap((bytes) =>
    Array.from({ length: copies }, () => mutate(bytes, random, skeletons)),
  );
  return writeFiles(mutants);
}

function expectAgreement(xmlPath, files) {
  const droid = runDroid(xmlPath, files);
  expect(disagreements(scanWith(xmlPath, files), droid)).toEqual([]);
  const named = [...droid.values()].filter((puids) => puids.length > 0).length;
  expect(named / files.length).toBeGreaterThan(0.3);
}

test("agrees with DROID on mutations of the skeletons", () => {
  expectAgreement(officialSignaturesPath(), mutatedSkeletons(1, 3));
});

function asShortForm({ reference, subSequences }) {
  const gap = ({ minOffset, maxOffset }) => (maxOffset ? `{${minOffset}-${maxOffset}}` : "");
  const group = ({ options }) => (options.length > 1 ? `(${options.join("|")})` : options[0]);
  const fromEnd = reference === "EOFoffset";
  const parts = subSequences.map(({ minOffset, maxOffset = minOffset, left, anchor, right }) => {
    const before = left.map((fragment) => group(fragment) + gap(fragment)).reverse();
    const body = [
      ...before,
      anchor,
      ...right.map((fragment) => gap(fragment) + group(fragment)),
    ].join("");
    return fromEnd ? body + gap({ minOffset, maxOffset }) : gap({ minOffset, maxOffset }) + body;
  });
  return shortForm(reference, parts.join("*"));
}

test("agrees with DROID on PRONOM's signatures in the short form", () => {
  const { signatures } = readSignatureXml(readFileSync(officialSignaturesPath(), "utf8"));
  const xml = xmlWith(...signatures.map(({ sequences }) => sequences.map(asShortForm).join("")));
  expectAgreement(xmlFile(xml), mutatedSkeletons(2, 1));
});
