// Tries the registry on the real files that docs/evidence.tsv lists, and writes the results back.
// The files are other people's, so they are read from FOLDER/OWNER/REPOSITORY/PATH.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parse } from "csv-parse/sync";
import { builtinRegistry } from "../src/builtin-registry.ts";
import { CORE_IDS } from "../src/language/syntaxes.ts";
import { createIdentifier } from "../src/runtime/identifier.ts";
import { makeDroidHome, profileWithDroid } from "../tests/support/engines/droid-app.ts";
import { execute } from "../tests/support/engines/install.ts";

const TABLE = "docs/evidence.tsv";
const COLUMNS = ["label", "sources", "repository", "commit", "path", "parser", "droid"] as const;
type Row = Record<(typeof COLUMNS)[number], string>;

const [folder] = process.argv.slice(2);
if (!folder) throw new Error("usage: npm run evidence -- FOLDER");
const rows = parse<Row>(readFileSync(TABLE), { columns: true, delimiter: "\t", quote: false });
const fileOf = ({ repository, path }: Row) => resolve(folder, repository, path);
const absent = rows.find((row) => !existsSync(fileOf(row)));
if (absent) throw new Error(`${fileOf(absent)} is missing`);

const { identify } = createIdentifier(builtinRegistry);
const byDroid = askDroid(folder);
const results = rows.map((row) => {
  const file = fileOf(row);
  const { matches, syntax, dialect, wellFormed, compression } = identify(readFileSync(file));
  const parser = matches.map(({ entry }) => entry.id).join();
  const droid = byDroid.get(file)?.join() ?? "";
  const owners = rows.filter(({ label }) => label === row.label).map(ownerOf);
  const entry = builtinRegistry.entries.find(({ id }) => id === row.label);
  return {
    row: { ...row, sources: String(new Set(owners).size), parser, droid },
    isJson: syntax?.startsWith("json") && wellFormed !== false && !dialect && !compression,
    isXml: syntax === "xml" && parser !== CORE_IDS.xml,
    isContainer: entry?.container !== undefined,
    agrees: droid === matches.map(({ entry }) => entry.puid ?? entry.id).join(),
  };
});
const lines = [COLUMNS, ...results.map(({ row }) => COLUMNS.map((column) => row[column]))];
writeFileSync(TABLE, lines.map((cells) => `${cells.join("\t")}\n`).join(""));

type Result = (typeof results)[number];
const share = (all: readonly Result[], holds: (each: Result) => boolean) =>
  `${all.filter(holds).length} of ${all.length}`;
const isOtherName = ({ row }: Result) => row.parser !== row.label && /jrid:\d/.test(row.parser);
const [json, containers] = [results.filter((r) => r.isJson), results.filter((r) => r.isContainer)];
console.log(`One right name by parsing: ${share(results, ({ row }) => row.parser === row.label)}`);
console.log(`Another name by parsing: ${share(results, isOtherName)}`);
console.log(`DROID agrees on well-formed JSON: ${share(json, ({ agrees }) => agrees)}`);
const xml = results.filter(({ isXml }) => isXml);
console.log(`DROID agrees on named XML: ${share(xml, ({ agrees }) => agrees)}`);
console.log(`DROID agrees on containers: ${share(containers, ({ agrees }) => agrees)}`);

function ownerOf({ repository }: Row): string | undefined {
  return repository.split("/")[0];
}

/** The PUIDs that the DROID application gives each file, with the registry installed. */
function askDroid(files: string): Map<string, string[]> {
  const home = makeDroidHome(mkdtempSync(join(tmpdir(), "evidence-")));
  try {
    execute(process.execPath, ["dist/json2pronom.js", "install", "droid", "--home", home]);
    const answers = new Map<string, string[]>();
    for (const { FILE_PATH = "", PUID = "" } of profileWithDroid(home, files)) {
      answers.set(FILE_PATH, [...(answers.get(FILE_PATH) ?? []), PUID].sort());
    }
    return answers;
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}
