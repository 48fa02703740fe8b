// Archives that the real tools write, with their usual options, against the files that went in.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { little, response, warcRecord } from "../runtime/archive/make.ts";
import { cli, folderWith } from "../support/cli.ts";
import { pythonPackage } from "../support/python.ts";

const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
const TIME = new Date("2020-01-02T03:04:06Z");
const point = (at) => JSON.stringify({ type: "Point", coordinates: [at, (at * at) % 97] });
const noise = Buffer.concat(
  Array.from({ length: 1500 }, (_, at) => createHash("sha256").update(`${at}`).digest()),
);

const FILES = {
  "in/site.json": point(3),
  "in/empty": "",
  "in/Příloha/žádost.json": point(4),
  [`in/${"long/".repeat(25)}name.json`]: point(5),
  "in/many.jsonl": Array.from({ length: 60_000 }, (_, at) => point(at)).join("\n"),
  // Only Deflate64 reaches back so far, and has such long copies.
  "in/noise": Buffer.concat([noise, noise, Buffer.alloc(70_000)]),
  "in/program": readFileSync(process.execPath).subarray(12e6, 12.4e6),
  "in/opcodes": noise.map((byte) => [0xe8, 0xe9, 0, 0xff, byte][byte % 5]),
};

function folderOfFiles() {
  const cwd = folderWith(FILES);
  for (const name of Object.keys(FILES)) utimesSync(join(cwd, name), TIME, TIME);
  symlinkSync("site.json", join(cwd, "in/link"));
  return cwd;
}

/** In a zone other than UTC, which the time of MS-DOS would show. */
const shell = (command, cwd) =>
  execFileSync("sh", ["-c", command], {
    cwd,
    env: { ...process.env, TZ: "JST-9", LC_ALL: "C.UTF-8" },
    stdio: "pipe",
  });

function recordsOf(archive, cwd) {
  const { stdout } = cli("jsonid", ["-z", "--format", "json", "--hash", "sha256", archive], {
    cwd,
  });
  return stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

const factsOf = (records) =>
  Object.fromEntries(
    records.map(({ path, size, hash }) => [path.replace(/^.*?#/, ""), [size, hash]]),
  );

const expectedOf = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([path, bytes]) => [path, [Buffer.byteLength(bytes), sha256(bytes)]]),
  );

test.each([
  ...[
    "",
    "-ms=off",
    "-ms=3f -mx9",
    "-mhc=off -mx0",
    "-m0=LZMA",
    "-m0=LZMA:lc8:lp2:d64k",
    "-m0=BZip2",
    "-m0=Deflate",
    "-m0=Deflate64",
    "-mf=BCJ",
    "-mf=Delta:4",
  ].map((options) => `7zz a -snl -t7z ${options} x.a in`),
  ...["Deflate", "Deflate64", "BZip2", "LZMA", "xz"].map(
    (method) => `7zz a -snl -tzip -mm=${method} x.a in`,
  ),
  "7zz a -snl -t7z y.a in && printf 'MZ stub' | cat - y.a > x.a",
  "zip -ry x.a in",
  "zip -ry -0 -fz x.a in",
  "rm in/link && zip -r - in | cat > x.a",
  "tar cf x.a in",
  "tar czf x.a --format=pax in",
  "tar cjf x.a --format=ustar in",
  "tar cJf x.a in",
  "tar cf x.a --zstd in",
  "bsdtar czf x.a in",
  "bsdtar cf x.a --format zip in",
  "bsdtar cf x.a --format 7zip in",
])("%s", (command) => {
  const cwd = folderOfFiles();
  shell(command, cwd);
  const [archive, ...members] = recordsOf("x.a", cwd);
  expect(archive.warning ?? undefined).toBeUndefined();
  expect(factsOf(members)).toEqual(expectedOf(FILES));
  expect(members.filter(({ warning }) => warning)).toEqual([]);
  const site = members.find(({ path }) => path.endsWith("site.json"));
  expect(site.matches).toMatchObject([{ id: "jrid:1001" }]);
  expect(new Date(site.modified)).toEqual(TIME);
});

test.each([
  ["7zz a -pa -mhe x.7z in", "x.7z", "the archive is encrypted"],
  ["7zz a -pa x.7z in", "x.7z", "the member is encrypted"],
  ["7zz a -m0=PPMd x.7z in", "x.7z", "compressed with PPMd"],
  ["7zz a -mf=BCJ2 x.7z in", "x.7z", "the filter BCJ2"],
  ["7zz a -v64k x.7z in", "x.7z.001", "cut short or split"],
  ["7zz a -v64k x.7z in", "x.7z.002", "split archive"],
  ["zip -r -s 64k x.zip in", "x.z01", "split archive"],
  ["zip -r -s 64k x.zip in", "x.z02", "split archive"],
  ["zip -r -s 64k x.zip in", "x.zip", "split archive"],
  ["bsdtar cf x --format iso9660 in/site.json", "x", "does not open ISO files"],
  ["bsdtar czf x --format cpio in", "x", "does not open cpio files"],
])("%s says of %s: %s", (command, archive, warning) => {
  const cwd = folderWith(FILES);
  shell(command, cwd);
  expect(JSON.stringify(recordsOf(archive, cwd))).toContain(warning);
});

const WRITE_WARC = `import io, sys
from warcio.statusandheaders import StatusAndHeaders
from warcio.warcwriter import WARCWriter
path, *files = sys.argv[1:]
with open(path, "wb") as out:
    writer = WARCWriter(out, gzip=path.endswith(".gz"))
    writer.write_record(writer.create_warcinfo_record(path, {"software": "warcio"}))
    for file in files:
        address = "https://example.org/" + file
        head = StatusAndHeaders("200 OK", [("Server", "none")], protocol="HTTP/1.1")
        ask = StatusAndHeaders("GET / HTTP/1.1", [], is_http_request=True)
        writer.write_request_response_pair(
            writer.create_warc_record(address, "request", http_headers=ask),
            writer.create_warc_record(address, "response", payload=open(file, "rb"), http_headers=head))`;

const byAddress = (records) =>
  factsOf(
    records.map((record) => ({ ...record, path: record.path.replace(/^.*example.org\//, "") })),
  );

test.each(["x.warc", "x.warc.gz"])("warcio writes %s", { timeout: 120_000 }, (archive) => {
  const cwd = folderWith(FILES);
  const warcio = pythonPackage("warcio", "1.8.2");
  const { status, stderr } = warcio.run(
    "python",
    ["-c", WRITE_WARC, archive, ...Object.keys(FILES)],
    { cwd },
  );
  expect(status, stderr).toBe(0);
  const records = recordsOf(archive, cwd);
  expect(byAddress(records.slice(1))).toEqual(expectedOf(FILES));
  expect(records.filter(({ warning }) => warning)).toEqual([]);
});

test.each(["cat", "zstd -c"])("zstd writes a WARC, with its dictionary through %s", (pack) => {
  const small = Array.from({ length: 300 }, (_, at) => [`${at}.json`, point(at)]);
  const files = { ...FILES, ...Object.fromEntries(small) };
  const cwd = folderWith(
    Object.fromEntries(
      Object.entries(files).map(([name, body], at) => [
        `records/${at}`,
        warcRecord(`https://example.org/${name}`, response(body)),
      ]),
    ),
  );
  const dictionary = shell(`zstd --train --maxdict=4096 -o d records/* && ${pack} d`, cwd);
  const frames = shell("zstd -c -D d records/*", cwd);
  const opening = little(4, 0x184d2a5d, dictionary.length);
  writeFileSync(join(cwd, "x.warc.zst"), Buffer.concat([opening, dictionary, frames]));
  expect(byAddress(recordsOf("x.warc.zst", cwd).slice(1))).toEqual(expectedOf(files));
});
