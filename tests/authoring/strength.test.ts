import { expect, test } from "vitest";
import { infer } from "../../src/authoring/infer/infer.ts";
import { lint } from "../../src/authoring/lint/lint.ts";
import { draftFor } from "../../src/collection/groups/draft.ts";
import { groupsOf } from "../../src/collection/groups/groups.ts";
import { ShapeIndex } from "../../src/collection/groups/shape-index.ts";
import { Shapes } from "../../src/collection/groups/shapes.ts";
import { compilePattern } from "../../src/index.ts";
import { buildRegistry } from "../../src/language/registry.ts";

const registry = buildRegistry([]);
const warns = (diagnostics) => diagnostics.some(({ code }) => /weak-rule|too-generic/.test(code));

function doubtsOfDraft(outline) {
  const shapes = new Shapes();
  for (const path of ["a", "b", "c"]) shapes.add({ path, syntax: "json", outline });
  const read = () => Buffer.from(outline);
  const options = { registry, index: new ShapeIndex(shapes.all(), read), placed: new Set(), read };
  return draftFor(groupsOf(shapes.all())[0], "local/1", options).doubts;
}

test.each([
  ['{"name":"a"}', true],
  ['{"rows":1,"columns":1}', true],
  ['{"rows":1,"columns":1,"layers":[1]}', false],
  ['{"peakCone":6}', false],
  ['{"type":"Firing"}', false],
])("infer, lint, the compiler and --discover agree that %s is weak: %s", (sample, isWeak) => {
  const files = ["a", "b"].map((name) => ({ name, bytes: Buffer.from(sample) }));
  const { diagnostics, entry, text } = infer(files, { registry });
  expect([
    warns(diagnostics),
    warns(lint(entry, registry)),
    warns(compilePattern(text).warnings),
    doubtsOfDraft(sample).includes("it rests on common keys"),
  ]).toEqual(Array(4).fill(isWeak));
});
