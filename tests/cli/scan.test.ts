import { spawnSync } from "node:child_process";
import { symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { encodeText, UTF_ENCODINGS } from "../../src/encodings/utf.ts";
import { cli, folderWith } from "../support/cli.ts";
import { shortForm, xmlWith } from "../support/signature-files.ts";

const XML = xmlWith(
  shortForm("BOFoffset", "7B") + shortForm("Variable", "'kiln'"),
  shortForm("EOFoffset", "7D"),
);
const scanIn = (cwd, ...args) => cli("json2pronom", ["scan", "s.xml", ...args], { cwd });
const scan = (files, ...args) => scanIn(folderWith({ "s.xml": XML, ...files }), ...args);

test("prints each path with its sorted PUIDs, or none", () => {
  const files = { "in/b": '{"kiln":1}', "in/a": "{}", "in/c/empty": "", other: "kiln" };
  expect(scan(files, "in", "other")).toMatchObject({
    status: 0,
    stderr: "",
    stdout: `${join("in/a")}\tt/2\n${join("in/b")}\tt/1,t/2\n${join("in/c/empty")}\t\nother\t\n`,
  });
});

test("--basis adds the offsets that matched", () => {
  expect(scan({ a: '{"kiln":1}' }, "a", "--basis").stdout).toBe(
    "a\tt/1,t/2\tt/1 signature 1 at 0-0 2-5; t/2 signature 2 at 9-9\n",
  );
});

test.each([
  [[], ""],
  [["--max-bytes", "-1"], "t/1"],
  [["--max-bytes", "300000"], "t/1"],
])("a key beyond the default window, with %j", (options, puids) => {
  expect(scan({ a: `{${" ".repeat(200_000)}kiln` }, ...options, "a").stdout).toBe(`a\t${puids}\n`);
});

test.each(["0", "-2", "1.5", "64k", ""])("--max-bytes %j is wrong usage", (count) => {
  const stderr = expect.stringContaining("-1 for the whole file");
  expect(scan({ a: "" }, "a", "--max-bytes", count)).toMatchObject({ status: 2, stderr });
});

test("a chain of wide gaps on a run of quotes is no match", () => {
  const xml = xmlWith(shortForm("BOFoffset", `7B${"{1-900}22".repeat(10)}FF`));
  expect(scan({ "s.xml": xml, a: `{${'"'.repeat(20_000)}` }, "a").stdout).toBe("a\t\n");
});

test.each(UTF_ENCODINGS)(
  "reads a signature file saved as %s with a byte order mark",
  (encoding) => {
    expect(scan({ "s.xml": encodeText(XML, encoding, true), a: "{}" }, "a").stdout).toBe(
      "a\tt/2\n",
    );
  },
);

test("reads a signature file in the code page that it declares", () => {
  const xml = `<?xml version="1.0" encoding="ISO-8859-1"?>${XML.replace("t/2", "é/2")}`;
  expect(scan({ "s.xml": Buffer.from(xml, "latin1"), a: "{}" }, "a").stdout).toBe("a\té/2\n");
});

test.each([
  [XML.replace("http:", "https:"), 'namespace starts "https"'],
  [Buffer.from([0x89, 0x50, 0xff]), "not XML"],
  [Buffer.from(XML.replace('"T"', '"é"'), "latin1"), "save it as UTF-8"],
])("bad signature file %# is refused by name", (xml, cause) => {
  const stderr = expect.stringMatching(new RegExp(`^error: s.xml: .*${cause}.*\n$`));
  expect(scan({ "s.xml": xml, a: "{}" }, "a")).toMatchObject({ status: 1, stdout: "", stderr });
});

test("a signature that does not compile is left out, with a warning", () => {
  expect(scan({ "s.xml": XML.replace("7B", "7"), a: "{kiln}" }, "a")).toMatchObject({
    status: 0,
    stdout: "a\tt/2\n",
    stderr: 'warning: s.xml: left out signature 1: "7" is not hex notation\n',
  });
});

test("a path that does not exist fails before any output", () => {
  const stderr = expect.stringContaining("cannot read gone");
  expect(scan({ a: "{}" }, "a", "gone")).toMatchObject({ status: 1, stdout: "", stderr });
});

// Windows has no FIFOs, no sparse files by default, and no tabs in names.
const posixTest = test.skipIf(process.platform === "win32");

posixTest("a FIFO or a broken link does not stop the scan, and odd names keep to one line", () => {
  const folder = folderWith({ "s.xml": XML, "in/z\t\n": "{}" });
  symlinkSync("gone", join(folder, "in/link"));
  spawnSync("mkfifo", [join(folder, "in/pipe")]);
  expect(scanIn(folder, "in")).toMatchObject({
    status: 1,
    stdout: "in/z\\t\\n\tt/2\n",
    stderr: expect.stringMatching(/in\/link.*\n.*in\/pipe.*\nerror: 2 paths were not read\n$/),
  });
});

posixTest("a file too large for memory is scanned, but refused as the signature file", () => {
  const folder = folderWith({ "s.xml": XML, big: "{kiln" });
  truncateSync(join(folder, "big"), 2 ** 33);
  expect(scanIn(folder, "big").stdout).toBe("big\tt/1\n");
  expect(cli("json2pronom", ["scan", "big", "s.xml"], { cwd: folder }).stderr).toMatch(/128 MiB/);
});
