// Writes released/COMMIT from a built checkout of a release. Never run it to make a failing test pass.
//   PACKAGE_UNDER_TEST=CHECKOUT npx tsx tests/compatibility/record.ts COMMIT
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { installSiegfried } from "../support/engines/siegfried.ts";
import { snapshotOf } from "../support/homes.ts";
import { FILES, HOMES } from "./files.ts";
import { flagsOf, helpOf, library, manifest, PACKAGE, RECORDS, run } from "./installation.ts";
import { meaningsOf } from "./meaning.ts";
import { OUTPUTS } from "./shapes.ts";

if (!process.env.PACKAGE_UNDER_TEST) throw new Error("set PACKAGE_UNDER_TEST to a built release");
const [commit] = process.argv.slice(2);
if (!commit) throw new Error("give the release's short commit id");
mkdirSync(join(RECORDS, commit), { recursive: true });

function write(name, rows) {
  const text = rows.map((row) => `${JSON.stringify(row)}\n`).join("");
  writeFileSync(join(RECORDS, commit, name), text);
}

function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** What an install adds to a home or changes there. Signature files are large, so they are packed. */
function installedIn(tool, cwd, flags) {
  const home = join(cwd, tool);
  writeFiles(home, HOMES[tool]);
  const before = snapshotOf(home);
  const { status, stderr } = run(`json2pronom install ${tool} --home ${tool} ${flags}`, cwd);
  if (status !== 0) throw new Error(stderr);
  const changed = Object.entries(snapshotOf(home)).filter(([name, sum]) => before[name] !== sum);
  const stored = (name) => {
    const bytes = readFileSync(join(home, name));
    return /\.(xml|sig)$/.test(name) ? { gzip: gzipSync(bytes).toString("base64") } : `${bytes}`;
  };
  return { tool, files: Object.fromEntries(changed.map(([name]) => [name, stored(name)])) };
}

function sourcesIn(folder) {
  return readdirSync(join(PACKAGE, folder)).map((file) => ({
    file,
    text: readFileSync(join(PACKAGE, folder, file), "utf8"),
  }));
}

function withSubcommands(command) {
  const listed = helpOf(command).split("\nCommands:\n")[1]?.split("\n\n")[0] ?? "";
  return [command, ...[...listed.matchAll(/^ {2}(\w+)/gm)].map(([, name]) => `${command} ${name}`)];
}

/** The starts of a flag that jsonid takes for it, as its complaint about the flag shows. */
function abbreviationsOf(flag, takesValue) {
  const complaint = (written) => run(`jsonid ${written}${takesValue ? "" : "=1"}`).stderr;
  const wanted = complaint(flag);
  const starts = [...flag].map((_, length) => flag.slice(0, length)).slice(3);
  return starts.slice(starts.findLastIndex((start) => complaint(start) !== wanted) + 1);
}

const commands = Object.keys(manifest.bin).flatMap(withSubcommands);
write(
  "commands.jsonl",
  commands.map((command) => ({ command, flags: flagsOf(command) })),
);

write(
  "abbreviations.jsonl",
  flagsOf("jsonid")
    .filter((flag) => flag.startsWith("--"))
    .map((flag) => flag.split(" "))
    .map(([flag, value]) => ({ flag, starts: abbreviationsOf(flag, value !== undefined) })),
);

const types = readFileSync(join(PACKAGE, manifest.exports["."].types), "utf8");
write("exports.jsonl", [
  {
    paths: Object.keys(manifest.exports),
    values: Object.keys(library),
    types: [...new Set(types.match(/(?<=[{,] (type )?)[A-Z]\w+/g))],
  },
]);

const folder = mkdtempSync(join(tmpdir(), "json2pronom-"));
writeFiles(folder, FILES);
write(
  "outputs.jsonl",
  Object.entries(OUTPUTS).map(([output, shapeIn]) => ({ output, shape: shapeIn(folder) })),
);
write("installs.jsonl", [
  installedIn("droid", folder, "kiln.yaml zipped.yaml"),
  installedIn("siegfried", folder, `kiln.yaml --roy ${installSiegfried().roy}`),
]);
rmSync(folder, { recursive: true });

const entries = sourcesIn("registry");
const meanings = meaningsOf(entries, join(PACKAGE, "registry"));
write(
  "registry.jsonl",
  entries.map((source, at) => ({ meaning: meanings[at], source })),
);

write(
  "patterns.jsonl",
  sourcesIn("patterns").map((source) => {
    const { stdout } = run(
      `jsonid --no-builtin --registry patterns/${source.file} --export`,
      PACKAGE,
    );
    const { identifier, name, mime, markers } = JSON.parse(stdout).find(
      (each) => each.markers?.length,
    );
    return { source, record: { identifier, name, mime, markers } };
  }),
);
