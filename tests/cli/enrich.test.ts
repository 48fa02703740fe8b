import { createHash } from "node:crypto";
import { closeSync, linkSync, openSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { encode } from "iconv-lite";
import { describe, expect, test } from "vitest";
import { cli, folderWith } from "../support/cli.ts";
import { KILN_RULES, POINT, zipOf } from "../support/reports.ts";

const KILN = '{"kiln":"2"}';
const FILES = {
  "c/kiln.json": KILN,
  "c/Müller; a,b.json": KILN,
  "c/both.json": '{"kiln":"2","glaze":1}',
  "c/plain.json": '{"a":1}',
  "c/note.txt": "Hello.",
  "c/a.zip": zipOf({ "in/k#1.json": KILN, "b.zip": zipOf({ "k.json": KILN }) }),
  "c/k.json.gz": gzipSync(KILN),
  "c/packed.json.bz2": Buffer.from(
    "QlpoOTFBWSZTWaovwswAAAUZgBAAEBAALQAKIAAiA09IIMmIsaUFD7PF3JFOFCQqi/CzAA==",
    "base64",
  ),
  "rules.json": KILN_RULES,
};

function enrich(
  report,
  { files = FILES, cwd = folderWith(files), args = [], builtin = false } = {},
) {
  writeFileSync(join(cwd, "report"), report);
  const all = [
    ...(builtin ? [] : ["--no-builtin"]),
    "--registry",
    "rules.json",
    "--enrich",
    "report",
    ...args,
  ];
  const { stdout, stderr, status } = cli("jsonid", all, { cwd, encoding: "buffer" });
  // The digest changes with every new entry.
  const text = stdout
    .toString()
    .replace(/byte match at 0, \d+; parsed by jsonid [^"']*?sha256:\w+/g, "OURS");
  return { bytes: stdout, text, stderr: stderr.toString(), status, cwd };
}

const lines = (...rows) => rows.map((row) => `${row}\n`).join("");

describe("a DROID CSV", () => {
  const HEADER =
    "ID,URI,FILE_PATH,METHOD,SIZE,TYPE,FORMAT_COUNT,PUID,MIME_TYPE,FORMAT_NAME,FORMAT_VERSION";
  const JSON_CELLS = "fmt/817,application/json,JSON Data Interchange Format,";
  const KILN_CELLS = "local/kiln,application/json,Kiln,2";
  const GLAZE_CELLS = "local/glaze,application/json,Glaze,";
  const row = (name, method, count, cells) => `1,,c/${name},${method},,File,${count},${cells}`;
  const unnamed = (name) => row(name, "Extension", 1, JSON_CELLS);
  const named = (name) => row(name, "Signature", 1, KILN_CELLS);

  test("gets our names, and keeps all else, however it is quoted", () => {
    const rest = [
      "9,,c,,,Folder,,,,,",
      '"8","","c/x ""y""\n.pdf",Signature,,File,1,fmt/18,,PDF, 1.4 ',
      "",
    ];
    const { text, stderr } = enrich(
      lines(HEADER, unnamed("kiln.json"), unnamed("plain.json"), ...rest),
    );
    expect(text).toBe(lines(HEADER, named("kiln.json"), unnamed("plain.json"), ...rest));
    expect(stderr).toBe(
      "files: 3 listed, 2 opened, 1 named, 1 of another format; other entries: 1 folder\n",
    );
  });

  test("replaces a guess of our installed signatures, unless the file bears nothing better out", () => {
    const guessed = (name) =>
      row(name, "Extension", 1, "guess:fmt/817,,JSON (guess by extension),");
    const files = { ...FILES, "c/cut.json": '{"a":[1,' };
    const report = lines(HEADER, ...["kiln.json", "plain.json", "cut.json"].map(guessed));
    const [, kiln, plain, cut] = enrich(report, { files }).text.split("\n");
    expect([kiln, cut]).toEqual([named("kiln.json"), guessed("cut.json")]);
    expect(plain).toContain(",Signature,,File,1,fmt/817,");
  });

  test("keeps its layout, even where the first sign of it comes later", () => {
    const wide = (name) => row(name, "Extension", 2, "fmt/1,,A,,fmt/2,,B,");
    expect(enrich(lines(HEADER, unnamed("both.json"), wide("kiln.json"))).text).toBe(
      lines(
        HEADER,
        row("both.json", "Signature", 2, `${GLAZE_CELLS},${KILN_CELLS}`),
        `${named("kiln.json")},,,,`,
      ),
    );
    const tall = (name, method, cells) => cells.map((each) => row(name, method, 2, each));
    const theirs = tall("kiln.json", "Extension", ["fmt/1,,A,", "fmt/2,,B,"]);
    expect(enrich(lines(HEADER, unnamed("both.json"), ...theirs)).text).toBe(
      lines(
        HEADER,
        ...tall("both.json", "Signature", [GLAZE_CELLS, KILN_CELLS]),
        named("kiln.json"),
      ),
    );
    const sorted = lines(HEADER, theirs[0], unnamed("plain.json"), theirs[1]);
    expect(enrich(sorted).text).toBe(sorted);
  });

  test("keeps a column of notes that a second format would run into", () => {
    const rows = [GLAZE_CELLS, KILN_CELLS].map((cells) =>
      row("both.json", "Signature", 2, `${cells},keep`),
    );
    expect(enrich(`${HEADER},Notes\n${unnamed("both.json")},keep`).text).toBe(
      `${HEADER},Notes\n${rows.join("\n")}`,
    );
  });

  test("leads into archives and compressed files by its URIs", () => {
    const cwd = folderWith(FILES);
    const base = pathToFileURL(join(cwd, "c"));
    const uris = [
      `zip:${base}/a.zip!/in/k%231.json`,
      `zip:zip:${base}/a.zip!/b.zip!/k.json`,
      `gz:${base}/k.json.gz!/k.json`,
      `${base}/packed.json`,
    ];
    const report = (cells) => lines(HEADER, ...uris.map((uri) => `1,${uri},,${cells}`));
    expect(enrich(report(`Extension,12,File,1,${JSON_CELLS}`), { cwd }).text).toBe(
      report(`Signature,12,File,1,${KILN_CELLS}`),
    );
  });

  test("never gets a worse answer", () => {
    const files = {
      ...FILES,
      "c/point": POINT,
      "c/yaml": "a:\n  b: 1\n",
      "c/dialect": '// fired\n{"a":1,}',
      "c/crate": '{"@context":"https://w3id.org/ro/crate/1.1/context","@graph":[]}',
    };
    const cases = [
      ["kiln.json", "Signature", "fmt/18", "fmt/18"],
      ["kiln.json", "Signature", "fmt/1314", "local/kiln"],
      ["plain.json", "Signature", "fmt/1314", "fmt/1314"],
      ["kiln.json", "Signature", "fmt/817", "local/kiln"],
      ["kiln.json", "Extension", "fmt/1730", "local/kiln"],
      ["crate", "Signature", "fmt/880", "jrid:0006"],
      ["point", "", "", "fmt/1367"],
      ["plain.json", "Extension", "fmt/880", "fmt/880"],
      ["plain.json", "", "", "fmt/817"],
      ["yaml", "Extension", "x-fmt/224", "x-fmt/224"],
      ["yaml", "Text", "x-fmt/111", "fmt/818"],
      ["dialect", "Text", "x-fmt/111", "x-fmt/111"],
      ["note.txt", "Extension", "fmt/817", "fmt/817"],
      ["k.json.gz", "Extension", "x-fmt/266", "x-fmt/266"],
    ];
    const rows = cases.map(
      ([name, method, puid], id) => `${id},,c/${name},${method},,File,,${puid},,,`,
    );
    const { text } = enrich(lines(HEADER, ...rows), { files, builtin: true });
    const puids = text
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(",")[7]);
    expect(puids).toEqual(cases.map((each) => each[3]));
  });

  test("keeps the row of a file that is gone, or is not the one that was scanned", () => {
    const md5 = (text) => createHash("md5").update(text).digest("hex");
    const report = (last) =>
      lines(
        "FILE_PATH,SIZE,MD5_HASH,PUID",
        "c/gone.json,12,,fmt/817",
        'c/kiln.json,"1,012",,fmt/817',
        `c/kiln.json,12,${md5("other")},fmt/817`,
        `c/kiln.json,12,${md5(KILN)},${last}`,
      );
    const { text, stderr, status } = enrich(report("fmt/817"));
    expect([text, status]).toEqual([report("local/kiln"), 0]);
    expect(stderr).toContain("1 named, 1 not found, 2 changed since the report");
  });
});

describe("sf's reports", () => {
  const HEADER = "filename,filesize,modified,errors,namespace,id,format,version,mime,basis,warning";
  const THEIRS =
    "pronom,fmt/817,JSON,,application/json,extension match json,match on extension only";

  test("a CSV keeps the results of other identifiers", () => {
    const header = `${HEADER},namespace,id,format,mime,basis,warning`;
    const [kiln, both] = ["c/kiln.json,12,,,", "c/both.json,22,,,"];
    const ours = (id, name, version) =>
      `pronom,local/${id},${name},${version},application/json,"OURS",`;
    const report = lines(
      header,
      `${kiln}${THEIRS},tika,a,,,,`,
      `${kiln}pronom,fmt/1,A,,,extension match json,,tika,b,,,,`,
      `${kiln}pronom,fmt/2,B,,,extension match json,,,,,,,`,
      `${both}${THEIRS},tika,a,,,,`,
    );
    expect(enrich(report).text).toBe(
      lines(
        header,
        `${kiln}${ours("kiln", "Kiln", 2)},tika,a,,,,`,
        `${kiln},,,,,,,tika,b,,,,`,
        `${both}${ours("glaze", "Glaze", "")},tika,a,,,,`,
        `${both}${ours("kiln", "Kiln", 2)},,,,,,`,
      ),
    );
  });

  const match = (id, format, version, basis) => ({ ns: "pronom", id, format, version, basis });
  const OTHER = { ns: "tika", id: "text/plain", format: "", basis: "text match ASCII" };
  const UNKNOWN = [match("UNKNOWN", "", "", ""), OTHER];
  const NAMED = [
    match("local/glaze", "Glaze", "", "OURS"),
    match("local/kiln", "Kiln", "2", "OURS"),
    OTHER,
  ];

  test.each([0, 2])("JSON keeps its indent of %d", (indent) => {
    const files = (matches) => [
      { filename: "c/both.json", filesize: 22, errors: '}"{', matches },
      { filename: "c/note.txt", filesize: 6, errors: "", matches: UNKNOWN },
    ];
    const report = (matches) =>
      JSON.stringify(
        { siegfried: "1.11.1", identifiers: [{ name: "pronom" }], files: files(matches) },
        null,
        indent,
      );
    expect(enrich(report(UNKNOWN)).text).toBe(report(NAMED));
  });

  test.each(["\n", "\r\n"])("YAML keeps its lines, ended by %j", (newline) => {
    const item = (each) =>
      Object.entries(each).map(
        ([key, value], at) => `  ${at ? " " : "-"} ${key.padEnd(7)} : ${value && `'${value}'`}`,
      );
    const file = (name, matches) => [
      "---",
      `filename : ${name}`,
      "matches  :",
      ...matches.flatMap(item),
    ];
    const report = (matches) =>
      [
        "---",
        "siegfried   : 1.11.1",
        "identifiers : ",
        ...file("'c/it''s'", matches),
        ...file('"c\\/a\\nb"', matches),
        "",
      ].join(newline);
    const files = { ...FILES, "c/it's": FILES["c/both.json"], "c/a\nb": FILES["c/both.json"] };
    expect(enrich(report(UNKNOWN), { files }).text).toBe(report(NAMED));
  });

  describe("saved again by a spreadsheet", () => {
    const saved = (separator, cells) =>
      [
        `sep=${separator}`,
        "Formats of the pottery",
        HEADER.split(",").slice(0, 8).join(separator),
        cells.join(separator),
        "",
      ].join("\r\n");
    const file = ['"c/Müller; a,b.json"', "12", "3.2.2001 04:05", "", "pronom"];

    test.each([
      [";", "windows-1252", false, "Topferofen"],
      [",", "macintosh", false, "Topferofen"],
      [",", "utf8", true, "Töpferofen"],
      ["\t", "utf16le", true, "Töpferofen"],
      ["|", "utf16be", false, "Töpferofen"],
    ])("with %j in %s", (separator, charset, addBOM, name) => {
      const report = (...cells) =>
        encode(saved(separator, [...file, ...cells]), charset, { addBOM });
      const { bytes } = enrich(report("UNKNOWN", "", ""), { args: ["--language", "de"] });
      expect(bytes).toEqual(report("local/kiln", name, "2"));
    });
  });

  test("a report of many chunks comes out whole, from a file or a pipe", () => {
    const rows = Array.from(
      { length: 12_000 },
      (_, at) => `"${"é😀".repeat(at % 7)}\r\n""${at}",1,,,pronom,fmt/18,PDF,,,byte match,`,
    );
    const report = [HEADER, ...rows, `c/kiln.json,12,,,${THEIRS}`].join("\r\n");
    const { text, bytes, cwd } = enrich(report);
    expect(text).toBe(report.replace(THEIRS, 'pronom,local/kiln,Kiln,2,application/json,"OURS",'));
    const piped = cli("jsonid", ["--no-builtin", "--registry", "rules.json", "--enrich", "-"], {
      cwd,
      input: report,
    });
    expect(piped.stdout).toBe(bytes.toString());
  });
});

describe("with a summary or a page", () => {
  const REPORT = lines(
    "FILE_PATH,METHOD,SIZE,PUID,FORMAT_NAME",
    "c/kiln.json,Extension,12,fmt/817,JSON",
    "c/a.pdf,Signature,100,fmt/18,Portable",
  );

  test("the summary takes the place of the enriched report, unless that has -o", () => {
    const args = ["--summary", "--format", "csv"];
    const summary = lines(
      "files,bytes,id,puid,name,dialect,wellFormed,condition,namedBy",
      "1,100,fmt/18,fmt/18,Portable,,,unchecked,DROID",
      "1,12,local/kiln,,Kiln,,true,sound,jsonid",
    );
    expect(enrich(REPORT, { args }).text).toBe(summary);
    const { text, cwd } = enrich(REPORT, { args: [...args, "-o", "out", "--report", "a.html"] });
    expect(text).toBe(summary);
    expect(readFileSync(join(cwd, "out"), "utf8")).toContain("local/kiln");
    expect(readFileSync(join(cwd, "a.html"), "utf8")).toMatch(/Portable.*Kiln|Kiln.*Portable/s);
  });

  test("the page does not replace the enriched report", () => {
    const { stderr } = enrich(REPORT, { args: ["-o", "a.html", "--report", "a.html"] });
    expect(stderr).toContain("give each a file of its own");
  });
});

describe("--root", () => {
  const report = (puid, ...paths) =>
    lines("FILE_PATH,PUID", ...paths.map((path) => `${path},${puid}`));

  test.each([
    ["D:\\Accessions\\old\\kiln.json", "c"],
    ["/mnt/old/c/kiln.json", "."],
    ["../old/kiln.json", "c"],
    ['"/Volumes/old/Mu\u0308ller; a,b.json"', "c"],
  ])("finds %s under %s", (path, root) => {
    expect(enrich(report("", path), { args: ["--root", root] }).text).toBe(
      report("local/kiln", path),
    );
  });

  test("does not take a missing file for its namesake", () => {
    const { text } = enrich(report("", "/old/kiln.json", "/old/gone/kiln.json"), {
      args: ["--root", "c"],
    });
    expect(text).toBe(lines("FILE_PATH,PUID", "/old/kiln.json,local/kiln", "/old/gone/kiln.json,"));
  });

  test.each(["gone", "c/kiln.json", "c/kiln.json/in"])("must be a folder, unlike %s", (root) => {
    const { stderr } = enrich(report("", "kiln.json"), { args: ["--root", root] });
    expect(stderr).toBe(`error: --root ${root} is not a folder\n`);
  });

  test("is suggested when no file is found", () => {
    const { status, stderr } = enrich(report("", "/old/kiln.json"));
    expect([status, stderr]).toEqual([1, expect.stringContaining("give their folder with --root")]);
  });
});

describe("nothing is lost", () => {
  const REPORT = "FILE_PATH,PUID\nc/kiln.json,\n";

  test("-o writes the file", () => {
    const { cwd, text } = enrich(REPORT, { args: ["-o", "out.csv"] });
    expect(text).toBe("");
    expect(readFileSync(join(cwd, "out.csv"), "utf8")).toBe(
      "FILE_PATH,PUID\nc/kiln.json,local/kiln\n",
    );
  });

  test("no output replaces the report, under any name, or a file that it lists", () => {
    const cwd = folderWith({ ...FILES, report: REPORT });
    linkSync(join(cwd, "report"), join(cwd, "link"));
    for (const output of ["report", "link", "c/kiln.json"]) {
      expect(enrich(REPORT, { cwd, args: ["-o", output] }).stderr).toContain("would overwrite");
    }
    const appended = openSync(join(cwd, "report"), "a");
    const stdio = ["ignore", appended, "pipe"];
    expect(cli("jsonid", ["--enrich", "report"], { cwd, stdio }).stderr).toContain(
      "would overwrite",
    );
    closeSync(appended);
    expect(readFileSync(join(cwd, "report"), "utf8")).toBe(REPORT);
    expect(readFileSync(join(cwd, "c/kiln.json"), "utf8")).toBe(KILN);
  });

  test.each([
    ["", "it is empty"],
    ["a,b\n1,2\n", "it is neither a DROID CSV"],
    [zipOf({ "profile.xml": "" }), "export it as CSV"],
    [`${REPORT}"c/cut`, "has no end"],
    ['{"siegfried":"1.11.1","files":[{"filename":"a"},', "cut short"],
    ["filename,namespace,id,format\n", "no PRONOM results"],
  ])("a faulty report leaves the old output: %#", (report, cause) => {
    const { cwd, status, stderr } = enrich(report, {
      files: { ...FILES, out: "old" },
      args: ["-o", "out"],
    });
    expect([status, stderr]).toEqual([1, expect.stringContaining(cause)]);
    expect(readFileSync(join(cwd, "out"), "utf8")).toBe("old");
    expect(readdirSync(cwd).sort()).toEqual(["c", "out", "report", "rules.json"]);
  });

  test.each([
    ["--root c c", "--root goes with --enrich"],
    ["--export --report page.html", "--report does not go with --export"],
    ["--enrich report c", "takes one report"],
    ["--enrich report --format csv", "--format does not go with --enrich"],
  ])("jsonid %s is refused", (line, cause) => {
    const { status, stderr } = cli("jsonid", line.split(" "));
    expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  });
});
