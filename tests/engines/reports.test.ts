import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { loadAll } from "js-yaml";
import { describe, expect, test } from "vitest";
import XML_FORMATS from "../../src/compiler/official/xml-formats.json" with { type: "json" };
import { cli, folderWith } from "../support/cli.ts";
import { makeDroidHome, runDroidApp } from "../support/engines/droid-app.ts";
import { execute } from "../support/engines/install.ts";
import { installSiegfried, siegfriedData } from "../support/engines/siegfried.ts";
import { pythonPackage } from "../support/python.ts";
import { jsonLines, KILN_RULES, POINT, zipOf } from "../support/reports.ts";
import { sharedPath } from "../support/shared-data.ts";

const sf = (args, options = {}) =>
  execute(installSiegfried().sf, ["-home", siegfriedData(), ...args], options).stdout;

function jsonid(args, cwd = undefined) {
  const { status, stdout, stderr } = cli("jsonid", args, { cwd });
  expect(status, stderr).toBe(0);
  return stdout;
}

describe("Demystify loads", () => {
  const FILES = {
    "rules.json": KILN_RULES,
    "c/it's, é.json": POINT,
    "c/in/copy.txt": POINT,
    "c/in/both.json": '{"kiln":"2","glaze":1}',
    "c/a.zip": zipOf({ "maps/site.json": POINT }),
    "c/note\u0014": "Hello.",
  };

  // It reads only the YAML of sf, to which sf itself converts its JSON.
  test.each(["droid", "siegfried-yaml", "siegfried"])("--format %s", (format) => {
    const cwd = folderWith(FILES);
    const flags = ["--registry", "rules.json", "-z", "--hash", "sha256", "--format", format];
    writeFileSync(join(cwd, "report"), jsonid([...flags, "c"], cwd));
    if (format === "siegfried")
      writeFileSync(join(cwd, "report"), sf(["-replay", "report"], { cwd }));
    const { run } = pythonPackage("demystify-digipres", "2.0.0");
    const { status, stdout, stderr } = run("demystify", ["--export", "report", "--txt"], { cwd });
    expect(status, stderr).toBe(0);
    expect(stderr).not.toMatch(/ERROR(?!.*config\.cfg)/);
    for (const line of [
      "Total Files: 6",
      "Total Multiple Identifications (Based on Signature): 1",
      "Total Extension Mismatches: 1",
      "Total Files with Identical Content (Checksum Value): 3",
      "ns:pronom, fmt/1367, GeoJSON Point Object (3)",
    ]) {
      expect(stdout).toContain(`${line}\n`);
    }
  });

  test("names that YAML must escape", () => {
    const cwd = folderWith({ "c/a\x14.json": POINT, "c/b\n.json": POINT });
    writeFileSync(
      join(cwd, "report"),
      jsonid(["--format", "siegfried-yaml", "--hash", "md5", "c"], cwd),
    );
    const { run } = pythonPackage("demystify-digipres", "2.0.0");
    const { stdout, stderr } = run("demystify", ["--export", "report", "--txt"], { cwd });
    expect(stdout, stderr).toContain("ns:pronom, fmt/1367, GeoJSON Point Object (2)\n");
  });
});

describe("a real report of the shared data, enriched", () => {
  const folders = () =>
    ["wild", "jsonid-samples", "encodings", "pronom-skeletons"].map((name) => sharedPath(name));

  /** By PRONOM's own priorities, as an XMP packet is than XMP. */
  function isNarrower(theirs, ours) {
    const claimed = XML_FORMATS.filter(({ puid }) => theirs.some(([id]) => id === puid));
    return ours.every(([id]) => claimed.some(({ outranks = [] }) => outranks.includes(id)));
  }

  /** Each reader gives an entry for each file: its `formats` as `[id, name]`, and the `rest`. */
  function expectEnriched(report, read) {
    const path = join(folderWith({ report }), "report");
    const enriched = jsonid(["--enrich", path]);
    const [before, after] = [read(report), read(enriched)];
    const records = jsonLines(jsonid(["--format", "json", ...folders()]));
    const ours = new Map(records.map((record) => [record.path, record]));
    expect(after.map(({ rest }) => rest)).toEqual(before.map(({ rest }) => rest));
    const [named, missed] = [[], []];
    for (const [at, file] of after.entries()) {
      const { matches = [], compression } = ours.get(file.path) ?? {};
      const formats = matches.map(({ id, puid, name }) => [puid ?? id, name]);
      const isNamed = !compression && matches.some(({ id }) => /^jrid:\d/.test(id));
      if (file.text !== before[at].text) {
        // The member of a compressed file has no record of its own.
        if (file.path) expect(file.formats, file.path).toEqual(formats);
        if (isNamed) named.push(file.path);
      } else if (isNamed && !isNarrower(file.formats, formats)) missed.push(file.path);
    }
    expect(named.length).toBeGreaterThan(300);
    expect(missed).toEqual([]);
    writeFileSync(path, enriched);
    expect(jsonid(["--enrich", path])).toBe(enriched);
  }

  function filesIn(text, keyOf, entryOf) {
    const groups = new Map();
    for (const { record, raw } of parse(text, { raw: true, relax_column_count: true }).slice(1)) {
      groups.set(keyOf(record), [...(groups.get(keyOf(record)) ?? []), { record, raw }]);
    }
    return [...groups.values()].map((rows) => ({
      text: rows.map(({ raw }) => raw).join(""),
      ...entryOf(rows.map(({ record }) => record)),
    }));
  }

  test("from DROID, in both its layouts", () => {
    const home = makeDroidHome(folderWith());
    const [profile, csv] = [join(home, "files.droid"), join(home, "files.csv")];
    runDroidApp(home, ["-a", ...folders(), "-R", "-p", profile]);
    const entryOf = (rows) => ({
      path: rows[0][3],
      formats: rows.flatMap((row) =>
        row.flatMap((id, at) => (id && at >= 14 && at % 4 === 2 ? [[id, row[at + 2]]] : [])),
      ),
      rest: [0, 1, 2, 3, 4, 6, 7, 8, 9, 10, 12].map((column) => rows[0][column]),
    });
    for (const layout of ["-e", "-E"]) {
      runDroidApp(home, ["-p", profile, layout, csv]);
      expectEnriched(readFileSync(csv, "utf8"), (text) => filesIn(text, ([id]) => id, entryOf));
    }
  });

  test("from sf, as JSON, YAML and CSV", () => {
    const cwd = folderWith({ report: sf(["-json", ...folders()]) });
    const replayed = (flag) => sf([flag, "-replay", "report"], { cwd });
    const entryOf = ({ matches, ...rest }) => ({
      path: rest.filename,
      text: JSON.stringify(matches),
      formats: matches.map(({ id, format }) => [id, format]),
      rest,
    });
    expectEnriched(readFileSync(join(cwd, "report"), "utf8"), (text) =>
      JSON.parse(text).files.map(entryOf),
    );
    expectEnriched(replayed("-yaml"), (text) => loadAll(text).slice(1).map(entryOf));
    const matchOf = ([, , , , , id, format, , , , basis]) => ({ id, format, basis });
    const rowsEntry = (rows) =>
      entryOf({ filename: rows[0][0], facts: rows[0].slice(1, 5), matches: rows.map(matchOf) });
    expectEnriched(replayed("-csv"), (text) => filesIn(text, ([name]) => name, rowsEntry));
  });
});
