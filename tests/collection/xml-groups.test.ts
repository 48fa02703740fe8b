import { expect, test } from "vitest";
import { draftFor } from "../../src/collection/groups/draft.ts";
import { groupsOf } from "../../src/collection/groups/groups.ts";
import { outlineOf } from "../../src/collection/groups/outline.ts";
import { ShapeIndex } from "../../src/collection/groups/shape-index.ts";
import { Shapes } from "../../src/collection/groups/shapes.ts";
import { sourceOf } from "../../src/encodings/chunks.ts";
import { buildRegistry } from "../../src/language/registry.ts";

const FILES = [1, 2, 3].flatMap((n) => [
  `<k:log xmlns:k="urn:kiln:${n}"><k:part${n}/></k:log>`,
  `<log xmlns="urn:timber"><part${n}/></log>`,
  `<config><glaze cone="${n}"/><firingCurve/></config>`,
  `<config><loomWidth>${n}</loomWidth><warpThreads/></config>`,
]);

test("XML is grouped by root, namespace and children, and drafted from its outlines alone", () => {
  const shapes = new Shapes();
  const found = { syntax: "xml", wellFormed: true, matches: [] };
  for (const [at, text] of FILES.entries()) {
    const outline = outlineOf(sourceOf(Buffer.from(text)), found, { outlines: "all" });
    shapes.add({ path: `${at}.xml`, syntax: "xml", outline });
  }
  const [all, read] = [shapes.all(), () => undefined];
  const groups = groupsOf(all);
  expect(groups.map(({ files }) => files)).toEqual([3, 3, 3, 3]);
  const index = new ShapeIndex(all, read);
  const options = { registry: buildRegistry([]), index, placed: new Set(all), read };
  const drafts = groups.map((group) => draftFor(group, "local/1", options));
  const markers = [
    'STARTSWITH: "urn:kiln:"',
    '"urn:timber"',
    "ELEMENT: glaze",
    "ELEMENT: loomWidth",
  ];
  for (const marker of markers) {
    expect(drafts.filter(({ text }) => text.includes(marker))).toHaveLength(1);
  }
  expect(drafts.flatMap(({ doubts }) => doubts).join()).not.toMatch(/also matches|of the group/);
});
