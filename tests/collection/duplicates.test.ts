import { expect, test } from "vitest";
import { Duplicates } from "../../src/collection/page/duplicates.ts";

/** Each file is its path, its size and one digit that stands for its checksum. */
function setsOf(files) {
  const duplicates = new Duplicates();
  for (const [file, [path, size, digit]] of files.entries()) {
    const archive = path.includes("#") ? path.replace(/#[^#]*$/, "") : undefined;
    duplicates.add(file, size, digit.repeat(32), archive);
  }
  const sets = duplicates.sets((file) => files[file][0]);
  return { ...sets, files: sets.files.map((file) => files[file][0]) };
}

test("sets are ranked by the room that their spare copies take", () => {
  const files = [
    ["a", 4, "1"],
    ["b", 9, "2"],
    ["c", 4, "1"],
    ["d", 7, "3"],
    ["e", 9, "2"],
    ["f", 4, "1"],
  ];
  expect(setsOf(files)).toEqual({
    files: ["b", "e", "a", "c", "f"],
    ends: [2, 5],
    spareBytes: [9, 8],
  });
});

test("what a spare archive holds, at any depth, is not spare again", () => {
  const archive = (name) => [
    [name, 90, "1"],
    [`${name}#in`, 50, "2"],
    [`${name}#in#x`, 7, "3"],
  ];
  expect(setsOf([...archive("a"), ...archive("b"), ["x", 7, "3"]])).toEqual({
    files: ["a", "b", "a#in#x", "x"],
    ends: [2, 4],
    spareBytes: [90, 7],
  });
});
