import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../support/cli.ts";
import { runDroid } from "../support/engines/droid.ts";
import { makeDroidHome } from "../support/engines/droid-app.ts";
import { officialSignaturesPath } from "../support/shared-data.ts";
import { followTutorial, tutorialFolder } from "../support/tutorial.ts";

function defaultSignatures(home) {
  const properties = readFileSync(join(home, "droid.properties"), "utf8");
  const [, name] = properties.match(/^profile\.defaultBinarySigFileVersion=(.*)$/m);
  return join(home, "signature_files", `${name}.xml`);
}

test("the tutorial's steps for DROID install signatures that DROID uses, and take them out again", () => {
  const [cwd, user] = [tutorialFolder(), folderWith()];
  const home = makeDroidHome(join(user, ".droid6"));
  const official = basename(officialSignaturesPath());
  copyFileSync(officialSignaturesPath(), join(cwd, official));
  const answers = [];
  // DROID's matcher makes the profile. The test of `install` runs the whole application.
  function droid([flag, folder]) {
    if (flag !== "-a") return;
    const files = readdirSync(join(cwd, folder)).map((name) => join(cwd, folder, name));
    answers.push(...runDroid(defaultSignatures(home), files).values());
  }
  followTutorial(cwd, (heading) => heading.includes("DROID"), {
    otherPrograms: { droid },
    env: { ...process.env, HOME: user, droidUserDir: home },
  });
  expect(answers).toEqual([["dev/1"], ["dev/1"], ["dev/1"], ["fmt/1613"], ["fmt/1613"]]);
  expect(basename(defaultSignatures(home))).toBe(official);
});
