import { FILES } from "./files.ts";
import { jsonLines, library, run } from "./installation.ts";

const LOCAL = "jsonid --registry kiln.yaml";
const csv = (line) => (cwd) => ({ columns: run(line, cwd).stdout.split("\n")[0].split(",") });
const rows = (line) => (cwd) => shapeOf(jsonLines(run(line, cwd).stdout));
const json = (line) => (cwd) => shapeOf(JSON.parse(run(line, cwd).stdout));

/** Each output for scripts, and how to find its fields. */
export const OUTPUTS = {
  ...Object.fromEntries(
    [
      [csv, "jsonid --format csv kiln.json"],
      [csv, "jsonid --format csv --summary kiln.json"],
      [csv, "jsonid --format csv --obfuscate kiln.json"],
      [rows, `${LOCAL} --format json kiln.json.gz`],
      [rows, `${LOCAL} --format json --summary kiln.json`],
      [rows, `${LOCAL} --format json --obfuscate kiln.json`],
      [json, "jsonid --agentout kiln.json"],
      [json, `${LOCAL} --no-builtin --export`],
      [json, "jsonida kiln.json"],
      [json, "jsonid --analyse kiln.json.gz"],
      [json, "json2pronom test kiln.yaml --json --match kiln.json --reject gas.json"],
      [json, "json2pronom test kiln.yaml --json --match late.json --against official.xml"],
      [json, "json2pronom explain kiln.yaml --json"],
      [json, "json2pronom explain kiln.yaml kiln.json --json"],
      [json, "json2pronom explain kiln.yaml gas.json --json"],
      [json, "json2pronom lint generic.yaml --json"],
      [csv, "jsonid --format csv --hash md5 -z plain.zip"],
      [csv, "jsonid --format droid kiln.json"],
      [csv, "jsonid --format droid --hash md5 -z plain.zip"],
      [csv, "jsonid --enrich sf.csv"],
      [rows, "jsonid --format json --hash md5 -z plain.zip"],
      [rows, "jsonid --format json commented.json"],
      [rows, "jsonid --registry shelves.yaml --format json shelves.json"],
      [rows, "jsonid --registry zipped.yaml --format json whole.kilnz"],
      [json, "jsonid --format siegfried --hash md5 kiln.json"],
      [json, "jsonid --registry zipped.yaml --no-builtin --export"],
      [json, "json2pronom test zipped.yaml --json --match whole.kilnz --reject partial.kilnz"],
    ].map(([read, line]) => [line, read(line)]),
  ),
  compilePattern: () => shapeOf(library.compilePattern(FILES["generic.yaml"])),
  compileRegistry: () => shapeOf(library.compileRegistry({ builtin: false })),
  createIdentifier: () =>
    shapeOf(
      library.createIdentifier({ patterns: [FILES["kiln.yaml"]] })(Buffer.from(FILES["kiln.json"])),
    ),
};

/** For each place in a value, its fields in order as `name:type`. Null may be of any type. */
function shapeOf(value, place = "$", shape = {}) {
  if (Array.isArray(value)) {
    for (const item of value) shapeOf(item, `${place}[]`, shape);
  } else if (typeof value === "object" && value !== null) {
    const members = Object.entries(value).filter(([, member]) => member !== undefined);
    // A list may hold records of several kinds, which their first fields tell apart.
    shape[`${place}{${members[0]?.[0]}}`] ??= members.map(([key, member]) => key + typeOf(member));
    for (const [key, member] of members) shapeOf(member, `${place}.${key}`, shape);
  }
  return shape;
}

function typeOf(value) {
  return value === null ? "" : `:${Array.isArray(value) ? "list" : typeof value}`;
}
