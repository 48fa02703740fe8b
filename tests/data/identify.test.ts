import { existsSync, readFileSync } from "node:fs";
import { basename, extname } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { describe, expect, test } from "vitest";
import { isCollection, parseAllDocuments } from "yaml";
import { readDocument } from "../../src/runtime/document.ts";
import { toPlain } from "../runtime/support.ts";
import { cli } from "../support/cli.ts";
import { frozenRulesFlags } from "../support/frozen-rules.ts";
import { sharedFiles, sharedPath } from "../support/shared-data.ts";

const read = (path) => readDocument(readFileSync(path));
const textOf = (path) => readFileSync(path, "utf8");
const filesIn = (folders, ending) => sharedFiles(...folders).filter((path) => ending.test(path));

describe("jsonid's recorded answers, on its own rules and with --strict", () => {
  const byPath = (tsv) =>
    Object.fromEntries(
      tsv
        .trim()
        .split(/\r?\n/)
        .map((line) => line.split("\t"))
        .map(([path, ...rest]) => [path.trimEnd().replaceAll("\\", "/"), rest.join("\t")]),
    );
  const recorded = (name) => byPath(textOf(sharedPath(`${name}.jsonid.tsv`)));
  const ours = (name) => {
    const args = [...frozenRulesFlags(), "--strict", "--all", "--binary", "-p", name];
    return byPath(cli("jsonid", args, { cwd: sharedPath() }).stdout);
  };

  test("are ours for its samples, but that asciicast v1 is no longer v2 as well", () => {
    const expected = recorded("jsonid-samples");
    const v1 = "jsonid-samples/json/asciicast/asciicast-v1.json";
    expected[v1] = expected[v1].replace("[2]", "[1]").replace(/ \| .*jrid:0079$/, "");
    expect(ours("jsonid-samples")).toEqual(expected);
  });

  test("are ours for every charset, but that Big5 is no longer called Shift-JIS", () => {
    const expected = recorded("encodings");
    const big5 = "encodings/BIG5-big5.json";
    expected[big5] = expected[big5].replace("SHIFT-JIS", "BIG5");
    expect(ours("encodings")).toEqual(expected);
  });
});

describe("conformance", () => {
  test("every JSON case is JSON, with the value that JSON.parse gives", () => {
    for (const path of filesIn(["conformance/json"], /\.json$/)) {
      const { syntax, value } = read(path);
      expect(syntax, path).toBe("json");
      expect(JSON.stringify(toPlain(value)), path).toBe(JSON.stringify(JSON.parse(textOf(path))));
    }
  });

  test("every TOML case with a key or table is TOML, unless it is JSON", () => {
    for (const path of filesIn(["conformance/toml"], /\.toml$/)) {
      const keys = Object.keys(JSON.parse(textOf(path.replace(/toml$/, "json")))).sort();
      const { syntax, value } = read(path);
      if (keys.length === 0) expect(syntax, path).toBeUndefined();
      else if (syntax === "json") expect(() => JSON.parse(textOf(path)), path).not.toThrow();
      else expect([syntax, [...value.keys()].sort()], path).toEqual(["toml", keys]);
    }
  });

  const TAKEN_FOR_PROSE = {
    "65WH.yaml": "one bullet",
    "AB8U.yaml": "a bullet and its sub-bullet",
    "FBC9.yaml": "lines of punctuation read as a sentence after a colon",
    "FQ7F.yaml": "three bullets with people's names",
    "SM9W__00.yaml": "a lone dash",
    "UKK6__01.yaml": "two colons",
  };
  const blockCases = () =>
    filesIn(["conformance/yaml"], /\.yaml$/).filter((path) => {
      const root = parseAllDocuments(textOf(path))[0]?.contents;
      return isCollection(root) && !root.flow;
    });

  test("at least 95% of the YAML cases rooted in a block map or list are YAML", () => {
    const cases = blockCases();
    const missed = cases.filter((path) => read(path).syntax !== "yaml");
    expect(missed.map((path) => basename(path))).toEqual(Object.keys(TAKEN_FOR_PROSE));
    expect(missed.length / cases.length).toBeLessThanOrEqual(0.05);
  });

  test("those with one document have the suite's value", () => {
    const cases = blockCases().filter(
      (path) =>
        !(basename(path) in TAKEN_FOR_PROSE) &&
        existsSync(path.replace(/yaml$/, "json")) &&
        parseAllDocuments(textOf(path)).length === 1,
    );
    const differing = cases.filter((path) => {
      const expected = JSON.parse(textOf(path.replace(/yaml$/, "json")));
      return !isDeepStrictEqual(toPlain(read(path).value), expected);
    });
    expect(cases.length).toBeGreaterThan(100);
    expect(differing.map((path) => basename(path))).toEqual([]);
  });
});

test("every real YAML and TOML file gets its syntax, unless it holds only comments", () => {
  const wrong = filesIn(["wild", "schemastore"], /\.(ya?ml|toml)$/).filter((path) => {
    const hasContent = /^\s*[^\s#]/m.test(textOf(path));
    const syntax = extname(path) === ".toml" ? "toml" : "yaml";
    return read(path).syntax !== (hasContent ? syntax : undefined);
  });
  expect(wrong).toEqual([]);
});
