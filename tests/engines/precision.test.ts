import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { folderWith } from "../support/cli.ts";
import { runDroidCases } from "../support/engines/droid-cases.ts";
import { runSiegfried } from "../support/engines/siegfried.ts";
import { PRECISION_CASES } from "../support/precision-cases.ts";
import { writeFiles } from "../support/scan-compare.ts";
import { xmlFor } from "../support/signatures.ts";

const textsOf = (answers) => answers.map(([text]) => text);

function expectAnswers(answers, found) {
  const shown = (text, answer) => `${JSON.stringify(String(text).slice(0, 100))} is ${answer}`;
  expect(answers.map(([text], index) => shown(text, found[index].join()))).toEqual(
    answers.map(([text, answer]) => shown(text, answer)),
  );
}

describe("DROID", () => {
  let found = [];
  beforeAll(() => {
    found = runDroidCases(
      PRECISION_CASES.map(({ patterns, answers }) => ({
        xml: xmlFor(patterns, "droid"),
        contents: textsOf(answers),
      })),
    );
  });

  test.each(PRECISION_CASES)("$title", (each) => {
    expectAnswers(each.answers, found[PRECISION_CASES.indexOf(each)]);
  });
});

describe.each([
  ["siegfried", "siegfried"],
  ["siegfried with DROID's file", "droid"],
])("%s", (_, target) => {
  test.each(PRECISION_CASES)("$title", ({ patterns, answers }) => {
    const xml = join(folderWith({ "signatures.xml": xmlFor(patterns, target) }), "signatures.xml");
    expectAnswers(answers, [...runSiegfried(xml, writeFiles(textsOf(answers))).values()]);
  });
});
