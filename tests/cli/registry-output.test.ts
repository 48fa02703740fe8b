import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { formatEntry } from "../../src/collection/registry/entry-yaml.ts";
import { formatExport } from "../../src/collection/registry/export.ts";
import { buildRegistry } from "../../src/language/registry.ts";
import { VERSION } from "../../src/version.ts";
import { cli, folderWith } from "../support/cli.ts";
import { entryOf, KILN } from "../support/patterns.ts";

const KILN_LOG = {
  id: "local/1",
  name: { de: "Töpferofen", en: "Kiln Log" },
  puid: "fmt/99999",
  markers: KILN,
};
const BIG_KILN = {
  id: "local/0",
  name: "Big Kiln Log",
  description: "For stoneware.",
  extensions: ["bkl"],
  mime: ["text/x-big"],
  markers: [{ KEY: "bigness", IS: 1 }],
};

function jsonid(...args) {
  const cwd = folderWith({ "local.json": JSON.stringify([KILN_LOG, BIG_KILN]) });
  return cli("jsonid", ["--registry", "local.json", ...args], { cwd });
}

/** Quicker, where the built-in formats play no part. */
const alone = (...args) => jsonid("--no-builtin", ...args);

describe("lookup", () => {
  const idsIn = ({ stdout }) => stdout.match(/(?<=^# ).*/gm);

  test("by id prints jsonid's layout", () => {
    expect(alone("lookup", "LOCAL/1").stdout).toBe(`name:
- '@en': Kiln Log
- '@de': Töpferofen
mime: []
description: []
documentation:
- archive_team: ''
identifiers:
- rfc: ''
- pronom: https://www.nationalarchives.gov.uk/PRONOM/fmt/99999
- loc: ''
- wikidata: ''
`);
  });

  test("by name or PUID prints each entry under its id, an exact name first", () => {
    expect(idsIn(jsonid("lookup", "kiln log"))).toEqual(["local/1", "local/0"]);
    expect(idsIn(alone("lookup", "TÖPFER"))).toEqual(["local/1"]);
    expect(idsIn(jsonid("lookup", "fmt/99999"))).toEqual(["local/1"]);
  });

  test.each(["stoneware", ".bkl", "text/x-big", "bigness", "big STONEWARE"])(
    "finds %s",
    (query) => {
      const result = jsonid("lookup", query);
      expect([idsIn(result), result.stderr]).toEqual([["local/0"], ""]);
    },
  );

  test.each(["stnoeware", "stonware big"])("finds %s by a near spelling, and says so", (query) => {
    const result = jsonid("lookup", query);
    expect(idsIn(result)).toEqual(["local/0"]);
    expect(result.stderr).toContain("near spelling");
  });

  test.each(["fmt/9999", "jrid:003"])("does not take %s for part of a longer id", (query) => {
    expect(jsonid("lookup", query).stdout).toBe("");
  });

  test("of nothing known says so, and exits 0", () => {
    const stderr = expect.stringContaining('no entry found for "jrid:9999"');
    expect(jsonid("lookup", "jrid:9999")).toMatchObject({ status: 0, stdout: "", stderr });
  });

  test("of a core entry is the same as core, and has no description", () => {
    const { stdout } = alone("core", "YAML");
    expect(Object.keys(parse(stdout))).toEqual(["name", "mime", "documentation", "identifiers"]);
    expect(jsonid("lookup", "YAML").stdout).toBe(stdout);
    expect(jsonid("lookup", "jrid:yaml").stdout).toBe(stdout);
  });

  test.each([
    ["de", { "@de": "Töpferofen" }],
    ["fr", { "@en": "Kiln Log" }],
  ])("in %s gives one name", (language, name) => {
    expect(parse(alone("--language", language, "lookup", "local/1").stdout).name).toEqual([name]);
  });

  test("breaks a long line at the first space past column 80", () => {
    const yaml = formatEntry({ ...entryOf(KILN), description: `It's: ${"kiln ".repeat(15)}log` });
    expect(yaml).toContain(`- '@en': 'It''s: ${"kiln ".repeat(12)}kiln\n    kiln kiln log'\n`);
  });

  test("reads back as the same text, whatever that is", () => {
    const unit = fc.constantFrom(
      ..." '\"#:-\n\u001b\u00a0\u202eé😀",
      "yes",
      "1.0",
      "---",
      " x",
      "kiln ".repeat(8),
    );
    const roundTrip = fc.property(fc.string({ unit, minLength: 1 }), (description) => {
      const yaml = formatEntry({ ...entryOf(KILN), description });
      expect(parse(yaml, { version: "1.1" }).description).toEqual([{ "@en": description }]);
      expect(yaml).not.toContain("\u001b");
    });
    fc.assert(roundTrip, { seed: 818, numRuns: 500 });
  });
});

test("core of anything but a syntax is wrong usage", () => {
  const stderr = expect.stringContaining("choose from JSON, JSONL, YAML, TOML");
  expect(alone("core", "CSV")).toMatchObject({ status: 2, stdout: "", stderr });
});

describe("export", () => {
  test("has a header, then local and built-in entries without the core ones", () => {
    const [header, ...entries] = JSON.parse(jsonid("--export").stdout);
    const ids = entries.map(({ identifier }) => identifier);
    expect(header).toEqual({ jsonid: VERSION, entries: ids.length, timestamp: expect.any(Number) });
    expect(ids).toEqual(expect.arrayContaining(["jrid:0019", "local/1"]));
    expect(ids).not.toContain("jrid:JSON");
  });

  test("escapes what is not ASCII, and keeps every digit", () => {
    const entry = entryOf('[{"KEY": "é", "IS": [9007199254740993, 0.5]}]');
    const text = formatExport(buildRegistry([entry]), new Date(1999)).replace(/\s/g, "");
    expect(text).toContain('"timestamp":1}');
    expect(text).toContain('"markers":[{"KEY":"\\u00e9","IS":[9007199254740993,0.5]}]');
  });
});

test.each(["--html", "--export"])("%s does not overwrite a local entry", (flag) => {
  const stderr = expect.stringContaining("would overwrite");
  expect(alone(flag, "-o", "local.json")).toMatchObject({ status: 1, stderr });
});
