// Faults that were reported against other tools, or are of the same kind.
import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { changed, linesOf, POINT, recordsOf, THREE } from "./listing.ts";
import { ARC_START, arcRecord, join, little, response, tarOf, warcRecord, zipOf } from "./make.ts";
import { written } from "./written.ts";

const [A, B, C] = ["x#a | P", "x#b | P", "x#c | P"];
const saying = (text) => expect.stringContaining(text);
const records = THREE.map(([name, text]) => warcRecord(name, response(text)));

describe("members that were lost with no warning", () => {
  test.each([0x40, 0x80])("ZIP: a comment in the directory is %d too long", (bit) => {
    const zip = zipOf(THREE);
    zip[zip.indexOf("PK\x01\x02") + 32] ^= bit;
    expect(linesOf(zip)).toEqual(["x | its directory is damaged", A, B, C]);
  });

  test("ZIP: a comment takes in exactly the next entry", () => {
    const zip = zipOf(THREE);
    zip[zip.indexOf("PK\x01\x02") + 32] = 47;
    expect(linesOf(zip)).toEqual(["x | its directory is damaged", A, B, C]);
  });

  test.each([512, 1024])("tar: %d zeros from the second header on", (count) => {
    const lines = linesOf(tarOf(THREE).fill(0, 1024, 1024 + count));
    expect(lines).toEqual(["x", A, saying("only zeros at byte 1024"), C]);
  });

  test.each([
    ["x", changed(tarOf(THREE), 0)],
    ["x", gzipSync(changed(tarOf(THREE), 150))],
    ["x.tar", tarOf(THREE).fill(1, 0, 512)],
  ])("tar: the first header is damaged (%#)", (name, tar) => {
    expect(linesOf(tar, { name })).toEqual(["x | the header at byte 0 is damaged", B, C]);
  });

  test.each([4, 1])("bzip2: %d zeros between two streams", (count) => {
    const stream = written("Point in bzip2");
    const tar = written("tar.bz2, a stream for each member");
    const second = tar.indexOf("BZh", 1);
    const zeros = Buffer.alloc(count);
    expect(linesOf(join(tar.subarray(0, second), zeros, tar.subarray(second)))).toEqual([
      "x",
      A,
      B,
      C,
    ]);
    expect(linesOf(join(stream, zeros, "junk"))).toEqual([saying("damaged")]);
  });

  test("xz: any byte of the index or the footer is changed", () => {
    const xz = written("Point in xz");
    for (let back = 1; back <= 20; back++) {
      expect(linesOf(changed(xz, xz.length - back))).toEqual([saying("compressed data is")]);
    }
  });

  const digestOf = (algorithm, bytes, base) =>
    `${algorithm}:${createHash(algorithm).update(bytes).digest(base)}`;
  const chunked = `${POINT.length.toString(16)}\r\n${POINT}\r\n0\r\n\r\n`;

  test.each([
    ["WARC-Block-Digest", digestOf("sha256", response(POINT), "hex"), response(POINT)],
    ["WARC-Payload-Digest", digestOf("md5", POINT, "base64"), response(POINT)],
    ["WARC-Payload-Digest", "sha1:T5Y72JUPXAD5QCC4T2JKXUWTGMIBQTZR", response(POINT)],
    [
      "WARC-Payload-Digest",
      digestOf("sha1", POINT, "hex"),
      response(chunked, "Transfer-Encoding: chunked"),
    ],
    [
      "WARC-Payload-Digest",
      digestOf("sha1", chunked, "hex"),
      response(chunked, "Transfer-Encoding: chunked"),
    ],
  ])("WARC: a body that is changed fails %s: %s", (field, digest, block) => {
    const warc = warcRecord("a", block, { [field]: digest });
    expect(linesOf(warc)).toEqual(["x", A]);
    expect(linesOf(changed(warc, "2]"))).toEqual([
      "x",
      `${A} | the record does not match its ${field}`,
    ]);
  });

  test("WARC: a record's type is damaged", () => {
    expect(linesOf(changed(records[0], "response"))).toEqual([
      "x",
      saying(`${A} | the record's type`),
    ]);
  });
});

describe("archives as tools write them", () => {
  test.each([
    "7z",
    "7z, LZMA, not solid",
    "7z, bzip2",
    "7z, stored, with a plain directory",
    "warc.zst",
    "warc.zst, its dictionary compressed",
  ])("%s (droid 147, 219; warcio 118)", (name) => {
    expect(linesOf(written(name))).toEqual(["x", A, B, C]);
  });

  test.each(["", "200 - - 0 x.arc "])("ARC with the further fields %j (droid 62)", (more) => {
    const parts = [
      ARC_START,
      ...["a.json", "b c"].map((name) => arcRecord(`http://h/${name}`, response(POINT), more)),
    ];
    for (const arc of [join(...parts), join(...parts.map((part) => gzipSync(part)))]) {
      expect(linesOf(arc)).toEqual(["x", "x#http://h/a.json | P", "x#http://h/b c | P"]);
    }
  });

  test.each(["ZIP, Deflate64", "ZIP, LZMA"])("%s (DSpace 10646)", (name) => {
    expect(linesOf(written(name))).toEqual(["x", "x#long | P"]);
  });

  test("a ZIP file that starts with PK00, whether its offsets count that or not (infer 52)", () => {
    const zip = join("PK00", zipOf([THREE[0]]));
    expect(linesOf(zip)).toEqual(["x", A]);
    for (const at of [zip.indexOf("PK\x01\x02") + 42, zip.length - 6]) zip[at] += 4;
    expect(linesOf(zip)).toEqual(["x", A]);
  });

  test.each([0x184d2a50, 0x184d2a5d, 0x184d2a5f])("zstd after the skippable frame %d", (mark) => {
    expect(linesOf(join(little(4, mark, 5), "hello", written("Point in zstd")))).toEqual(["x | P"]);
  });

  test.each([7, -7, 300, 9000])("a Content-Length that is off by %d (warcio 121)", (error) => {
    const block = response(POINT);
    const parts = [
      warcRecord("a", block, { "Content-Length": block.length + error }),
      ...records.slice(1),
    ];
    for (const warc of [join(...parts), join(...parts.map((part) => gzipSync(part)))]) {
      const lines = linesOf(warc);
      expect(lines.slice(-2)).toEqual([B, C]);
      expect(lines).toContain("x# | the record does not end where its header says");
    }
  });

  test.each([
    "HTTP/1.1 100 Continue\r\n\r\n",
    "HTTP/1.1 102 Processing\r\n\r\nHTTP/1.1 103 Early Hints\r\nLink: </a>\r\n\r\n",
  ])("a response after %j (httrack 1740)", (interim) => {
    expect(linesOf(warcRecord("a", join(interim, response(POINT))))).toEqual(["x", A]);
  });

  test.each(["2019-12-31T15:00:00.000Z", "1999-06-07T08:09:10.123Z"])(
    "the time of NTFS in a ZIP file: %s (rubyzip 187)",
    (time) => {
      const ticks = BigInt(Date.parse(time) - Date.UTC(1601, 0)) * 10_000n;
      const extra = join(little(2, 0x000a, 32, 0, 0, 1, 24), little(8, ticks, 0, 0));
      const [, { modified }] = recordsOf(zipOf([["a", POINT, { extra }]]));
      expect(new Date(modified)).toEqual(new Date(time));
    },
  );
});

describe("an archive that is not opened says so", () => {
  test.each([
    ["open RAR files", "x", "Rar!\x1a\x07\x01\0"],
    ["open RAR files", "x", gzipSync("Rar!\x1a\x07\0\0")],
    ["open CAB files", "x", "MSCF\0\0\0\0\x01"],
    ["open ISO files", "x", join(Buffer.alloc(32768), "\x01CD001\x01")],
    ["archive is encrypted", "x", written("7z, encrypted")],
    ["cut short or split", "x", written("7z").subarray(0, 100)],
    ["split archive", "x.7z.002", written("7z").subarray(100)],
    ["named as an archive", "x.tar.lz", "LZIP\x01\0"],
  ])("%s (%#)", (warning, name, bytes) => {
    expect(linesOf(bytes, { name })).toEqual([saying(warning)]);
    expect(linesOf(zipOf([[name, bytes]]))).toEqual(["x", saying(warning)]);
    expect(linesOf(bytes, { name, archives: false })).toEqual(["x"]);
  });
});

test("the limits hold for 7z", () => {
  const archive = written("7z");
  expect(linesOf(archive, { limits: { maxMembers: 2 } })).toEqual([saying("--max-members")]);
  const nested = linesOf(zipOf([["in", archive]]), { limits: { maxNesting: 1 } });
  expect(nested).toEqual(["x", saying("--max-nesting")]);
});
