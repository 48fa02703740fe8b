import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { cli, folderWith } from "../support/cli.ts";

function scan(files, ...flags) {
  const { stdout } = cli("jsonid", [...flags, "--format", "json", "."], { cwd: folderWith(files) });
  return stdout
    .trim()
    .split("\n")
    .map((row) => JSON.parse(row));
}

test("plain XML has the PUID of its version, if it is well formed", () => {
  const records = scan({
    "1.xml": "<kiln/>",
    "2.xml": '<?xml version="1.1"?><kiln/>',
    "3.xml": '<?xml version="1.0"?><kiln>',
  });
  const ids = records.map(({ matches: [{ id, puid, nearestPuid }] }) => [id, puid, nearestPuid]);
  expect(ids.map((each) => each.filter(Boolean))).toEqual([
    ["jrid:XML", "fmt/101", "fmt/101"],
    ["jrid:XML", "fmt/1776", "fmt/1776"],
    ["jrid:XML"],
  ]);
});

test("plain XML may have any extension but that of another kind of file", () => {
  const names = ["a.svg", "b.xsd", "c.kilnproj", "d.jpg"];
  const records = scan(Object.fromEntries(names.map((name) => [name, "<kiln/>"])));
  expect(records.flatMap(({ warning }) => warning ?? [])).toEqual(["unexpected extension .jpg"]);
});

test("with --noxml, XML is text", () => {
  const [{ mime, matches, warning }] = scan({ "a.xml": '<?xml version="1.0"?><kiln>' }, "--noxml");
  expect([mime, matches, warning ?? ""]).toEqual(["text/plain", [], ""]);
});

test("front matter alone is text in a page, and YAML elsewhere", () => {
  const matter = "---\ntitle: Kilns\ntags:\n  cone: 6\n---\n";
  const records = scan({ "a.md": matter, "b.html": `${matter}\n# Kilns\n`, "c.yaml": matter });
  expect(records.map(({ mime }) => mime)).toEqual(["text/plain", "text/plain", "application/yaml"]);
});

test("a Markdown fence is named where the name promises what is inside it", () => {
  const records = scan({
    "a.yaml": "```yaml\nopenapi: 3.0.0\n```\n",
    "b.json": '~~~\r\n{"a": 1}\r\n~~~\r\n',
    "c.md": "```yaml\nopenapi: 3.0.0\n```\n",
  });
  expect(records.map(({ warning }) => /Markdown fence/.test(warning))).toEqual([true, true, false]);
});

test("a ZIP file is named by its XML member, which -z lists", () => {
  const entry = {
    id: "local/kiln",
    name: "Kiln",
    container: { member: "kiln.xml" },
    markers: [{ ROOT: "kiln" }],
  };
  const files = {
    "a.zip": zipSync({ "kiln.xml": strToU8("<kiln/>") }),
    b: JSON.stringify([entry]),
  };
  const [zip, member] = scan(files, "-z", "--registry", "b");
  expect([zip.matches[0].id, member.matches[0].id]).toEqual(["local/kiln", "jrid:XML"]);
});
