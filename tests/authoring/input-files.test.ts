import { expect, test } from "vitest";
import { isClutter } from "../../src/authoring/input-files.ts";

test.each(["a/.DS_Store", "a\\THUMBS.DB", "a/._b.json", "a/.git", "a\\.git\\HEAD"])(
  "%s is clutter",
  (path) => expect(isClutter(path)).toBe(true),
);

test.each(["a/.github/b.yml", "a/.gitlab-ci.yml", "a/myThumbs.db", "._a/b.json"])(
  "%s is a sample",
  (path) => expect(isClutter(path)).toBe(false),
);
