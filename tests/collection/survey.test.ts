import { expect, test } from "vitest";
import { groupsOf } from "../../src/collection/groups/groups.ts";
import { Shapes } from "../../src/collection/groups/shapes.ts";
import { sizeText } from "../../src/collection/page/size-text.ts";
import { Tally } from "../../src/collection/page/tally.ts";

const recordOf = (document) => ({
  path: "a.json",
  syntax: "json",
  outline: JSON.stringify(document),
});
const thrice = (make) => ["one", "two", "three"].map(make);

function sizesOfGroups(documents) {
  const shapes = new Shapes();
  for (const document of documents) shapes.add(recordOf(document));
  return groupsOf(shapes.all()).map(({ files }) => files);
}

test.each([
  [
    "one address in any version",
    thrice((word, at) => ({ $schema: `https://example.org/kiln/v${at}.json`, [word]: 1 })),
    [3],
  ],
  [
    "two addresses with the same keys",
    ["kiln", "loom"].flatMap((name) =>
      thrice(() => ({ $schema: `https://example.org/${name}/v1.json`, steps: [] })),
    ),
    [3, 3],
  ],
  [
    "two versions that each have enough files",
    [1, 2].flatMap((kilnVersion) => thrice(() => ({ kilnVersion, firings: [] }))),
    [3, 3],
  ],
  [
    "one stray of another version",
    [1, 1, 1, 2].map((kilnVersion) => ({ kilnVersion, firings: [] })),
    [4],
  ],
  [
    "one opening key, and nothing else",
    thrice((word) => ({ resourceType: word, [`${word}Own`]: 1 })),
    [3],
  ],
  [
    "generic keys alone",
    thrice((word) => ({
      id: 1,
      name: "",
      data: 1,
      size: 1,
      url: "",
      [`${word}Own`]: 1,
      [`${word}Log`]: 1,
    })),
    [],
  ],
  [
    "one common key that holds the same uncommon keys",
    thrice((word) => ({ data: { peakCone: 6, soakMinutes: 20 }, [word]: 1 })),
    [3],
  ],
  [
    "one common key that holds only generic keys",
    thrice((word) => ({ data: { id: 1, name: "", size: 1, url: "", type: 1, x: 1 }, [word]: 1 })),
    [],
  ],
  [
    "one record, or a list of them",
    thrice((word, at) =>
      at ? [{ kilnLog: "1.0", potter: word }] : { kilnLog: "1.0", potter: word },
    ),
    [3],
  ],
  ["no keys", thrice(() => [1, 2]), []],
])("grouping files with %s", (_, documents, sizes) => {
  expect(sizesOfGroups(documents)).toEqual(sizes);
});

test("once the room is used, known shapes are still counted and new ones are left out", () => {
  const shapes = new Shapes(1);
  for (const document of [{ kiln: 1 }, { loom: 1 }, { kiln: 2 }, { kiln: 1, loom: 1 }])
    shapes.add(recordOf(document));
  expect([shapes.all().map(({ files }) => files), shapes.unplaced]).toEqual([[2], 2]);
});

test("captions without end are counted together, and no file is lost", () => {
  const tally = new Tally();
  for (let file = 0; file < 10_500; file++) tally.add({ label: `version ${file}` }, file, 2);
  expect(tally.all()).toHaveLength(10_001);
  expect(tally.all()[0]).toMatchObject({ label: "Others", bytes: 1000 });
});

test.each([
  [0, "0 B"],
  [999, "999 B"],
  [1000, "1 kB"],
  [999_999, "1 MB"],
  [12_345_678_901, "12.3 GB"],
])("%d bytes are %s", (bytes, text) => {
  expect(sizeText(bytes).replace("\u00a0", " ")).toBe(text);
});
