import { expect, test } from "vitest";
import { readSignatureXml } from "../../../src/signature/read-xml.ts";
import { writeSignatureXml } from "../../../src/signature/write-xml.ts";
import { KILN } from "../../support/patterns.ts";
import { signatureFile } from "../../support/signature-files.ts";
import { compilePatterns } from "../../support/signatures.ts";

function extension(fields, options = {}) {
  const pattern = { id: "dev/1", name: "Kiln", markers: KILN, ...fields };
  const { text, notes } = compilePatterns([pattern], { target: "siegfried", ...options });
  const { formats } = readSignatureXml(text);
  const puidOf = (id) => formats.find((format) => format.id === id).puid;
  const entries = formats.map((each) => [
    each.puid,
    { ...each, over: each.priorityOver.map(puidOf) },
  ]);
  return { formats: Object.fromEntries(entries), notes };
}

test("plain JSON is a stub with its own name and type, and nothing that roy would add twice", () => {
  const { formats } = extension({});
  expect(formats["dev/1"].over).toContain("fmt/817");
  expect(formats["fmt/817"]).toMatchObject({
    name: "JSON Data Interchange Format",
    mime: "application/json",
    extensions: [],
    signatureIds: [],
  });
  expect(formats["fmt/1315"]).toMatchObject({ version: "2.x", over: ["dev/1"] });
});

test("an entry with PRONOM's PUID adds signatures and new extensions under the official name", () => {
  const { formats, notes } = extension({ puid: "fmt/1311", extensions: ["json", "jsonl"] });
  expect(formats["fmt/1311"]).toMatchObject({ name: "Tweet JSON", extensions: ["jsonl"] });
  expect(formats["fmt/1311"].signatureIds).not.toEqual([]);
  expect(notes).toEqual([]);
});

test("an entry whose example PRONOM would call glTF outranks it, with no circle", () => {
  const { formats } = extension({ examples: ['{"asset":{"version":"1.0"},"kiln":1,"cone":6}'] });
  expect(formats["dev/1"].over).toContain("fmt/1314");
  expect(Object.values(formats).filter(({ over }) => over.includes("dev/1"))).toEqual([]);
});

test("a PUID that is not built in gets a note, or its name from the release that is given", () => {
  expect(extension({ puid: "fmt/9000" }).notes.join()).toContain("--merge");
  const official = signatureFile({
    "fmt/9000": {},
    "fmt/9001": { all: ["BOF 7B22"] },
    "fmt/1": {},
  });
  const { formats, notes } = extension(
    { puid: "fmt/9000" },
    { merge: writeSignatureXml(official) },
  );
  expect(Object.keys(formats)).toEqual(["fmt/9001", "fmt/9000"]);
  expect(formats["fmt/9000"].name).toBe("Format fmt/9000");
  expect(formats["fmt/9001"].over).toEqual(["fmt/9000"]);
  expect(notes).toEqual([]);
});

test("a name that would break sf's JSON report gets a note", () => {
  expect(extension({ name: 'Kiln "log"' }).notes.join()).toContain("sf -json");
});

test("no extension is listed that would keep siegfried from calling a file text", () => {
  const extensions = ["kiln", "toml"];
  expect(extension({ extensions }).formats["dev/1"].extensions).toEqual([]);
  const { formats } = extension({ puid: "fmt/1367", extensions, syntaxes: ["json"] });
  expect(formats["fmt/1367"].extensions).toEqual(["json"]);
  expect(formats["guess:fmt/1367"]).toMatchObject({ extensions: ["geojson"], signatureIds: [] });
});
