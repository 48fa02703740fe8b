import { copyFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { runDroid } from "../support/engines/droid.ts";
import { officialSignaturesPath } from "../support/shared-data.ts";
import { followTutorial, tutorialFolder } from "../support/tutorial.ts";

test("the tutorial's step for DROID ends in a signature that DROID uses", () => {
  const cwd = tutorialFolder();
  copyFileSync(officialSignaturesPath(), join(cwd, basename(officialSignaturesPath())));
  let answers = [];
  function droid(args) {
    const files = readdirSync(join(cwd, args[0])).map((name) => join(cwd, args[0], name));
    answers = [...runDroid(join(cwd, args[args.indexOf("-Ns") + 1]), files).values()];
  }
  followTutorial(cwd, (heading) => heading.includes("DROID"), { droid });
  expect(answers).toEqual([["dev/1"], ["dev/1"], ["dev/1"]]);
});
