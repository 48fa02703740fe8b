import { expect, test } from "vitest";
import { lint } from "../../src/authoring/lint/lint.ts";
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { writeMarker } from "../../src/language/write-marker.ts";
import { entryOf, KILN } from "../support/patterns.ts";
import { scannerFor } from "../support/signatures.ts";

const notesOn = (pattern) =>
  lint(entryOf(pattern), { ...builtinRegistry, entries: [] })
    .map(({ code }) => code)
    .filter((code) => code.startsWith("names-"));

function ruleOf(id) {
  const { markers, layout } = builtinRegistry.entries.find((entry) => entry.id === id);
  return { layout, markers: markers.map(writeMarker) };
}

const BADGE = { "@context": ["https://a.example/ob/v3p0/"], type: ["OpenBadgeCredential"] };

test.each([
  ["a nested key", [KILN[0]], '{"a":{"kiln":1}}', "names-host"],
  ["a string for a key", [KILN[0]], `{"a":["kiln"\n${" ".repeat(44)}]}`, "names-host"],
  ["a nested type", [{ KEY: "@type", IS: "Kiln" }], '{"a":{"@type":"Kiln"}}', "names-host"],
  [
    "a credential that holds a badge",
    ruleOf("jrid:1544"),
    JSON.stringify({ type: ["VerifiableCredential"], credentialSubject: BADGE }),
    "names-host",
  ],
  [
    "JSON Lines",
    { syntaxes: ["json"], markers: KILN },
    '{"kiln":1,"cone":6}\n{"kiln":2}\n',
    "names-json-lines",
  ],
])("the signature takes %s, and lint says so", (_, pattern, text, code) => {
  expect(scannerFor([pattern])(text)).toHaveLength(1);
  expect(notesOn(pattern)).toEqual([code]);
});

test.each([
  [KILN],
  [[{ KEY: "format", IS: "kiln" }]],
  [{ layout: "strict", markers: [{ KEY: "type", IS: "Kiln" }] }],
  [[{ ROOT: "kiln" }]],
])("an ordinary rule gets no such note: %j", (pattern) => {
  expect(notesOn(pattern)).toEqual([]);
});

test("a record that holds a distribution is not DCAT", () => {
  const scan = scannerFor([ruleOf("jrid:1039")]);
  const components = [{ "@type": ["nrdp:DataFile", "dcat:Distribution"] }];
  expect(scan(JSON.stringify({ "@type": ["nrdp:DataPublication"], components }))).toEqual([]);
  expect(scan(JSON.stringify({ "@type": ["dcat:Dataset"], components }))).toHaveLength(1);
});
