import { describe, expect, test } from "vitest";
import { findLostIds, judge } from "../../scripts/accuracy/judge.ts";
import { findStaleLabels } from "../../scripts/accuracy/labels.ts";
import { tabulateFormats } from "../../scripts/accuracy/report.ts";
import { keptIdsTarget, recallTarget, wrongNamesTarget } from "../../scripts/accuracy/targets.ts";

const labels = {
  folders: { kiln: ["kiln", "gas-kiln"] },
  files: { "kiln/glaze.json": { ids: ["glaze"], reason: "It is a glaze." } },
  leftOut: { "kiln/empty.json": "It is empty." },
  partial: true,
};
const registry = { entries: ["kiln", "gas-kiln", "glaze"].map((id) => ({ id, name: id })) };
const file = (path, ids = [], allIds = ids) => ({ path, ids, allIds });

describe("verdicts", () => {
  test.each([
    ["kiln/a.json", ["kiln"], "right"],
    ["kiln/a.json", ["gas-kiln"], "right"],
    ["kiln/a.json", ["kiln", "gas-kiln"], "several"],
    ["kiln/a.json", ["kiln", "glaze"], "wrong"],
    ["kiln/a.json", [], "missed"],
    ["kiln/glaze.json", ["glaze"], "right"],
    ["kiln/glaze.json", ["kiln"], "wrong"],
    ["wheel/a.json", ["kiln"], "wrong"],
    ["wheel/a.json", [], "unknown"],
  ])("%s named %j is %s", (path, ids, verdict) => {
    expect(judge([file(path, ids)], labels)).toMatchObject([{ verdict }]);
  });

  test("a file that is left out has none", () => {
    expect(judge([file("kiln/empty.json")], labels)).toEqual([]);
  });
});

test("a wrong name counts against the format given, and as a miss for the file's own", () => {
  const outcomes = judge([file("kiln/a.json", ["kiln"]), file("kiln/b.json", ["glaze"])], labels);
  const [, ...rows] = tabulateFormats(registry, [{ name: "wild", outcomes }]);
  expect(rows.map((row) => row.split(/ +/))).toEqual([
    ["kiln", "1/2", "0", "kiln"],
    ["glaze", "1", "glaze"],
  ]);
});

test("labels that fit neither the data nor the registry are reported", () => {
  const stale = findStaleLabels({ ...labels, partial: false }, [file("wheel/a.json")], {
    entries: registry.entries.slice(0, 2),
  });
  expect(stale).toEqual([
    "there is no folder kiln",
    "there is no file kiln/glaze.json",
    "there is no file kiln/empty.json",
    "the registry has no glaze",
    "wheel has no label",
  ]);
});

describe("jsonid's answers", () => {
  const answers = ["kiln", "glaze"].map((id) => ({ path: "a.json", id }));
  const files = [file("a.json", ["gas-kiln"], ["kiln", "gas-kiln"])];

  test("are kept if --all gives them, or else lost unless dropped on purpose", () => {
    expect(findLostIds(files, answers, [])).toEqual([answers[1]]);
    expect(findLostIds(files, answers, [answers[1]])).toEqual([]);
  });

  test("cannot be dropped if jsonid never gave them", () => {
    expect(() => findLostIds(files, [], answers)).toThrow("never reported kiln for a.json");
  });
});

describe("targets", () => {
  const outcomes = (counts) =>
    Object.entries(counts).flatMap(([verdict, count]) => Array(count).fill({ verdict }));

  test("hold at their limits and fail past them", () => {
    expect(recallTarget(outcomes({ right: 97, missed: 3 })).holds).toBe(true);
    expect(recallTarget(outcomes({ right: 96, several: 1, missed: 3 })).holds).toBe(false);
    expect(wrongNamesTarget(outcomes({ wrong: 1, unknown: 199 })).holds).toBe(true);
    expect(wrongNamesTarget(outcomes({ wrong: 1, unknown: 198 })).holds).toBe(false);
    expect(keptIdsTarget([], 9).holds).toBe(true);
    expect(keptIdsTarget([{ path: "a.json", id: "kiln" }], 9).holds).toBe(false);
  });

  test("fail when nothing was measured", () => {
    const targets = [recallTarget([]), wrongNamesTarget([]), keptIdsTarget([], 0)];
    expect(targets.map(({ holds }) => holds)).toEqual([false, false, false]);
  });
});
