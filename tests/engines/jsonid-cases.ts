// Small files for the comparison with jsonid, for what the shared data does not hold.
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { encodeText } from "../../src/encodings/utf.ts";

const sample = (arbitrary) => fc.sample(arbitrary, { seed: 2054, numRuns: 400 });
const floats = fc
  .double({ noNaN: true, noDefaultInfinity: true })
  .filter((x) => Math.abs(x) > 1e-300);
/** Seven digits and a 5, which the unf must round one way or the other. */
const ties = fc.tuple(fc.integer({ min: 1e6, max: 1e7 - 1 }), fc.integer({ min: -40, max: 40 }));
const powers = Array.from({ length: 600 }, (_, index) => `1e${index - 300}`);

/** Both tools must say the same of each of these. */
export const AGREED = {
  "floats.json": `[${sample(floats).map((float) => float.toExponential())}]`,
  "ties.json": `[${sample(ties).map(([digits, power]) => `${digits}5e${power}`)}]`,
  "powers.json": `[${powers}]`,
  "integers.json": `[${sample(fc.bigInt())}]`,
  "strings.json": JSON.stringify(sample(fc.string({ unit: "binary", maxLength: 70 }))).replaceAll(
    "\x7f",
    "",
  ),
  "keys.json": JSON.stringify(
    Object.fromEntries(sample(fc.tuple(fc.string({ unit: "grapheme" }), fc.nat()))),
  ),
  "repeated-key.json": '{"b": 1, "10": 2, "9": [1, 1.0], "__proto__": 5, "b": null}',
  "overflow.json": "[1e999, -1e999, -0, -0.0]",
  "windows.json": '{\r\n  "jsonrpc": "2.0",\r\n  "id": 1, "result": 1, "error": 2\r\n}\r\n',
  "records.jsonl": '{"version": 2, "width": 80, "height": 24}\n[0.5, "o", "é"]\n',
  "records.jsonl.gz": gzipSync('{"a": 1}\n{"a": 2.0}\n'),
  "types.yaml":
    "---\na: yes\nb: 010\nc: 0x1F\nd: 1_000\ne: 1:30\nf: ~\ng: y\nh: 1e3\ni: 1.5e+3\nj: .inf\n",
  "integer-keys.yaml": "---\n10: a\n9: b\n010: c\n",
  "boolean-keys.yaml": "---\non: a\noff: b\n",
  "aliases.yaml":
    "---\nbase: &base {a: [1, b]}\ncopy:\n  <<: *base\n  c: |\n    two\n    lines\nend: 1\n",
  "tables.toml":
    'z = 1\n2 = 2.0\n1 = 0xff\n[b.c]\nd = [1, "é", inf]\n[[e]]\nf = 9007199254740993\n',
  "deeper/empty": "",
  "deeper/blank.txt": " \n\t\n",
  "deeper/prose.txt": "Fire the kiln slowly.\n",
  "deeper/picture.bin": Buffer.from("89504e470d0a1a0a0001", "hex"),
  "deeper/prose.gz": gzipSync("Fire the kiln slowly.\n"),
};

const TEXT = /^text\/plain/;
const PLAIN_JSON = /^application\/json; charset=UTF-8; .*jrid:JSON$/;

/** The differences that are meant: a file, what jsonid says of it, and what we say. */
export const DIFFERING = [
  ["UTF-8 with a byte order mark", "\ufeff{}", TEXT, PLAIN_JSON],
  [
    "UTF-16 with a byte like a control",
    encodeText('["、"]', "UTF-16LE", true),
    /octet-stream/,
    /UTF-16;/,
  ],
  ["a raw U+007F", '["\x7f"]', /octet-stream/, PLAIN_JSON],
  ["Big5", Buffer.from("5b22a4a4a4e5a672225d", "hex"), /SHIFT-JIS/, /BIG5/],
  ["YAML without ---", "kiln: 1\ncone: 6\n", TEXT, /jrid:YAML/],
  ["several YAML documents", "---\nkiln: 1\n---\ncone: 6\n", TEXT, /jrid:YAML/],
  ["only a comment", "# kiln\n", /jrid:TOML/, TEXT],
  ["a comment", '{"kiln": 1} // hot', TEXT, /^application\/jsonc;/],
  ["NULs", Buffer.from("kiln\0\0\0"), TEXT, /octet-stream/],
  ["JSON Lines with a blank line", "{}\n\n{}\n", TEXT, /jrid:JSONL/],
  ["a string root", '"hello"', /^$/, PLAIN_JSON],
  ["compressed JSON", gzipSync('{\n"kiln": 1}'), /^a;/, /^application\/json\+gzip;/],
  ["a missing GOTO key", '{"title": "a", "track": []}', /jrid:0062/, PLAIN_JSON],
  ["INDEX on a map", '{"op": 1, "path": 1}', /jrid:0019/, PLAIN_JSON],
  ["true as an integer", '{"version": true, "width": 80, "height": 24}', /jrid:0079/, PLAIN_JSON],
];
