// The registry's export, alone and merged with V122, in real DROID and siegfried.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { encodeText, UTF_ENCODINGS } from "../../src/encodings/utf.ts";
import { runDroid } from "../support/engines/droid.ts";
import { runSiegfried } from "../support/engines/siegfried.ts";
import { registryFile } from "../support/registry-file.ts";
import { disagreements, scanWith, writeFiles } from "../support/scan-compare.ts";
import { officialSignaturesPath, sharedFiles, skeletonAnswers } from "../support/shared-data.ts";

const ALONE = registryFile();
const MERGED = registryFile("droid", "--merge", officialSignaturesPath());

const notebook = (source, picture = "") =>
  JSON.stringify(
    {
      cells: [{ cell_type: "markdown", metadata: {}, source: [source], attachments: { picture } }],
      metadata: { kernelspec: { name: "python3" } },
      nbformat: 4,
      nbformat_minor: 5,
    },
    null,
    1,
  );

const ANSWERS = [
  ['{"wet":true}', "fmt/817"],
  ['{"wet":true}\n{"wet":false}\n', "fmt/2054"],
  ['{"type":"Point","coordinates":[3,4]}', "fmt/1367"],
  ['{"features":[],"type":"FeatureCollection"}', "fmt/1367"],
  [notebook("Glazes", "A".repeat(2 ** 20)), "fmt/1119"],
  // PRONOM's own answers, right or wrong, stand alone.
  ['{"asset":{"version":"2.0"},"scene":0,"scenes":[]}', "fmt/1315"],
  ['{"id_str":"1","retweeted":false,"text":"","user":{},"created_at":""}', "fmt/1311"],
  ['{"page":"<!DOCTYPE html>"}', "fmt/471"],
  [notebook("<!DOCTYPE html>"), "fmt/471"],
];

const realFiles = () => sharedFiles("jsonid-samples", "wild", "schemastore");

function expectOneAnswerEach(answers, documents) {
  expect(documents.map((file) => String(answers.get(file)))).toEqual(
    ANSWERS.map(([, puid]) => puid),
  );
}

test("with the merged file, siegfried gives each document one answer", () => {
  const documents = writeFiles(ANSWERS.map(([text]) => text));
  expectOneAnswerEach(runSiegfried(MERGED, documents), documents);
});

test("so does DROID, and PRONOM's answers for the skeletons and for real JSON files stand", () => {
  const documents = writeFiles(ANSWERS.map(([text]) => text));
  const recorded = skeletonAnswers();
  expect(recorded.size).toBe(2235);
  const named = new Map(
    [...scanWith(officialSignaturesPath(), realFiles())].filter(([, puids]) => puids.length),
  );
  expect(named.size).toBeGreaterThan(5);

  const answers = runDroid(MERGED, [...documents, ...recorded.keys(), ...named.keys()]);
  expect.soft(disagreements(answers, recorded)).toEqual([]);
  expect.soft(disagreements(answers, named)).toEqual([]);
  expectOneAnswerEach(answers, documents);
});

test("merging only adds lines, apart from the Version and missing media types", () => {
  const linesOf = (path) =>
    readFileSync(path, "utf8")
      .replace(/ Version="\d+"/, "")
      .replace(/ MIMEType="[^"]*"/g, "")
      // An empty element is opened when it gains a child.
      .replaceAll("/>", ">")
      .split("\n");
  const [official, merged] = [officialSignaturesPath(), MERGED].map(linesOf);
  let kept = 0;
  for (const line of merged) if (line === official[kept]) kept++;
  expect(kept).toBe(official.length);
});

test("our scanner agrees with DROID on our own export", () => {
  const recoded = sharedFiles("wild").map((path, index) =>
    encodeText(readFileSync(path, "utf8"), UTF_ENCODINGS[index % 5], index % 2 === 0),
  );
  const files = [...realFiles(), ...sharedFiles("encodings"), ...writeFiles(recoded)];
  const droid = runDroid(ALONE, files);
  expect(new Set([...droid.values()].flat()).size).toBeGreaterThan(50);
  expect(disagreements(scanWith(ALONE, files), droid)).toEqual([]);
});
