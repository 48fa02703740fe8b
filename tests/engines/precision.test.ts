import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith } from "../support/cli.ts";
import { runDroid } from "../support/engines/droid.ts";
import { runSiegfried } from "../support/engines/siegfried.ts";
import { PRECISION_CASES } from "../support/precision-cases.ts";
import { xmlFor } from "../support/signatures.ts";

describe.each([
  ["DROID", runDroid, "droid"],
  ["siegfried", runSiegfried, "siegfried"],
  ["siegfried with DROID's file", runSiegfried, "droid"],
])("%s", (_, engine, target) => {
  test.each(PRECISION_CASES)("$title", ({ patterns, answers }) => {
    const documents = Object.fromEntries(answers.map(([text], index) => [`case-${index}`, text]));
    const folder = folderWith({ "signatures.xml": xmlFor(patterns, target), ...documents });
    const files = Object.keys(documents).map((name) => join(folder, name));
    const found = engine(join(folder, "signatures.xml"), files);
    const shown = (text, answer) => `${JSON.stringify(String(text).slice(0, 100))} is ${answer}`;
    expect(answers.map(([text], index) => shown(text, found.get(files[index]).join()))).toEqual(
      answers.map(([text, answer]) => shown(text, answer)),
    );
  });
});
