import { expect, test } from "vitest";
import { folderWith } from "../support/cli.ts";
import { FILES } from "./files.ts";
import { library, run } from "./installation.ts";

const MARKERS = "markers: [{KEY: kiln, EXISTS: null}]";
const list = (count, item) => `[${Array.from({ length: count }, (_, at) => item(at)).join(", ")}]`;
const eitherKey = (at) => `{ANY: [{KEY: a${at}, IS: a}, {KEY: b${at}, IS: b}]}`;
const TWO = `[{id: a/1, ${MARKERS}}, {id: a/2, ${MARKERS}}]`;

/** For each code, its severity and a pattern that gives it when compiled. */
const COMPILING = [
  ["syntax", "error", '[{"KEY" "a"}]'],
  ["too-deep", "error", "[".repeat(100)],
  ["too-large", "error", " ".repeat(2 ** 22 + 1)],
  ["too-many", "error", list(101, () => "{KEY: a}")],
  ["no-markers", "error", "[]"],
  ["missing-field", "error", "name: Kiln Log"],
  ["missing-key", "error", "- {EXISTS: null}"],
  ["missing-test", "error", "- {KEY: a}"],
  ["unknown-operator", "error", "- {KEY: a, WAS: 1}"],
  ["unknown-field", "error", `{colour: red, ${MARKERS}}`],
  ["invalid-value", "error", "- {KEY: a, ISTYPE: colour}"],
  ["invalid-regex", "error", "- {KEY: a, REGEX: (}"],
  ["operator-beside-any", "error", "- {KEY: a, ANY: [{KEY: a, IS: 1}]}"],
  ["repeated-key", "error", '[{"KEY": "a", "IS": 1, "IS": 2}]'],
  ["repeated-id", "error", TWO.replace("a/2", "a/1")],
  [
    "priority-cycle",
    "error",
    TWO.replace("a/2,", "a/2, supersedes: a/1,").replace("a/1,", "a/1, supersedes: a/2,"),
  ],
  ["mixed-roots", "error", "[{KEY: a, IS: 1}, {INDEX: 0, KEY: a, IS: 1}]"],
  ["not-one-format", "error", TWO, "pronom"],
  ["too-many-variants", "error", list(4, eitherKey), "pronom"],
  ["ignored-operand", "warning", "- {KEY: kiln, EXISTS: false}"],
  ["unknown-superseded", "warning", `{supersedes: a/9, ${MARKERS}}`],
  ["too-generic", "warning", "- {KEY: name, EXISTS: null}"],
  ["left-out", "warning", "[{KEY: kiln, IS: 1}, {KEY: cone, NOEXIST: null}]"],
  ["approximate", "warning", "- {GOTO: kiln, KEY: cone, IS: 1}"],
];

function diagnosticsOf(text, target) {
  try {
    return library.compilePattern(text, { target }).warnings;
  } catch (error) {
    expect(error).toBeInstanceOf(library.PatternError);
    return error.diagnostics;
  }
}

test.each(COMPILING)("compiling gives %s as %s", (code, severity, text, target = undefined) => {
  expect(diagnosticsOf(text, target)).toContainEqual(expect.objectContaining({ code, severity }));
});

const PATTERNS = {
  "contradiction.yaml": "{id: a/1, markers: [{KEY: kiln, IS: 1}, {KEY: kiln, IS: 2}]}",
  "examples.yaml": `{id: a/2, ${MARKERS}, examples: [{a: 1}, "{"], nearMisses: [{kiln: 1}]}`,
  "redundant.yaml": "{id: a/3, markers: [{KEY: kiln, IS: 1}, {KEY: kiln, EXISTS: null}]}",
  "branch.yaml": "{id: a/4, markers: [{ANY: [{KEY: glaze, EXISTS: null}, {KEY: glaze, IS: 1}]}]}",
  "same.yaml": `{id: a/5, syntaxes: [json, yaml], ${MARKERS}}`,
  "overlap.yaml": "{id: a/6, markers: [{KEY: cone, IS: 1}], examples: [{cone: 1, kiln: 1}]}",
  "costly.yaml": `{id: a/7, markers: ${list(4, eitherKey)}}`,
  "toml.yaml": "{id: a/8, syntaxes: [toml], markers: [{KEY: slip, IS: 1}]}",
  "absent.yaml": "{id: a/9, markers: [{KEY: clay, IS: 1}, {KEY: grog, NOEXIST: null}]}",
};

test.each([
  [
    `json2pronom lint ${Object.keys(PATTERNS).join(" ")}`,
    "error[contradiction] error[example-fails] error[near-miss-matches] warning[redundant-marker] warning[dead-branch] warning[same-rule] warning[overlap] warning[costly-signature] warning[left-out] note[narrower-rule] note[no-signature]",
  ],
  ["json2pronom latin1.yaml", "error[encoding]"],
  ["json2pronom samples contradiction.yaml -o out", "error[no-sample]"],
  ["json2pronom samples redundant.yaml -o out", "warning[no-near-miss]"],
  ["json2pronom samples absent.yaml -o out", "warning[signature-accepts]"],
  ["json2pronom infer kiln.json binary.bin", "warning[misfit] warning[one-sample]"],
  ["json2pronom infer kiln.json plain.toml", "error[nothing-shared]"],
  ["json2pronom infer kiln.json --not kiln.json.gz", "warning[not-excluded]"],
  ["json2pronom infer crate.json", "[known-format]"],
  [
    "jsonid --check --no-builtin --registry examples.yaml",
    "error[example-fails] error[near-miss-matches]",
  ],
])("%s gives its codes", (line, codes) => {
  const { stdout, stderr } = run(line, folderWith({ ...FILES, ...PATTERNS }));
  for (const code of codes.split(" ")) expect(stdout + stderr).toContain(code);
});
