import { expect, test } from "vitest";
import { parseBytes, writeSet } from "../../src/signature/notation.ts";
import { parseShortForm } from "../../src/signature/short-form.ts";

const members = (set) => [...set.keys()].filter((byte) => set[byte]);
const allBut = (...bytes) => [...Array(256).keys()].filter((byte) => !bytes.includes(byte));

test.each([
  ["7b 22", [[0x7b], [0x22]]],
  ["[30:32]41", [[0x30, 0x31, 0x32], [0x41]]],
  ["[32-30]", [[0x30, 0x31, 0x32]]],
  ["[09 20 'a':'b' ']']", [[0x09, 0x20, 0x5d, 0x61, 0x62]]],
  ["[!22]", [allBut(0x22)]],
  ["[!0D0A]", [allBut(0x0a, 0x0d)]],
  ["[0000:0200]", [[0, 1, 2]]],
  ["[&FE]", [[0xfe, 0xff]]],
  ["[!&FE]", [allBut(0xfe, 0xff)]],
  ["'é!'??", [[0xe9], [0x21], allBut()]],
  ["`a1`", [[0x41, 0x61], [0x31]]],
])("reads %s", (notation, sets) => {
  expect(parseBytes(notation).map(members)).toEqual(sets);
});

test.each(["", " ", "7", "7G", "[", "[]", "[!]", "[30:]", "'a", "?", "(41|42)"])(
  "refuses %j as a run of bytes",
  (notation) => expect(() => parseBytes(notation)).toThrow(/empty|not hex notation/),
);

test.each(["[30:39]", "[!00:FF]", "??"])("writes the set %s so that it reads back", (notation) => {
  expect(parseBytes(writeSet(parseBytes(notation)[0]))).toEqual(parseBytes(notation));
});

const gap = (minOffset, maxOffset, ...options) => ({ minOffset, maxOffset, options });

test("the short form takes its longest run as the anchor", () => {
  expect(parseShortForm("{0-4}7B5B??(20|0D0A)'id'22{1-2}3A3B{3-*}7D", "BOFoffset")).toEqual([
    {
      minOffset: 0,
      maxOffset: 4,
      anchor: "'id'22",
      left: [gap(0, 0, "20", "0D0A"), gap(1, 1, "7B5B")],
      right: [gap(1, 2, "3A3B")],
    },
    { minOffset: 3, anchor: "7D", left: [], right: [] },
  ]);
});

test("at EOF the gaps of the short form count from the right", () => {
  expect(parseShortForm("41*{2}42{1-5}", "EOFoffset")).toMatchObject([
    { anchor: "41", minOffset: 2 },
    { anchor: "42", minOffset: 1, maxOffset: 5 },
  ]);
});

test.each(["*41", "41**42", "{4}", "(4142|43)", "41(|42)", "41((42|43)|44)", "41{1,2}42", "41+"])(
  "refuses the short form %s",
  (expression) => {
    const parse = () => parseShortForm(expression, "BOFoffset");
    expect(parse).toThrow(expect.objectContaining({ code: "bad-sequence" }));
  },
);
