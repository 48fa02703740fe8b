// Runs the Python jsonid and ours on the same files and the same 85 rules.
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { formatEntry } from "../../src/collection/registry/entry-yaml.ts";
import { isCoreId } from "../../src/language/entry.ts";
import { parsePattern } from "../../src/language/parse-pattern.ts";
import { cli, folderWith } from "../support/cli.ts";
import { pythonPackage } from "../support/python.ts";
import { sharedPath } from "../support/shared-data.ts";
import { AGREED, DIFFERING } from "./jsonid-cases.ts";

const FROZEN = sharedPath("jsonid-registry.json");
const RULES = JSON.parse(readFileSync(FROZEN, "utf8"));

/**
 * `jsonid lookup ID` for each argument, in one Python, with NUL after each. Run it with `-I`, or
 * jsonid imports our folder registry/ as a module.
 */
const LOOK_UP = `
import sys
from jsonid.jsonid import main
for jrid in sys.argv[1:]:
    sys.argv = ["jsonid", "lookup", jrid]
    try:
        main()
    except SystemExit as end:
        assert not end.code
    print(end="\\0")
`;

let python: ReturnType<typeof pythonPackage>;
beforeAll(() => {
  python = pythonPackage("jsonid", "0.12.4");
});

function outputOf({ status, stdout, stderr }) {
  expect(status, stderr).toBe(0);
  return stdout.replaceAll("\r\n", "\n").replace(/("agent": "jsonid\/)[^"]+/g, "$1");
}

const theirs = (args, cwd?) => outputOf(python.run("jsonid", args, { cwd }));
const ours = (args, cwd?) =>
  outputOf(cli("jsonid", ["--no-builtin", "--registry", FROZEN, "--all", ...args], { cwd }));

const sortedLines = (text) => text.split("\n").sort();
/** The indented JSON values of an output that has one after another. */
const valuesIn = (text) => text.split(/(?<=\n)(?=[^\s\]}])/);

/** Results by path, in the order printed. */
function resultsOf(tool, folder, cwd) {
  const records = valuesIn(tool(["--agentout", "--binary", "-p", folder], cwd)).map((text) =>
    JSON.parse(text),
  );
  return new Map(records.map(({ path, results }) => [path, results]));
}

describe("on small files", () => {
  test.each([[[]], [["--binary"]], [["-nj"]], [["-njl"]], [["-ny", "-nt"]]])(
    "identification with %j prints the same lines",
    (flags) => {
      const cwd = folderWith(AGREED);
      const args = [...flags, "-p", "."];
      expect(sortedLines(ours(args, cwd))).toEqual(sortedLines(theirs(args, cwd)));
    },
  );

  test.each([[["--agentout", "--binary", "-p", "."]], [["--analyse", "."]], [["-a", "*.yaml"]]])(
    "%j prints the same objects",
    (args) => {
      const cwd = folderWith(AGREED);
      expect(valuesIn(ours(args, cwd)).sort()).toEqual(valuesIn(theirs(args, cwd)).sort());
    },
  );

  test("json2json prints the same values", () => {
    const cwd = folderWith(AGREED);
    const args = ["--path", "*.json"];
    const expected = valuesIn(outputOf(python.run("json2json", args, { cwd })));
    expect(valuesIn(outputOf(cli("json2json", args, { cwd }))).sort()).toEqual(expected.sort());
  });

  test.each(DIFFERING)("%s differs as it is meant to", (_, content, before, now) => {
    const cwd = folderWith({ file: content });
    const answerOf = (tool) => tool(["--binary", "-p", "file"], cwd).split("\t")[2].trim();
    expect(answerOf(theirs)).toMatch(before);
    expect(answerOf(ours)).toMatch(now);
  });
});

describe("details that differ", () => {
  const cidOf = (tool, content) =>
    JSON.parse(tool(["-a", "."], folderWith({ file: content }))).fingerprint.cid;

  test("jsonid drops the last line break of a block scalar that ends the file", () => {
    const yaml = "---\nkiln: |\n  hot\n";
    expect(cidOf(theirs, yaml)).toBe(cidOf(ours, '{"kiln": "hot"}'));
    expect(cidOf(ours, yaml)).toBe(cidOf(theirs, '{"kiln": "hot\\n"}'));
  });

  test("with --nojsonl, jsonid does not say that a file is compressed", () => {
    const cwd = folderWith({ file: AGREED["records.jsonl.gz"] });
    expect(theirs(["-njl", "--binary", "-p", "."], cwd)).toContain("application/octet-stream");
    expect(ours(["-njl", "--binary", "-p", "."], cwd)).toContain("application/gzip");
  });
});

/** Vendors put different characters in rows C6 to C8 of Big5, and Python's table is not Node's. */
function hasVendorBig5(path, [result]) {
  if (!result.includes("charset=BIG5")) return false;
  const pairs = readFileSync(sharedPath(path), "latin1").match(/[\x81-\xfe]./gs);
  return pairs.some((pair) => pair >= "\xc6\xa1" && pair < "\xc9");
}

/** Whether a result of jsonid's rests on GOTO or INDEX falling back to the root. */
function restsOnFallback(result, root) {
  const { markers } = RULES.find(({ id }) => result.endsWith(`ref=${id}`));
  return markers.some(
    ({ GOTO, INDEX }) =>
      (INDEX !== undefined && !Array.isArray(root)) || (GOTO !== undefined && !(GOTO in root)),
  );
}

/** Whether one of the meant differences accounts for two answers. */
function isMeant(path, before, now) {
  const text = readFileSync(sharedPath(path), "utf8");
  const [was, is] = [before.join(" | "), now.join(" | ")];
  if (was.startsWith("text/plain")) {
    if (/^application\/json[5c];/.test(is)) return true;
    if (is.startsWith("application/jsonl")) return /^#/m.test(text);
    const isWithoutMarker = !text.startsWith("---") || /\n---/.test(text);
    return is.startsWith("application/yaml") ? isWithoutMarker : text.startsWith("\ufeff");
  }
  if (is.startsWith("text/plain")) return was.includes("jrid:TOML") && !/^\s*[^\s#]/m.test(text);
  if (is.includes("BIG5")) return path.includes("BIG5") && was.replace("SHIFT-JIS", "BIG5") === is;
  if (!was.startsWith("application/json;")) return false;
  const kept = before.filter((result) => !restsOnFallback(result, JSON.parse(text)));
  return kept.length > 0 ? kept.join(" | ") === is : is.endsWith("ref=jrid:JSON");
}

describe.each(["jsonid-samples", "encodings", "wild", "schemastore"])("on %s", (folder) => {
  const cwd = sharedPath();
  let answers: { path: string; before: string[]; now: string[] }[];
  beforeAll(() => {
    const now = resultsOf(ours, folder, cwd);
    answers = [...resultsOf(theirs, folder, cwd)].map(([path, before]) => ({
      path,
      before,
      now: now.get(path),
    }));
    expect(now.size).toBe(answers.length);
  });

  test("identification differs only where it is meant to", () => {
    const differing = answers.filter(({ before, now }) => String(before) !== String(now));
    expect(differing.filter(({ path, before, now }) => !isMeant(path, before, now))).toEqual([]);
  });

  /** Neither analysis nor json2json prints a path, so ours is given files in jsonid's order. */
  function expectSameValues(expected, paths, run) {
    expect(expected).toHaveLength(paths.length);
    // In batches, since Windows limits the length of a command.
    for (let start = 0; start < paths.length; start += 200) {
      const batch = paths.slice(start, start + 200);
      const values = valuesIn(outputOf(run(batch.filter(Boolean))));
      for (const [index, path] of batch.entries()) {
        if (path) expect(values.shift(), path).toBe(expected[start + index]);
      }
    }
  }

  test("analysis is the same wherever syntax and charset are", () => {
    const readingOf = ([result]) => result.split("; doctype")[0];
    const paths = answers
      .filter(({ before }) => before[0].includes("ref="))
      .map(
        ({ path, before, now }) =>
          readingOf(before) === readingOf(now) && !hasVendorBig5(path, now) && path,
      );
    const expected = valuesIn(theirs(["-a", folder], cwd));
    expectSameValues(expected, paths, (batch) => cli("jsonida", batch, { cwd }));
  });

  test("json2json is the same for the charsets that both read", () => {
    const isReadByBoth = ({ before }) => /^application\/json; charset=UTF-(8|16);/.test(before[0]);
    const paths = answers.filter(isReadByBoth).map(({ path }) => path);
    const expected = valuesIn(outputOf(python.run("json2json", ["--path", folder], { cwd })));
    expectSameValues(expected, paths, (batch) => cli("json2json", batch, { cwd }));
  });
});

describe("the registry", () => {
  /** The frozen rules, with the descriptions that only jsonid's own export has. */
  function describedRules() {
    const [, ...exported] = JSON.parse(theirs(["--export"]));
    const descriptions = new Map(
      exported.map((entry) => [entry.identifier, entry.description[0]?.["@en"]]),
    );
    const rules = RULES.map((rule) => ({ ...rule, description: descriptions.get(rule.id) }));
    return JSON.stringify(rules);
  }

  test.each(["JSON", "JSONL", "YAML", "TOML"])("core and lookup %s print the same", (name) => {
    expect(ours(["core", name])).toBe(theirs(["core", name]));
    expect(ours(["lookup", name])).toBe(theirs(["lookup", name]));
  });

  test("lookup prints the same for every id, and for an unknown one", () => {
    const { entries } = parsePattern({ file: "rules.json", text: describedRules() });
    const formats = entries.filter(({ id }) => !isCoreId(id));
    expect(formats).toHaveLength(85);
    const printed = outputOf(
      python.run("python", ["-I", "-Xutf8", "-c", LOOK_UP, ...formats.map(({ id }) => id)]),
    );
    expect(formats.map((entry) => formatEntry(entry))).toEqual(printed.split("\0").slice(0, -1));
    for (const id of ["JRID:0019", "jrid:9999"]) {
      expect(ours(["lookup", id]), id).toBe(theirs(["lookup", id]));
    }
  });

  test("--export prints the same, but for the version and the time", () => {
    const timeless = (text) => text.replace(/("jsonid"|"timestamp"): [^,\n]+/g, "$1");
    const args = ["--no-builtin", "--registry", "-", "--export"];
    const exported = outputOf(cli("jsonid", args, { input: describedRules() }));
    expect(timeless(exported)).toBe(timeless(theirs(["--export"])));
  });

  test("--html has the same first table", () => {
    const cellsOf = (page) =>
      [
        ...page.split("</table>")[0].matchAll(/<t[dh]( id="[^"]+")?(?: [^>]*)?>(.*?)<\/t[dh]>/gs),
      ].map(([, anchor, cell]) => [anchor, cell.replace(/<[^>]+>/g, "").replaceAll("&amp;", "&")]);
    const expected = cellsOf(theirs(["--html"]));
    expect(expected).toHaveLength(7 * 86);
    expect(cellsOf(ours(["--html"]))).toEqual(expected);
  });
});
