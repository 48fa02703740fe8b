import { expect, test } from "vitest";
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { createSearch, searchableOf } from "../../src/language/search.ts";

const { entries } = builtinRegistry;
const find = createSearch(entries.map((entry) => ({ entry, ...searchableOf(entry) })));
const firstFor = (query) => find(query).items[0]?.entry;

test("every entry's name finds an entry of that name first", () => {
  expect(entries.map(({ name }) => firstFor(name)?.name)).toEqual(entries.map(({ name }) => name));
});

test("every extension finds an entry that has it first", () => {
  const extensions = [...new Set(entries.flatMap((entry) => entry.extensions))];
  expect(extensions.filter((each) => !firstFor(`.${each}`)?.extensions.includes(each))).toEqual([]);
});

test.each([
  ["json", "jrid:JSON"],
  [".json", "jrid:JSON"],
  ["jsonpatch", "jrid:0019"],
])("%s finds %s first", (query, id) => expect(firstFor(query)?.id).toBe(id));
