import fc from "fast-check";
import { expect, test } from "vitest";
import { builtinRegistry } from "../../../src/builtin-registry.ts";
import { compactFile } from "../../../src/compiler/compact/compact-file.ts";
import { compactForm } from "../../../src/compiler/compact/compact-form.ts";
import { planEntries, planEntry } from "../../../src/compiler/plan-entries.ts";
import { encodeText, UTF_ENCODINGS } from "../../../src/encodings/utf.ts";
import { createScanner } from "../../../src/runtime/scan/scanner.ts";
import { entryOf, KILN } from "../../support/patterns.ts";
import { matchingCase } from "../../support/random-cases.ts";
import { compilePatterns } from "../../support/signatures.ts";

const BYTES = "(?:[0-9A-F]{2}|\\[[0-9A-F]{2}:[0-9A-F]{2}\\])+";
const CORPUS_NOTATION = new RegExp(
  `^(?:[0-9A-F]{2}|\\(${BYTES}(?:\\|${BYTES})+\\)|\\{0-\\d+\\}|\\[..:..\\])+$`,
);

const formOf = (pattern) => compactForm(planEntry(entryOf(pattern)));
const recordOf = (pattern) => JSON.parse(compilePatterns([pattern], { target: "pronom" }).text);
const finds = (form, content) =>
  createScanner(compactFile(form)).scan(Buffer.from(content)).length > 0;

function expectNorms({ signatures }) {
  expect(signatures.length).toBeLessThanOrEqual(9);
  for (const { sequences } of signatures) {
    expect(sequences.filter(({ reference }) => reference === "Variable").length).toBeLessThan(3);
    for (const { notation } of sequences) {
      expect(notation).toMatch(CORPUS_NOTATION);
      expect(notation.length).toBeLessThan(800);
    }
  }
}

test("every built-in entry keeps to PRONOM's norms", () => {
  for (const planned of planEntries(builtinRegistry)) expectNorms(compactForm(planned));
});

test("any rule keeps to the norms, and finds its document as JSON.stringify writes it", () => {
  const property = fc.property(matchingCase, ({ pattern, text }) => {
    const planned = planEntry(entryOf(pattern));
    fc.pre(planned.plan.variants.length <= 9);
    const form = compactForm(planned);
    expectNorms(form);
    for (const indent of [0, 2]) {
      expect(finds(form, JSON.stringify(JSON.parse(text), null, indent))).toBe(true);
    }
  });
  fc.assert(property, { seed: 20, numRuns: 200 });
});

test("a record has explicit offsets, its slack once, and priority over plain JSON", () => {
  const record = recordOf({ name: "Kiln Log", description: "Firings.", markers: KILN });
  const [{ note, byteSequences }] = record.internalSignatures;
  expect(byteSequences.map((each) => Object.values(each))).toEqual([
    ["Absolute from BOF", 0, 0, "7B", null],
    ["Variable", null, null, "226B696C6E22{0-2}3A", null],
    ["Variable", null, null, "22636F6E6522{0-2}3A", null],
    ["Absolute from EOF", 0, 16, "7D", null],
  ]);
  expect(note).toContain('the key "kiln" anywhere; the key "cone" anywhere');
  expect(record).toMatchObject({
    formatName: "Kiln Log",
    formatDescription: "Firings.",
    relationships: [{ relationshipType: "Has priority over", relatedFormatID: 1617 }],
  });
});

test.each([
  ['{"cone":6,"kiln":1}', true],
  ['\ufeff{"kiln":1,"cone":6}\r\n', true],
  ['\n  {"kiln" : 1,"cone":6}', true],
  ['[{"kiln":1,"cone":6}]', false],
  ['{"a":"kiln","cone":6}', false],
  ['<p>Use "kiln": 1 and "cone": 6</p>', false],
])("Kiln's compact form on %j: %s", (text, isFound) => {
  expect(finds(formOf(KILN), text)).toBe(isFound);
});

test("a format that is only JSON Lines needs a second record, of either kind", () => {
  const form = formOf({ syntaxes: ["jsonl"], markers: KILN });
  const record = '{"kiln":1,"cone":6}\n';
  expect([record, `${record}[1]\n`].map((text) => finds(form, text))).toEqual([false, true]);
});

test("a long text is cut to fit, and the loss is named", () => {
  const text = "é/".repeat(90);
  const form = formOf([{ KEY: "kiln", IS: text }]);
  expectNorms(form);
  expect(finds(form, JSON.stringify({ kiln: text }))).toBe(true);
  expect(form.losses.join()).toContain("799 characters");
});

test.each([
  [1e-7, ["1e-07", "1e-7", "0.0000001"]],
  [-2.5e-5, ["-2.5e-05", "-0.000025"]],
  [1.5e300, ["1.5e+300"]],
])("%d in a list is found as %j, and other spellings are named as a loss", (value, spellings) => {
  const form = formOf([{ KEY: "kiln", IS: [1, value, 2] }]);
  for (const text of spellings) expect(finds(form, `{"kiln": [1, ${text}, 2]}`), text).toBe(true);
  expect(form.losses).toEqual([expect.stringContaining("a number in a list")]);
});

test("a rule that needs more than nine signatures is refused", () => {
  const branches = Array.from({ length: 10 }, (_, at) => [
    { KEY: `a${at}`, EXISTS: null },
    { KEY: `b${at}`, EXISTS: null },
  ]);
  expect(() => recordOf([{ ANY: branches }])).toThrow(/needs 10 signatures/);
});

test("hex lists the sequences of the submission", () => {
  const { text } = compilePatterns([KILN], { target: "hex" });
  const rows = text.split("\n").filter((line) => /^(Absolute|Variable)/.test(line));
  expect(rows.map((row) => row.split(/ {2,}/))).toEqual(
    recordOf(KILN)
      .internalSignatures.flatMap(({ byteSequences }) => byteSequences)
      .map((each) =>
        Object.values(each)
          .slice(0, 4)
          .map((cell) => String(cell ?? "-")),
      ),
  );
});

test.each(["UTF-16BE", "UTF-32BE", "UTF-16LE"])(
  "a number that ends a minified file is found in %s",
  (encoding) => {
    const form = formOf([{ KEY: "bits", IS: 8 }]);
    expect(finds(form, encodeText('{"bits":8}', encoding))).toBe(true);
    expect(finds(form, encodeText('{"bits":80}', encoding))).toBe(false);
  },
);

test.each([{ ISTYPE: "integer" }, { ISTYPE: "number" }, { IS: 6 }, { EXISTS: null }])(
  "a value that ends a minified file is found in every encoding: %j",
  (tests) => {
    const form = formOf([{ KEY: "cone", ...tests }]);
    const missed = UTF_ENCODINGS.filter((each) => !finds(form, encodeText('{"cone":6}', each)));
    expect(missed).toEqual([]);
  },
);

test("a record says that it does not allow the comments that its entry does", () => {
  const form = formOf({ markers: KILN, comments: true });
  expect(finds(form, '// fired\n{"kiln":1,"cone":6}')).toBe(false);
  expect(form.losses.join()).toContain("`comments: true` is not applied");
});
