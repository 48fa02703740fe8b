import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { encode } from "iconv-lite";
import { describe, expect, test } from "vitest";
import { changed, linesOf, POINT, recordsOf, STAMP, THREE } from "../runtime/archive/listing.ts";
import {
  crcOf,
  join,
  little,
  response,
  tarEntry,
  tarOf,
  warcRecord,
  zipOf,
} from "../runtime/archive/make.ts";
import { cli, folderWith } from "../support/cli.ts";

test("-z lists the members of a ZIP, a tar and a WARC, and nothing else does", () => {
  const member = [["maps/site.json", POINT]];
  const cwd = folderWith({
    "a.zip": zipOf(member),
    "b.tar.gz": gzipSync(tarOf(member)),
    "c.warc": warcRecord("<http://example.org/site.json?a.b>", response(POINT)),
  });
  const paths = ["a.zip", "b.tar.gz", "c.warc"];
  const rowsOf = (args, input?) =>
    cli("jsonid", ["--format", "json", "--hash", "md5", ...args], { cwd, input })
      .stdout.trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  const rows = rowsOf(["-z", ...paths, "-"], zipOf(member));
  expect(rows.map(({ path, archive, parent }) => [path, archive ?? parent])).toEqual([
    ["a.zip", "zip"],
    ["a.zip#maps/site.json", "a.zip"],
    ["b.tar.gz", "tar"],
    ["b.tar.gz#maps/site.json", "b.tar.gz"],
    ["c.warc", "warc"],
    [`c.warc#${STAMP}/http://example.org/site.json?a.b`, "c.warc"],
    ["-", "zip"],
    ["-#maps/site.json", "-"],
  ]);
  for (const row of rows.filter(({ parent }) => parent)) {
    const hash = createHash("md5").update(POINT).digest("hex");
    expect(row).toMatchObject({ size: POINT.length, hash, matches: [{ id: "jrid:1001" }] });
    expect(row.modified).toMatch(/^2020-01-0[12]T/);
    expect(row.warning ?? undefined).toBeUndefined();
  }
  expect(rowsOf(paths).map(({ path }) => path)).toEqual(paths);
});

describe("ZIP", () => {
  const all = ["x#a | P", "x#b | P", "x#c | P"];

  test.each([{}, { stored: true }, { zip64: true }, { streamed: true }])("%j", (how) => {
    const zip = zipOf([["folder/", ""], ...THREE], how);
    expect(linesOf(zip)).toEqual(["x", ...all]);
    const withoutDirectory = zip.subarray(0, zip.indexOf("PK\x01\x02") + 9);
    expect(linesOf(withoutDirectory)).toEqual([expect.stringContaining("directory"), ...all]);
  });

  test.each([
    ["the member is encrypted", { flags: 1 }],
    ["the member is compressed with PPMd, which jsonid does not read", { method: 98 }],
  ])("%s", (warning, how) => {
    const zip = zipOf([THREE[0], [...THREE[1], how], THREE[2]]);
    expect(linesOf(zip)).toEqual(["x", all[0], `x#b | ${warning}`, all[2]]);
  });

  test("a member with a wrong checksum gets no name", () => {
    const lines = linesOf(changed(zipOf(THREE, { stored: true }), "bb"));
    expect(lines).toEqual([
      "x",
      all[0],
      "x#b | the member is damaged: its checksum is wrong",
      all[2],
    ]);
  });

  test("a cut member gets what its start earns, and no hash", () => {
    const zip = zipOf(THREE, { stored: true });
    const last = recordsOf(zip.subarray(0, zip.indexOf("cc")), { hash: "md5" }).at(-1);
    expect(last).toMatchObject({ path: "x#c", wellFormed: false, hash: undefined });
    expect(last.warnings).toContain("the member is cut short");
  });

  test("the directory of a stored ZIP is not taken for that of the cut one round it", () => {
    const zip = zipOf([["in", zipOf([THREE[0]])], THREE[1]], { stored: true });
    expect(linesOf(zip.subarray(0, -22)).slice(1)).toEqual(["x#in", "x#in#a | P", all[1]]);
  });
});

describe("names", () => {
  test.each([
    ["cp437", "Müller/Größe.json"],
    ["cp437", "été.json"],
    ["cp850", "São João.json"],
    ["windows-1252", "café.json"],
    ["cp866", "Отчёты/данные.json"],
    ["windows-1251", "Отчёты/данные.json"],
    ["shift_jis", "テスト.json"],
    ["shift_jis", "日本語の表.json"],
    ["gbk", "中文数据.json"],
    ["euc-kr", "한국어 자료.json"],
    ["cp852", "Příloha/žádost.json"],
    ["cp852", "Příloha/řízení.json"],
    ["cp852", "Załącznik/sprawozdań.json"],
    ["big5", "測試資料.json"],
  ])("in %s: %s", (charset, name) => {
    for (const make of [zipOf, tarOf]) {
      const [, member] = recordsOf(make([[encode(name, charset), POINT]]));
      if (make === tarOf && charset === "cp850") continue;
      expect(member.path).toBe(`x#${name}`);
      expect(member.warnings.join()).toContain("only a guess");
    }
  });

  test("that the user or the archive states are no guess", () => {
    const name = encode("αβγ", "cp737");
    expect(linesOf(zipOf([[name, POINT]]), { nameCharset: "cp737" })[1]).toBe("x#αβγ | P");
    const extra = join(little(2, 0x7075, 11), "\x01", crcOf(name), "αβγ");
    expect(linesOf(zipOf([[name, POINT, { extra }]]))[1]).toBe("x#αβγ | P");
  });

  test("send no control characters to the terminal", () => {
    const cwd = folderWith({
      x: zipOf([
        ["a\x1b[2J\nb", POINT],
        ["\x1b", POINT, { flags: 1 }],
      ]),
    });
    const { stdout, stderr } = cli("jsonid", ["-z", "x"], { cwd });
    expect(stdout + stderr).not.toContain("\x1b");
    expect(stdout.trim().split("\n")).toHaveLength(1);
  });
});

describe("tar", () => {
  test("has long names, and members that are no files", () => {
    const long = "long/".repeat(30);
    const tar = tarOf([
      ["././@LongLink", `${long}a\0`, "L"],
      ["short", POINT],
      ["header", `162 path=${long}ü\n`, "x"],
      ["short", POINT],
      ["folder/", "", "5"],
      ["link", "", "2"],
      ["plain", POINT],
    ]);
    expect(linesOf(tar)).toEqual(["x", `x#${long}a | P`, `x#${long}ü | P`, "x#plain | P"]);
  });

  test("goes on after a damaged header", () => {
    const lines = linesOf(changed(tarOf(THREE), 1030));
    expect(lines).toEqual(["x", "x#a | P", "x# | the header at byte 1024 is damaged", "x#c | P"]);
  });

  test("says so when it is cut between members", () => {
    expect(linesOf(tarEntry("a", POINT))).toEqual([
      "x",
      "x#a | P",
      "x# | the archive is cut short",
    ]);
  });

  test("keeps the members that come before damage to its gzip", () => {
    const start = deflateRawSync(tarOf(THREE).subarray(0, 2048), { finishFlush: 2 });
    const sound = Buffer.from([0, 0, 0, 0xff, 0xff, 0, 0, 0, 0xff, 0xff]);
    const lines = linesOf(join(gzipSync("").subarray(0, 10), start, sound, "\x07\0\0"));
    expect(lines.slice(1)).toEqual(["x#a | P", "x#b | P", expect.stringMatching(/x# .*damaged/)]);
  });

  test("gives a member that is too large to hold, and a ZIP in it, their answers", () => {
    const large = `${POINT.slice(0, -1)}, // late\n"pad": [${'"abcdefghijklmn",'.repeat(550_000)}0]}`;
    const inner = zipOf([["large", large], THREE[0]], { stored: true });
    const tar = gzipSync(tarOf([["in", inner], THREE[1]]), { level: 1 });
    const records = recordsOf(tar, { hash: "md5" });
    expect(records.map(({ path, matches }) => [path, matches.length])).toEqual([
      ["x", 0],
      ["x#in", 0],
      ["x#in#large", 1],
      ["x#in#a", 1],
      ["x#b", 1],
    ]);
    expect(records[2].hash).toBe(createHash("md5").update(large).digest("hex"));
  });
});

describe("WARC", () => {
  const chunked = (body) => {
    const bytes = join(body);
    const rest = bytes.subarray(5);
    return join(
      "5;x=y\r\n",
      bytes.subarray(0, 5),
      `\r\n${rest.length.toString(16)}\r\n`,
      rest,
      "\r\n0\r\n\r\n",
    );
  };
  const CHUNKED = "Transfer-Encoding: chunked";

  test.each([
    ["chunked", chunked(POINT), [CHUNKED]],
    ["gzip in chunks", chunked(gzipSync(POINT)), [CHUNKED, "content-encoding: GZIP"]],
    ["deflate", deflateSync(POINT), ["Content-Encoding: deflate"]],
    ["bare deflate", deflateRawSync(POINT), ["Content-Encoding: deflate"]],
    ["Brotli", brotliCompressSync(POINT), ["Content-Encoding: br"]],
    ["already decoded from gzip", POINT, [CHUNKED, "Content-Encoding: gzip"]],
    ["already decoded from Brotli", POINT, ["Content-Encoding: br"]],
  ])("decodes a body: %s", (_, body, headers) => {
    const [, member] = recordsOf(warcRecord("a", response(body, ...headers)));
    const plain = { size: POINT.length, mime: "application/json", warnings: [] };
    expect(member).toMatchObject({ ...plain, matches: [{ name: "P" }] });
  });

  test("lists responses and resources alone", () => {
    const typed = (type) => warcRecord(type, POINT, { "WARC-Type": type });
    const warc = join(...["warcinfo", "request", "resource", "revisit", "metadata"].map(typed));
    expect(linesOf(warc)).toEqual(["x", "x#resource | P"]);
  });

  const records = THREE.map(([name, text]) => warcRecord(name, response(text)));

  test("goes on after a damaged record", () => {
    const lines = linesOf(join(records[0], changed(records[1], "Length"), records[2]));
    expect(lines).toEqual(["x", "x#a | P", expect.stringMatching(/x# .*damaged/), "x#c | P"]);
  });

  test("gives up on a file that is all damage", () => {
    const lines = linesOf(join(records[0], "WARC/1.0\n\n".repeat(5000)));
    expect(lines).toHaveLength(1003);
    expect(lines.at(-1)).toBe("x# | it is too damaged to read further");
  });

  test("loses only the record whose gzip is damaged, wherever that is", () => {
    const [a, b, c] = records.map((record) => gzipSync(record));
    for (let at = 10; at < b.length; at += 5) {
      const lines = linesOf(join(a, changed(b, at), c));
      expect(lines.filter((line) => line.endsWith("| P"))).toEqual(["x#a | P", "x#c | P"]);
      expect(lines.join()).toMatch(/damaged|cut short/);
    }
  });
});

test("memory does not grow with the number of deflate streams", () => {
  const cwd = folderWith({ x: Buffer.concat(Array(50_000).fill(gzipSync(`${POINT}\n`))) });
  const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=48" };
  expect(cli("jsonid", ["x"], { cwd, env }).stdout).toContain("application/jsonl+gzip");
});

describe("limits", () => {
  test("on nesting leave the other members their answers", () => {
    const zip = zipOf([["2", tarOf([["3", zipOf(THREE)]])], THREE[0]]);
    expect(linesOf(zip, { limits: { maxNesting: 2 } })).toEqual([
      "x",
      "x#2",
      "x#2#3 | archives are nested more than 2 levels deep, past the limit --max-nesting",
      "x#a | P",
    ]);
  });

  test("on members count those of inner archives", () => {
    const options = { limits: { maxMembers: 2 } };
    const refusal = "it has over 2 members, past the limit --max-members";
    expect(linesOf(zipOf(THREE), options)).toEqual([`x | ${refusal}`]);
    const lines = linesOf(tarOf([["in", tarOf(THREE)], THREE[0]]), options);
    expect(lines).toEqual(["x", "x#in", "x#in#a | P", `x#in# | ${refusal}`]);
  });

  test("on the ratio refuse a ZIP by its directory, and a member that belies it", () => {
    const stating = (size) => {
      const zip = zipOf(THREE);
      zip.writeUInt32LE(size, zip.indexOf("PK\x01\x02") + 24);
      return linesOf(zip);
    };
    expect(stating(2 ** 31)).toEqual([expect.stringContaining("--max-ratio")]);
    expect(stating(5)[1]).toBe("x#a | the member is longer than its stated size");
  });

  test("on the ratio add up the layers", () => {
    const inner = zipOf([["zeros", Buffer.alloc(24e6)]]);
    const lines = linesOf(zipOf(Array.from({ length: 9 }, (_, at) => [`${at}`, inner])));
    expect(lines.at(-1)).toContain("--max-ratio");
    expect(lines.filter((line) => line.includes("zeros"))).toHaveLength(3);
  });
});

test.each(["MZ\x90\0", "#!/bin/sh\nexit\n", "Cr24\x03\0\0\0"])(
  "a ZIP file is opened after %j",
  (stub) => {
    for (const options of [{}, { zip64: true }]) {
      expect(linesOf(join(stub, zipOf(THREE, options)))).toEqual([
        "x",
        "x#a | P",
        "x#b | P",
        "x#c | P",
      ]);
    }
    expect(recordsOf(join(stub, "PK\x05\x06", Buffer.alloc(30)))[0].archive).toBeUndefined();
  },
);

test("--obfuscate gives away no name from an archive, on either stream", () => {
  const link = tarEntry("secret/link", "", "1");
  const cwd = folderWith({
    "secret.tar": join(tarEntry("secret/a", POINT), link, Buffer.alloc(1024)),
  });
  const args = ["-z", "--obfuscate", "--debug", "--format", "json", "."];
  const { stdout, stderr } = cli("jsonid", args, { cwd });
  expect(stdout.trim().split("\n")).toHaveLength(3);
  expect(stderr).toContain("a part of an archive is not read");
  expect(stdout + stderr).not.toMatch(/secret|link/);
});

test("a container format has DROID's method, and its extension is checked", () => {
  const entry = { id: "local/k", name: "K", extensions: ["kz"], container: { member: "k.json" } };
  const rules = JSON.stringify({ ...entry, markers: [{ KEY: "type", IS: "Point" }] });
  const zip = zipOf([["k.json", POINT]]);
  const cwd = folderWith({ "r.json": rules, "a.kz": zip, "a.zip": zip, "a.pdf": zip });
  const args = ["--registry", "r.json", "--format", "droid", "a.kz", "a.zip", "a.pdf"];
  const rows = cli("jsonid", args, { cwd }).stdout.trim().split("\n").slice(1);
  const cells = rows.map((row) => row.split('","')).map((row) => `${row[5]} ${row[11]}`);
  expect(cells).toEqual(["Container false", "Container false", "Container true"]);
});

test("--report does not call a member damaged for a name in a code page", () => {
  const cwd = folderWith({ "a.zip": zipOf([[encode("Müller.txt", "cp437"), "Hello."]]) });
  const { stderr } = cli("jsonid", ["-z", "--report", "r.html", "a.zip"], { cwd });
  expect(stderr).toContain("cp437 is only a guess");
  expect(readFileSync(`${cwd}/r.html`, "utf8")).not.toContain("Other damage");
});
