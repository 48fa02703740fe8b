import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { isImpossible } from "../../src/authoring/lint/contradictions.ts";
import { LINT_CODES } from "../../src/authoring/lint/finding.ts";
import { lint } from "../../src/authoring/lint/lint.ts";
import { tryOnUnrelated } from "../../src/authoring/lint/lint-unrelated.ts";
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { writeMarker } from "../../src/language/write-marker.ts";
import { entryOf, KILN } from "../support/patterns.ts";

const codesOf = (pattern) => lint(entryOf(pattern), builtinRegistry).map(({ code }) => code);
const has = (KEY) => ({ KEY, EXISTS: null });
const twoWays = (key) => ({ ANY: [has(`${key}1`), [has(`${key}2`), has(`${key}3`)]] });
const point = builtinRegistry.entries.find(({ id }) => id === "jrid:1001");
const POINT = point.markers.map(writeMarker);

const CASES = {
  contradiction: [...KILN, { KEY: "kiln", NOEXIST: null }],
  "example-fails": { markers: KILN, examples: [{ kiln: 1 }] },
  "near-miss-matches": { markers: KILN, nearMisses: [{ kiln: 1, cone: 6 }] },
  "redundant-marker": [...KILN, { KEY: "kiln", IS: "gas" }],
  "dead-branch": [{ ANY: [...KILN, { KEY: "kiln", IS: "gas" }] }],
  "too-generic": [has("name")],
  "weak-rule": [has("name"), has("version"), has("description")],
  "fitted-marker": [...KILN, { KEY: "author", IS: "A. Potter" }],
  "exact-version": [...KILN, { KEY: "version", IS: "1.0.4" }],
  "names-host": [has("kiln")],
  "names-json-lines": { markers: KILN, syntaxes: ["json"] },
  "no-root": [{ NAMESPACE: "urn:kiln" }],
  "goto-root": [{ ROOT: "kiln" }, { GOTO: "kiln", ELEMENT: "cone" }],
  "odd-namespace": [{ ROOT: "kiln", NAMESPACE: "k" }],
  "claims-unrelated": KILN,
  "signature-claims-unrelated": KILN,
  "same-rule": POINT,
  overlap: [has("coordinates"), { KEY: "type", REGEX: "^Point$" }],
  indistinct: [...POINT, { KEY: "wet", NOEXIST: null }],
  "costly-signature": ["a", "b", "c", "d"].map(twoWays),
  "slow-signature": [{ KEY: "glaze", CONTAINS: "a" }],
  "left-out": [...KILN, { KEY: "wet", NOEXIST: null }],
  "unknown-superseded": { markers: KILN, supersedes: "local/9" },
  approximate: [{ GOTO: "kiln", ...has("cone") }],
  "narrower-rule": [...POINT, has("kiln")],
  "no-signature": { markers: KILN, syntaxes: ["toml"] },
};

const UNRELATED = ['{"kiln":1,"cone":6}', '{"a":{"kiln":1,"cone":6}}'].map((text) => ({
  name: text,
  bytes: Buffer.from(text),
}));

test.each(Object.keys(LINT_CODES))("%s is reported, and documented", (code) => {
  const entry = entryOf(CASES[code]);
  const findings = [
    ...lint(entry, builtinRegistry),
    ...tryOnUnrelated([entry], UNRELATED).findings,
  ];
  const found = findings.find((each) => each.code === code);
  expect(found?.severity).toBe(LINT_CODES[code]);
  const manual = readFileSync(new URL("../../docs/authoring.md", import.meta.url), "utf8");
  expect(manual).toContain(`| \`${code}\` | ${LINT_CODES[code]} |`);
});

test("a sound rule has no findings", () => {
  expect(codesOf(KILN)).toEqual([]);
  const atEitherEnd = { ANY: [has("saggar"), { ...has("saggar"), NEAR: "end" }] };
  expect(codesOf([has("kiln"), atEitherEnd])).toEqual([]);
});

test("an entry that names a bare syntax has no rule to find fault with", () => {
  expect(codesOf({ id: "jrid:JSON", markers: [] })).toEqual([]);
});

test("of two equal markers one is redundant", () => {
  expect(codesOf([...KILN, has("kiln")])).toEqual(["redundant-marker"]);
});

test("supersedes settles an overlap", () => {
  expect(codesOf({ markers: CASES.overlap, supersedes: "jrid:1001" })).not.toContain("overlap");
});

const a = (tests) => ({ KEY: "a", ...tests });

test.each([
  [true, [a({ IS: 1 }), a({ IS: 2 })]],
  [true, [a({ IS: "x", REGEX: "^y" })]],
  [true, [a({ ISTYPE: "list" }), a({ CONTAINS: "x" })]],
  [true, [a({ STARTSWITH: "ab" }), a({ STARTSWITH: "ac" })]],
  [true, [a({ ISTYPE: "string" }), { GOTO: "a", ...has("b") }]],
  [true, [a({ IS: { b: 1 } }), { GOTO: "a", KEY: "b", IS: 2 }]],
  [true, [has("a"), { INDEX: 0, ...has("b") }]],
  [true, [{ ANY: [a({ IS: 1 }), a({ IS: 2 })] }, a({ IS: 3 })]],
  [false, [a({ IS: 1 }), a({ ISTYPE: "float" })]],
  [false, [a({ ISTYPE: "number" }), a({ ISTYPE: "integer" })]],
  [false, [a({ STARTSWITH: "ab" }), a({ STARTSWITH: "a" })]],
  [false, [a({ HAS: { IS: "x" } }), a({ HAS: { IS: "y" } })]],
  [false, [a({ IS: { b: 1 } }), { GOTO: "a", KEY: "c", NOEXIST: null }]],
  [false, [{ ANY: [a({ IS: 1 }), a({ IS: 2 })] }, a({ IS: 2 })]],
])("impossible is %s for %j", (expected, markers) => {
  expect(isImpossible(entryOf(markers).markers)).toBe(expected);
});
