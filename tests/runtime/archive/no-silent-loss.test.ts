// The one rule: every member is listed, or a warning says that some may be missing.
import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { listerFor, THREE } from "./listing.ts";
import { ARC_START, arcRecord, join, response, tarOf, warcRecord, zipOf } from "./make.ts";
import { written } from "./written.ts";

const RUNS = Number(process.env.DAMAGE_RUNS ?? 100);

const warcRecords = THREE.map(([name, text]) => {
  const block = response(text);
  const digest = `sha1:${createHash("sha1").update(block).digest("hex")}`;
  return warcRecord(name, block, { "WARC-Block-Digest": digest });
});
const arcRecords = [ARC_START, ...THREE.map(([name, text]) => arcRecord(`dns:${name}`, text))];
const gzipped = (records) => records.map((record) => gzipSync(record));

/** With what the format's checksums cover. A list is of parts, after any of which a file may end. */
const KINDS = [
  ["zip", "all", zipOf(THREE)],
  ["zip", "all", zipOf(THREE, { stored: true, zip64: true })],
  ["zip", "all", zipOf(THREE, { streamed: true })],
  ["zip", "all", written("ZIP, Deflate64")],
  ["zip", "all", written("ZIP, LZMA")],
  ["7z", "all", written("7z")],
  ["7z", "all", written("7z, LZMA, not solid")],
  ["7z", "all", written("7z, bzip2")],
  ["7z", "all", written("7z, stored, with a plain directory")],
  ["tar", "path", tarOf(THREE)],
  ["tar.gz", "all", gzipSync(tarOf(THREE))],
  ["tar.bz2", "all", written("tar.bz2, a stream for each member")],
  ["tar.xz", "all", written("tar.xz")],
  ["tar.zst", "all", written("tar.zst")],
  ["warc", "hash", warcRecords],
  ["warc.gz", "all", gzipped(warcRecords)],
  [
    "warc.zst",
    "all",
    written("warc.zst")
      .toString("latin1")
      .split(/(?=\(\xb5\/\xfd)/)
      .map((part) => Buffer.from(part, "latin1")),
  ],
  ["arc", "nothing", arcRecords],
  ["arc.gz", "all", gzipped(arcRecords)],
];

const list = listerFor({ hash: "md5" });

test.each(KINDS)("%s, number %#", { timeout: 300_000 + 20 * RUNS }, (extension, covered, parts) => {
  const sound = join(...[parts].flat());
  const ends = [parts].flat().map((_, at, all) => join(...all.slice(0, at + 1)).length);
  const isBetweenRecords = (at) => ends.some((end) => at <= end && at >= end - 4);
  const factsOf = (records) =>
    records.slice(1).map(({ path, hash }) => ({ path, hash, all: path + hash })[covered]);
  const expected = list(sound, `x.${extension}`);
  expect(expected.flatMap(({ warnings }) => warnings)).toEqual([]);
  expect(expected.at(-1).matches).toHaveLength(1);

  // Nothing tells a file that is cut or padded after a record from one that has no more.
  const place = fc.noBias(fc.nat(sound.length - 1)).filter((at) => !isBetweenRecords(at));
  const damaged = fc.oneof(
    fc
      .tuple(place, fc.nat(7))
      .map(([at, bit]) => sound.map((byte, each) => (each === at ? byte ^ (1 << bit) : byte))),
    fc
      .tuple(place, fc.constantFrom(1, 4, 32, 512))
      .map(([at, count]) => Buffer.from(sound).fill(0, at, Math.min(at + count, sound.length))),
    place.map((end) => sound.subarray(0, end)),
  );
  const holds = fc.property(damaged, (bytes) => {
    const records = list(bytes, `x.${extension}`);
    const codes = records.flatMap(({ findings }) => findings.map(({ code }) => code));
    // This is how a fault of our own would show.
    expect(codes).not.toContain("read-error");
    if (codes.length > 0) return;
    expect(records.length).toBeGreaterThanOrEqual(expected.length);
    expect(factsOf(records)).toEqual(expect.arrayContaining(factsOf(expected)));
  });
  fc.assert(holds, { seed: 27, numRuns: RUNS, endOnFailure: true });
});
