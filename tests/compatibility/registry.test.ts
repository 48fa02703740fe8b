import { describe, expect, test } from "vitest";
import { folderWith } from "../support/cli.ts";
import { FILES } from "./files.ts";
import { jsonLines, library, RELEASES, released, run } from "./installation.ts";
import { documentsOf, identifierOf, meaningsOf } from "./meaning.ts";

const folderOf = (sources) =>
  folderWith(Object.fromEntries(sources.map(({ file, text }) => [file, text])));

const today = {};

describe.each(RELEASES)("after %s,", (release) => {
  const ENTRIES = released("registry.jsonl", [release]);
  const SOURCES = ENTRIES.map(({ source }) => source);
  const NAMES = Object.fromEntries(ENTRIES.map(({ meaning: { id, name } }) => [id, name]));
  // The examples of a ZIP format are those of its member.
  const EXAMPLES = SOURCES.map(documentsOf)
    .filter(({ container }) => !container)
    .flatMap(({ id, examples }) =>
      examples.map((text, at) => ({ id, text, file: `${id.slice(5)}-${at + 1}` })),
    );

  describe("the released entries, as a local registry,", () => {
    test("load and mean the same", () => {
      expect(meaningsOf(SOURCES, folderOf(SOURCES))).toEqual(ENTRIES.map(({ meaning }) => meaning));
    });

    test("compile to signatures that find their JSON examples", () => {
      const options = { patterns: SOURCES, builtin: false, encodings: ["UTF-8"] };
      const scan = library.createScanner(library.compileRegistry(options).text);
      const identify = identifierOf(SOURCES);
      const json = EXAMPLES.filter(({ text }) => identify(Buffer.from(text)).syntax === "json");
      expect(json.length).toBeGreaterThan(200);
      const missed = json.filter(({ id, text }) => !scan(Buffer.from(text)).includes(id));
      expect(missed.map(({ file }) => file)).toEqual([]);
    });
  });

  describe("the built-in registry", () => {
    test("keeps every jrid with its name", () => {
      today.exported ??= JSON.parse(run("jsonid --export").stdout);
      const [, ...records] = today.exported;
      const names = records.map(({ identifier, name }) => [identifier, name[0]["@en"]]);
      const identify = library.createIdentifier();
      const syntaxes = ["kiln.json", "lines.jsonl", "aliases.yaml", "plain.toml"]
        .map((file) => identify(Buffer.from(FILES[file])).formats[0])
        .map(({ id, name }) => [id, name]);
      expect(Object.fromEntries([...names, ...syntaxes])).toMatchObject(NAMES);
    });

    test("gives each released example its jrid, or that of a new entry which outranks it", () => {
      const folder = folderOf(EXAMPLES);
      const answers = (flags) => {
        const rows = jsonLines(run(`jsonid --format json ${flags}`, folder).stdout);
        return new Map(
          rows.map(({ path, matches }) => [path.replace(/^\.\W/, ""), matches.map(({ id }) => id)]),
        );
      };
      const best = answers(".");
      const moved = EXAMPLES.filter(({ id, file }) => best.get(file)[0] !== id);
      const all = moved.length > 0 && answers(`--all ${moved.map(({ file }) => file).join(" ")}`);
      const changed = EXAMPLES.filter(({ id, file }) => {
        const [answer, ...rivals] = best.get(file);
        const isKept = answer === id || (!(answer in NAMES) && all.get(file).includes(id));
        return !isKept || rivals.length > 0;
      });
      expect(changed.map(({ file }) => `${file} is now ${best.get(file)}`)).toEqual([]);
    });
  });
});

// A pattern that two releases recorded alike is tried once.
const PATTERNS = new Map(
  released("patterns.jsonl").map((row) => [JSON.stringify([row.source, row.record]), row]),
);

test.each([...PATTERNS.values()])(
  "$source.file of $release loads and means the same",
  ({ source, record }) => {
    const { stdout } = run("jsonid --no-builtin --registry . --export", folderOf([source]));
    expect(JSON.parse(stdout)).toContainEqual(expect.objectContaining(record));
    expect(library.compilePattern(source).text).toContain(`PUID="${record.identifier}"`);
  },
);
