import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { followTutorial, TUTORIAL, tutorialFolder } from "../support/tutorial.ts";

test("the tutorial's commands run, print what it shows, and end in the submission that it lists", () => {
  const cwd = tutorialFolder();
  followTutorial(cwd, (heading) => !heading.includes("DROID"));
  const listed = TUTORIAL.match(/(?<=^\| `)submission\/[^`]+/gm);
  expect(listed.filter((path) => existsSync(join(cwd, path)))).toHaveLength(3);
});
