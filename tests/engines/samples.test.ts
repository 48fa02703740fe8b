import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createJudge } from "../../src/authoring/judge/judge.ts";
import { generateSamples } from "../../src/authoring/samples/generate-samples.ts";
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { compile } from "../../src/compiler/compile.ts";
import { hasByteSignature } from "../../src/compiler/plan-entries.ts";
import { isCoreId } from "../../src/language/entry.ts";
import { writeSignatureXml } from "../../src/signature/write-xml.ts";
import { cli, folderWith } from "../support/cli.ts";
import { runDroid } from "../support/engines/droid.ts";
import { KILN } from "../support/patterns.ts";

test("DROID says of the files from `samples` what `test` says", () => {
  const markers = [
    ...KILN,
    { GOTO: "log", KEY: "firmware", REGEX: String.raw`^v[23]\.\d+$` },
    { KEY: "wet", NOEXIST: null },
  ];
  const cwd = folderWith({
    "kiln.json": JSON.stringify({ id: "dev/1", markers }),
    "made/match/big.json": `{"pad":"${"x".repeat(200_000)}","kiln":1,"cone":6,"log":{"firmware":"v2.1"}}`,
  });
  const run = (line) => cli("json2pronom", line.split(" "), { cwd });
  run("samples kiln.json -o made");
  run("kiln.json -o kiln.xml");
  const { files } = JSON.parse(
    run("test kiln.json --match made/match --reject made/reject --json").stdout,
  );
  const paths = files.map(({ file }) => join(cwd, file));
  const answers = runDroid(join(cwd, "kiln.xml"), paths);
  expect(paths.map((path) => answers.get(path).includes("dev/1"))).toEqual(
    files.map(({ signature }) => signature.matches),
  );
  // The large file is missed, and NOEXIST is not in the signature.
  expect(files.filter(({ passed }) => !passed)).toHaveLength(2);
});

test("DROID says of every registry entry's samples what the judge says", () => {
  const entries = builtinRegistry.entries.filter(
    (each) => !isCoreId(each.id) && hasByteSignature(each),
  );
  const folder = folderWith();
  const cases = entries.flatMap((entry, index) => {
    const judge = createJudge(entry);
    const { match, reject } = generateSamples(entry);
    return [...match, ...reject].map((sample) => {
      const path = join(folder, `${index}-${sample.name}`);
      writeFileSync(path, sample.bytes);
      const { matches } = judge(sample.bytes).signature;
      return { id: entry.id, path, matches, shouldMatch: match.includes(sample) };
    });
  });
  // Without priorities DROID reports every format that matches.
  const { file } = compile({ entries, priorities: new Map() });
  const formats = file.formats.map((format) => ({ ...format, priorityOver: [] }));
  const xml = join(folder, "signatures.xml");
  writeFileSync(xml, writeSignatureXml({ ...file, formats }));
  const answers = runDroid(
    xml,
    cases.map(({ path }) => path),
  );
  expect(
    cases.filter(({ id, path, matches }) => answers.get(path).includes(id) !== matches),
  ).toEqual([]);
  expect(cases.filter(({ shouldMatch, matches }) => shouldMatch && !matches)).toEqual([]);
  expect(cases.filter(({ matches }) => !matches).length).toBeGreaterThan(entries.length);
});
