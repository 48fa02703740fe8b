import { expect, test } from "vitest";
import { JSON_COMPILER } from "../../src/compiler/syntax/json/json-compiler.ts";
import { compilePattern, createIdentifier, createScanner } from "../../src/index.ts";
import { broaderCandidates } from "../../src/language/broader-candidates.ts";
import { implies } from "../../src/language/implication.ts";
import { parsePattern } from "../../src/language/parse-pattern.ts";
import { positionOf } from "../../src/language/render-diagnostic.ts";

const times = (count, item) => Array.from({ length: count }, (_, at) => item(at));
const member = (at) => ({ KEY: `key${at}`, IS: `value${at}` });
const members = (count) => Object.fromEntries(times(count, (at) => [`key${at}`, `value${at}`]));
const words = (count) => times(count, (at) => `word${at}`);
const regex = (REGEX, kiln) => [[{ KEY: "kiln", REGEX }], { kiln }];
const entriesOf = (pattern) =>
  parsePattern({ file: "a.json", text: JSON.stringify(pattern) }).entries;
const ruleOf = (pattern) => entriesOf(pattern)[0];
const markersOf = (pattern) => ruleOf(pattern).markers;

/** For a size, a pattern and a document that satisfies it. */
const SHAPES = {
  markers: (size) => [times(size, member), members(size)],
  "ANY markers": (size) => [
    times(size, (at) => ({ ANY: [member(at), member(-at - 1)] })),
    members(size),
  ],
  "keys in an ANY": (size) => [[{ ANY: times(size, member) }], members(1)],
  "values in an ANY": (size) => [
    [{ ANY: words(size).map((IS) => ({ KEY: "kiln", IS })) }],
    { kiln: "word7" },
  ],
  "words in a REGEX": (size) => regex(`^${words(size).join("")}$`, words(size).join("")),
  "alternatives in a REGEX": (size) => regex(words(size).join("|"), "word7"),
  "parts in a REGEX": (size) => regex(`^${words(size).join(" +")}`, words(size).join(" ")),
};

test.each(Object.keys(SHAPES))("10,000 %s compile with a warning, and miss nothing", (shape) => {
  const [text, document] = SHAPES[shape](10_000).map((each) => JSON.stringify(each));
  const compiled = compilePattern(text, { encodings: ["UTF-8"] });
  expect(compiled.warnings.some(({ code }) => /^(left-out|approximate)$/.test(code))).toBe(true);
  const scan = createScanner(compiled.text, { maxBytes: -1 });
  expect(scan(Buffer.from(document))).toEqual(["jsonid2pronom/1"]);
});

test.each([
  ["words in a REGEX", 1000, 7],
  ["parts in a REGEX", 1000, 64],
  ["alternatives in a REGEX", 1024, 2],
  ["alternatives in a REGEX", 1025, 1],
])("%s: %i give %i phrases", (shape, size, count) => {
  expect(JSON_COMPILER.lower(ruleOf(SHAPES[shape](size)[0])).variants[0].phrases).toHaveLength(
    count,
  );
});

test("1,000 markers are all in the signature", () => {
  const { variants, approximations } = JSON_COMPILER.lower(ruleOf(times(1000, member)));
  expect([variants[0].phrases.length, approximations]).toEqual([1000, []]);
});

test("a path of 10,000 steps is looked for by its start and its key", () => {
  const { variants } = JSON_COMPILER.lower(ruleOf([{ GOTO: words(10_000), ...member(0) }]));
  expect(variants[0].phrases).toHaveLength(65);
});

test.each(["siegfried", "fido", "tika", "pronom", "hex"])(
  "2,000 markers compile for %s, with one warning where they stop",
  (target) => {
    const pattern = JSON.stringify(times(2000, member));
    const { warnings } = compilePattern(pattern, { target, encodings: ["UTF-8"] });
    const leftOut = warnings.filter(({ code }) => code === "left-out");
    expect(leftOut.map(({ span }) => pattern.slice(span.start, span.end))).toEqual([
      JSON.stringify(member(1024)),
    ]);
  },
);

test("parsing applies the last of 10,000 markers, and it gives priority", () => {
  const entries = [9999, 10_000].map((size) => ({ id: `a/${size}`, markers: times(size, member) }));
  const identify = createIdentifier({ patterns: [JSON.stringify(entries)], builtin: false });
  const idsFor = (size) =>
    identify(Buffer.from(JSON.stringify(members(size)))).formats.map(({ id }) => id);
  expect([9998, 9999, 10_000].map(idsFor)).toEqual([["jrid:JSON"], ["a/9999"], ["a/10000"]]);
});

test("comparing two rules looks at each marker a fixed number of times", () => {
  const looksAt = (size) => {
    let looks = 0;
    const get = (marker, field) => {
      looks++;
      return marker[field];
    };
    const markers = markersOf(times(size, member)).map((marker) => new Proxy(marker, { get }));
    expect(implies(markers, markers.toReversed())).toBe(true);
    return looks;
  };
  expect(looksAt(1000)).toBe(10 * looksAt(100));
});

test("entries that want different values of one key are not compared", () => {
  const entries = entriesOf(words(100).map((id) => ({ id, markers: [{ KEY: "type", IS: id }] })));
  expect(entries.flatMap(broaderCandidates(entries))).toEqual([]);
});

test("positions are right throughout a text, and in the next one", () => {
  const text = "😀a\r\n".repeat(10_000);
  expect(times(10_000, (at) => positionOf(text, 5 * at + 2))).toEqual(
    times(10_000, (at) => ({ line: at + 1, column: 2 })),
  );
  expect(positionOf("abcdefgh", 7)).toEqual({ line: 1, column: 8 });
});

// Sixteen variants, beyond ASCII, strictly laid out, and one of them any list at all.
const WIDEST = {
  layout: "strict",
  markers: [
    { ANY: [...times(15, (at) => member(`é${at}`)), { INDEX: 0, KEY: "kiln", NOEXIST: null }] },
  ],
};

test.each(["droid", "siegfried"] as const)(
  "the widest rule has an id for each signature for %s",
  (target) => {
    const { text } = compilePattern(JSON.stringify(WIDEST), { target });
    const ids = [...text.matchAll(/<InternalSignature ID="(\d+)"/g)].map(([, id]) => Number(id));
    expect(ids.length).toBeGreaterThan(256);
    expect(new Set(ids).size).toBe(ids.length);
    expect(Math.max(...ids)).toBeLessThan(2 ** 31);
  },
);
