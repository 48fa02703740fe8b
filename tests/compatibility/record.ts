// Writes released/ from a built checkout of a release. Never run it to make a failing test pass.
//   PACKAGE_UNDER_TEST=CHECKOUT npx tsx tests/compatibility/record.ts
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FILES } from "./files.ts";
import { flagsOf, library, manifest, PACKAGE, run } from "./installation.ts";
import { meaningsOf } from "./meaning.ts";
import { OUTPUTS } from "./shapes.ts";

if (!process.env.PACKAGE_UNDER_TEST) throw new Error("set PACKAGE_UNDER_TEST to a built release");

function write(name, rows) {
  const text = rows.map((row) => `${JSON.stringify(row)}\n`).join("");
  writeFileSync(join(import.meta.dirname, "released", name), text);
}

function sourcesIn(folder) {
  return readdirSync(join(PACKAGE, folder)).map((file) => ({
    file,
    text: readFileSync(join(PACKAGE, folder, file), "utf8"),
  }));
}

function withSubcommands(command) {
  const listed = run(`${command} --help`).stdout.split("\nCommands:\n")[1]?.split("\n\n")[0] ?? "";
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
for (const [name, content] of Object.entries(FILES)) writeFileSync(join(folder, name), content);
write(
  "outputs.jsonl",
  Object.entries(OUTPUTS).map(([output, shapeIn]) => ({ output, shape: shapeIn(folder) })),
);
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
