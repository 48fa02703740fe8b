// Single patterns and awkward files in siegfried, fido and Tika.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { folderWith } from "../support/cli.ts";
import { runFido } from "../support/engines/fido.ts";
import { runExtendedSiegfried } from "../support/engines/siegfried-extended.ts";
import { runTika } from "../support/engines/tika.ts";
import { OFFICIAL_JSON } from "../support/official-json.ts";
import { KILN } from "../support/patterns.ts";
import { matchingCase, plainCase } from "../support/random-cases.ts";
import { registryFile } from "../support/registry-file.ts";
import { BASELINES, compilePatterns } from "../support/signatures.ts";

const NAME = "Kiln <&amp;'> é";
const KILN_ENTRY = { id: "dev/1", name: NAME, extensions: ["json"], markers: KILN };

/** The engine's answer for each of `contents`, a list or an object by file name. */
function answers(engine, xml, contents) {
  const folder = folderWith({ ...contents, ...(xml && { "export.xml": xml }) });
  const files = Object.keys(contents).map((name) => join(folder, name));
  const found = engine(xml && join(folder, "export.xml"), files);
  return files.map((file) => found.get(file));
}

const TOOLS = [
  {
    target: "siegfried",
    run: runExtendedSiegfried,
    read: (matches) => matches.map(({ id, format }) => `${id} ${format}`).join(),
    kiln: `dev/1 ${NAME}`,
    json: "fmt/817 JSON Data Interchange Format",
  },
  {
    target: "fido",
    run: runFido,
    read: (rows) => rows.map(({ puid, name }) => `${puid} ${name}`).join(),
    kiln: `dev/1 ${NAME}`,
    json: "fmt/817 JSON Data Interchange Format",
  },
  {
    target: "tika",
    run: (xml, files) => runTika(xml, files, { withNames: true }),
    read: ({ type, parent, description }) => (description ? `${parent} ${description}` : type),
    kiln: `application/json ${NAME}`,
    json: "application/json",
  },
];

test.each(TOOLS)(
  "$target names Kiln, and no other file so",
  ({ target, run, read, kiln, json }) => {
    const found = answers(run, compilePatterns([KILN_ENTRY], { target }).text, {
      "kiln.json": '{"kiln":1,"cone":6}',
      reversed: '{"cone":6,"kiln":1}',
      "a.json": '{"wet":true}',
      "list.json": '[{"kiln":1,"cone":6}]',
      page: '<p>Use "kiln": 1 and "cone": 6</p>',
    }).map(read);
    expect(found.slice(0, 4)).toEqual([kiln, kiln, json, json]);
    expect([kiln, json]).not.toContain(found[4]);
  },
);

describe("with the whole registry", () => {
  const exported = (target) => readFileSync(registryFile(target), "utf8");
  const official = Object.values(OFFICIAL_JSON);
  const others = { "a.json": '{"wet":true}', "site.json": '{"type":"Point","coordinates":[3,4]}' };

  test("siegfried keeps the answers, names and types of PRONOM's JSON formats", () => {
    const describeAll = (xml, contents) =>
      answers(runExtendedSiegfried, xml, contents).map((matches) =>
        matches.map(({ id, format, version, mime }) => [id, format, version, mime]),
      );
    const before = describeAll(undefined, official);
    expect(before.map(([[id]]) => id)).toEqual(Object.keys(OFFICIAL_JSON));
    expect(describeAll(exported("siegfried"), { ...official, ...others })).toEqual([
      ...before.map(([[id, name, version, type]]) => [
        [id, name, version, type || "application/json"],
      ]),
      [["fmt/817", "JSON Data Interchange Format", "", "application/json"]],
      [["fmt/1367", "GeoJSON", "", "application/geo+json"]],
    ]);
  });

  test("fido keeps them too, and a broken .json file is no tweet", () => {
    const found = answers(runFido, exported("fido"), { ...official, ...others, "cut.json": "{" });
    expect(found.map((rows) => rows.map(({ puid }) => puid).join())).toEqual([
      ...Object.keys(OFFICIAL_JSON),
      ...["fmt/817", "fmt/1367", "fmt/817"],
    ]);
  });

  // A shape that backtracks would take hours on these, and overflow Java's stack.
  test("fido and Tika get through long runs of what their expressions repeat", () => {
    const runs = [" ", '"', "[", "\0", "}\n", "1", "\\", '"asset":{"version"'];
    const contents = ["{", "[", '{"a', "[\u00001\0"].flatMap((start) =>
      runs.map((run) => `${start}${run.repeat(130_000 / run.length)}x`),
    );
    const bySignature = (rows) => rows.filter(({ puid }) => /^(jrid|fmt\/817)/.test(puid));
    expect(answers(runFido, exported("fido"), contents).flatMap(bySignature)).toEqual([]);
    const types = answers(runTika, exported("tika"), contents).map(({ type }) => type);
    expect(types.filter((type) => type.endsWith("+json"))).toEqual([]);
  });
});

describe("random documents", () => {
  const cases = fc.sample(matchingCase, { seed: 230, numRuns: 150 });
  const plain = fc.sample(plainCase, { seed: 230, numRuns: 500 }).map(({ bytes }) => bytes);

  test("satisfy their random rules in fido", () => {
    const patterns = cases.map(({ pattern }, at) => ({ ...pattern, id: `case/${at}` }));
    const { text } = compilePatterns(patterns, { target: "fido" });
    const unranked = text.replace(/<has_priority_over>.*/g, "");
    const found = answers(
      runFido,
      unranked,
      cases.map(({ bytes }) => bytes),
    );
    const rows = patterns.map(({ id }, at) => found[at].filter(({ puid }) => puid === id).length);
    expect(cases.filter((_, at) => rows[at] !== 1).map(({ pattern }) => pattern)).toEqual([]);
  });

  test("are plain JSON in fido and Tika", () => {
    const xml = (target) => compilePatterns(BASELINES, { target }).text;
    const isJson = (rows) => rows.some(({ puid }) => puid === "fmt/817");
    expect(answers(runFido, xml("fido"), plain).filter((rows) => !isJson(rows))).toEqual([]);
    const types = answers(runTika, xml("tika"), plain).map(({ type }) => type);
    expect(new Set(types)).toEqual(new Set(["application/json"]));
  });
});

test("Tika reads backslashes, hex prefixes and every encoding in a rule", () => {
  const markers = [
    { KEY: "a\\x41\n", CONTAINS: "0x1" },
    { KEY: "四", IS: "é/😀" },
  ];
  const text = JSON.stringify({ "a\\x41\n": "at 0x1", 四: "é/😀" });
  const little = Buffer.from(text, "utf16le");
  const contents = [text, little, Buffer.from(little).swap16(), text.replace("0x1", "0x2")];
  const xml = compilePatterns([{ id: "dev/1", markers }], { target: "tika" }).text;
  const found = answers(runTika, xml, contents).map(({ type }) => type.includes("dev-1"));
  expect(found).toEqual([true, true, true, false]);
});
