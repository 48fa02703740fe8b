import fc from "fast-check";
import { XMLParser } from "fast-xml-parser";
import { expect, test } from "vitest";
import { KILN } from "../../support/patterns.ts";
import { matchingCase } from "../../support/random-cases.ts";
import { compilePatterns } from "../../support/signatures.ts";

function typesOf(patterns) {
  const isArray = (name) => ["mime-type", "magic", "match"].includes(name);
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "",
    trimValues: false,
    isArray,
  });
  return parser.parse(compilePatterns(patterns, { target: "tika" }).text)["mime-info"]["mime-type"];
}

/** Tika's nested matches, with JavaScript's expressions. tests/engines runs the real Tika. */
function holds({ type, offset, value, match = [] }, text) {
  const decoded = value.replace(/\\(\\|x30)/g, (_, code) => (code === "x30" ? "0" : code));
  const source = decoded
    .replace("(?s)", "")
    .replace(/\\./g, (each) => (each === "\\Z" ? "$" : each));
  const isFound =
    type === "string"
      ? text.includes(decoded)
      : new RegExp(source, offset === "0" ? "sy" : "s").test(text);
  return isFound && (match.length === 0 || match.some((inner) => holds(inner, text)));
}

test("a rule's magic holds for every document that satisfies it", () => {
  const property = fc.property(matchingCase, ({ pattern, bytes }) => {
    const [{ magic }] = typesOf([pattern]);
    expect(magic[0].match.some((match) => holds(match, bytes.toString("latin1")))).toBe(true);
  });
  fc.assert(property, { seed: 61, numRuns: 300 });
});

test.each([
  ["jrid:0019", [], "application/x-jrid-0019+json"],
  ["dev/1", ["application/json"], "application/x-dev-1+json"],
  ["dev-1", [], "application/x-dev_2d1+json"],
  ["dev/1", ["application/json", "application/kiln+json"], "application/kiln+json"],
])("%s with the types %j is the subtype %s", (id, mime, type) => {
  expect(typesOf([{ id, mime, markers: KILN }])).toMatchObject([
    { type, "sub-class-of": { type: "application/json" } },
  ]);
});

test("a narrower rule has the higher priority", () => {
  const [narrow, wide] = typesOf([
    { id: "dev/1", markers: KILN },
    { id: "dev/2", markers: [KILN[0]] },
  ]).map(({ magic }) => Number(magic[0].priority));
  expect(narrow).toBeGreaterThan(wide);
});

test("entries with one media type share its element", () => {
  const mime = ["application/kiln+json"];
  const types = typesOf(KILN.map((marker, at) => ({ id: `dev/${at}`, mime, markers: [marker] })));
  expect(types.map(({ magic }) => magic.length)).toEqual([2]);
});

test("a note names the entries whose NEAR Tika cannot follow", () => {
  const pattern = { id: "dev/1", markers: [{ ...KILN[0], NEAR: "end" }] };
  expect(compilePatterns([pattern], { target: "tika" }).notes.join()).toMatch(/NEAR.*dev\/1/);
});
