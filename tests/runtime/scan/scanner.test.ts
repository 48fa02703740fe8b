import fc from "fast-check";
import { expect, test } from "vitest";
import { ByteReader } from "../../../src/runtime/scan/byte-reader.ts";
import { createScanner } from "../../../src/runtime/scan/scanner.ts";
import { compileSequence } from "../../../src/runtime/scan/sequence.ts";
import { readSignatureXml } from "../../../src/signature/read-xml.ts";
import { DEPARTURES, SCAN_CASES } from "../../support/scan-cases.ts";
import { hex, sequence, signatureFile, xmlWith } from "../../support/signature-files.ts";

const bytes = (text) => Buffer.from(text, "latin1");
const puids = (hits) => hits.map(({ puid }) => puid);
const matchSequence = (model, file) => compileSequence(model, {})(new ByteReader(file));

test.each(SCAN_CASES)("%s", (_, markup, matches, misses, maxBytes) => {
  const scanner = createScanner(readSignatureXml(xmlWith(markup)), { maxBytes });
  expect([...matches, ...misses].filter((text) => scanner.scan(bytes(text)).length)).toEqual(
    matches,
  );
});

test.each(DEPARTURES)("keeps to the specification where %s", (_, markup, text, isMatch) => {
  const scanner = createScanner(readSignatureXml(xmlWith(markup)));
  expect(scanner.scan(bytes(text)).length > 0).toBe(isMatch);
});

test("a hit has the offsets of each subsequence, in the order of the signature", () => {
  const file = signatureFile({ t: { all: ["'k'{0-2}':'", "EOF '1'*'}'{0-1}", "BOF '{'"] } });
  const spans = [
    [2, 5],
    [5, 6],
    [6, 7],
    [0, 1],
  ].map(([start, end]) => ({ start, end }));
  expect(createScanner(file).scan(bytes('{"k":1}\n'))).toEqual([
    { puid: "t", signatureId: 1, spans },
  ]);
});

test("priorities are not followed from one format to the next, but an outranked hit keeps its own", () => {
  const scanner = createScanner(
    signatureFile({
      c: { all: ["'c'"] },
      b: { all: ["'b'"], over: ["c"] },
      a: { all: ["'a'"], over: ["b"] },
    }),
  );
  expect(puids(scanner.scan(bytes("ac")))).toEqual(["a", "c"]);
  expect(puids(scanner.scan(bytes("abc")))).toEqual(["a"]);
  expect(puids(scanner.scanAll(bytes("abc")))).toEqual(["a", "b", "c"]);
});

test("formats may share a signature, and two signatures of one format give one hit", () => {
  const file = signatureFile({ a: { all: ["'a'"], signatureIds: [1, 2] }, b: { all: ["'b'"] } });
  expect(puids(createScanner(file).scan(bytes("ab")))).toEqual(["a", "b"]);
  expect(puids(createScanner(file).scan(bytes("b")))).toEqual(["a", "b"]);
});

test("among many signatures, each finds its word exactly when the file has it", () => {
  const word = (minLength, maxLength) =>
    fc.string({ unit: fc.constantFrom("a", "\0", "\xff"), minLength, maxLength, size: "max" });
  const words = fc.array(word(3, 6), { minLength: 30, maxLength: 30 });
  const property = fc.property(words, word(0, 300), (all, text) => {
    const formats = all.map((one, index) => {
      const notation = bytes(one).toString("hex");
      return [10 + index, { all: [index % 2 ? notation : `EOF ${notation}{0-999}`] }];
    });
    const hits = createScanner(signatureFile(Object.fromEntries(formats))).scan(bytes(text));
    expect(hits.map(({ puid }) => all[puid - 10])).toEqual(all.filter((one) => text.includes(one)));
  });
  fc.assert(property, { seed: 1 });
});

test("of a huge file only the ends are read", () => {
  const size = 2 ** 40 + 5;
  let total = 0;
  const read = (start, length) => {
    total += length;
    return new Uint8Array(length).map(
      (_, index) => ({ 0: 0x7b, [size - 9]: 0x7d })[start + index] ?? 0,
    );
  };
  const file = signatureFile({ a: { all: ["BOF 7B", "EOF 7D{0-99}"] }, b: { all: ["FF"] } });
  const [hit, ...others] = createScanner(file).scan({ size, read });
  expect([hit.spans[1], others]).toEqual([{ start: size - 9, end: size - 8 }, []]);
  expect(total).toBeLessThan(2 ** 19);
});

// Tried one way after another, none of these would end.
test.each([
  ["wide gaps", `BOF 7B${"{1-900}22".repeat(10)}FF`],
  ["wide gaps after a common anchor", `222222${"{1-9000}22".repeat(10)}FF`],
  ["wide gaps before a common anchor", `FF${"22{1-9000}".repeat(10)}222222`],
  ["wide gaps at EOF", `EOF FF22${"{1-9000}22".repeat(10)}2222{0-65536}`],
  ["alternatives of many lengths", `BOF 7B${"(22|2222|222222)".repeat(200)}FF`],
  ["left alternatives of many lengths", `BOF {0-9999}FF${"(22|2222)".repeat(60)}2222`],
  ["a gap longer than any file", "2222{0-2000000000}FF"],
])("%s take bounded time", (_, text) => {
  expect(matchSequence(sequence(text), bytes(`{${'"'.repeat(20_000)}`))).toBeUndefined();
});

test("fragments match exactly where a regular expression does", () => {
  const word = (minLength, maxLength) =>
    fc.string({ unit: fc.constantFrom("a", "b"), minLength, maxLength });
  const gap = fc.tuple(fc.nat(2), fc.nat(5)).map(([min, more]) => [min, min + more]);
  const side = fc.array(fc.tuple(gap, fc.array(word(1, 3), { minLength: 1, maxLength: 3 })), {
    maxLength: 4,
  });
  const fragments = (links) =>
    links.map(([[minOffset, maxOffset], words]) => ({
      minOffset,
      maxOffset,
      options: words.map(hex),
    }));
  const pieces = (links) =>
    links.flatMap(([range, words]) => [`.{${range}}`, `(${words.join("|")})`]);
  const reference = fc.constantFrom("BOFoffset", "EOFoffset", "Variable");

  const agrees = (reference, [minOffset, maxOffset], left, anchor, right, text) => {
    // Between an anchor and its end of the file, DROID does not try every way.
    const near = { BOFoffset: left, EOFoffset: right, Variable: [] }[reference];
    near.splice(1);
    if (reference === "BOFoffset") fc.pre(near.every(([[min, max]]) => min < max));
    const offsets = reference === "Variable" ? { minOffset: 0 } : { minOffset, maxOffset };
    const part = {
      ...offsets,
      anchor: hex(anchor),
      left: fragments(left),
      right: fragments(right),
    };
    const body = [...pieces(left).reverse(), anchor, ...pieces(right)].join("");
    const slack = `.{${minOffset},${maxOffset}}`;
    const source = { BOFoffset: `^${slack}${body}`, EOFoffset: `${body}${slack}$`, Variable: body };
    const spans = matchSequence({ reference, subSequences: [part] }, bytes(text));
    expect(spans !== undefined).toBe(new RegExp(source[reference]).test(text));
    if (spans) expect(text.slice(spans[0].start, spans[0].end)).toMatch(new RegExp(`^${body}$`));
  };
  const property = fc.property(reference, gap, side, word(1, 3), side, word(25, 50), agrees);
  fc.assert(property, { seed: 1, numRuns: 5000 });
});
