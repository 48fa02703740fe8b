import { expect, test } from "vitest";
import { buildRegistry, reportUnknownSuperseded } from "../../src/language/registry.ts";
import { selectEntries, unknownWords } from "../../src/language/select-entries.ts";
import { zipPattern } from "../support/containers.ts";
import { entryOf } from "../support/patterns.ts";

const entry = (id, more) => ({ id, markers: [{ KEY: id, EXISTS: null }], ...more });
const REGISTRY = buildRegistry(
  [
    { id: "jrid:JSON", markers: [], syntaxes: ["json"] },
    entry("a", { category: "heritage", supersedes: "b" }),
    entry("b", { category: "software", supersedes: "c", puid: "fmt/1" }),
    entry("c", { category: "heritage" }),
    zipPattern("d", "d.json", "d", { category: "heritage" }),
  ].map(entryOf),
);

test.each([
  [{}, "a b c d jrid:JSON"],
  [{ only: ["heritage"] }, "a c d jrid:JSON"],
  [{ only: ["Software", "C"] }, "b c jrid:JSON"],
  [{ only: ["fmt/1"], except: ["jrid:JSON"] }, "b"],
  [{ only: ["heritage"], except: ["containers", "a"] }, "c jrid:JSON"],
])("%j keeps %s", (selection, ids) => {
  expect(selectEntries(REGISTRY, selection).entries.map(({ id }) => id)).toEqual(ids.split(" "));
});

test("a priority through an entry that is left out stands, and nothing is reported missing", () => {
  const chosen = selectEntries(REGISTRY, { except: ["b"] });
  expect([...chosen.priorities.get("a")]).toEqual(["c"]);
  expect(reportUnknownSuperseded(chosen)).toEqual([]);
});

test("a word that names nothing is unknown", () => {
  expect(unknownWords(REGISTRY, ["heritage", "a", "containers", "herit"])).toEqual(["herit"]);
});
