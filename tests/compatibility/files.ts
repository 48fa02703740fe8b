import { gzipSync } from "node:zlib";
import { OFFICIAL_CONTAINERS, zipWith } from "../support/containers.ts";

const KILN = `id: local/1
name: {en: Kiln Log, de: Brennprotokoll}
version: "1"
puid: dev/1
extensions: [kiln]
markers: [{KEY: kiln, IS: electric}, {KEY: cone, ISTYPE: number}]
examples: [{kiln: electric, cone: 6}]
`;

/** The folder in which the command lines run. */
export const FILES = {
  "kiln.yaml": KILN,
  "strict.yaml": `${KILN}layout: strict`,
  "failing.yaml": `${KILN}nearMisses: [{kiln: electric, cone: 7}]`,
  "generic.yaml": "- {KEY: name, EXISTS: null}",
  "wrong.yaml": "- {KEY: kiln, WAS: 1}",
  "latin1.yaml": Buffer.from("- {KEY: caf\xe9, IS: 1}", "latin1"),
  "kiln.json": '{"kiln": "electric", "cone": 6}\n',
  "gas.json": '{"kiln": "gas", "cone": {"low": [4]}}\n',
  "late.json": `{"note": "${"x".repeat(70_000)}", "kiln": "electric", "cone": 6}`,
  "crate.json": '{"@context": "https://w3id.org/ro/crate/1.1/context", "@graph": []}',
  "lines.jsonl": '{"a": 1}\n{"a": 2}\n',
  "aliases.yaml": "a: &a [1, 2, 3]\nb: [*a, *a]\n",
  "plain.toml": '[a]\nb = "c"\n',
  "kiln.json.gz": gzipSync('{"kiln": "electric", "cone": 6}'),
  "binary.bin": Buffer.from([0, 1, 2, 255]),
  "list.txt": "kiln.json\n",
  "list.nul": "kiln.json\0gas.json\0",
  "shelves.yaml": `id: local/2
name: Kiln Shelves
category: science
versionAt: plan
markers: [{KEY: plan, ISTYPE: string}, {GOTO: [shelves, null], KEY: pot, IS: bowl}]
`,
  "shelves.json": '{"plan": "2.1", "shelves": {"top": {"pot": "jug"}, "low": {"pot": "bowl"}}}',
  "jugs.json": '{"plan": "2.1", "shelves": {"top": {"pot": "jug"}}}',
  "zipped.yaml": `id: local/3
name: Kiln Package
extensions: [kilnz]
container: {member: [firing.json, "*/firing.json"], requires: glaze.png}
markers: [{KEY: firing, EXISTS: null}]
`,
  "whole.kilnz": zipWith({ "firing.json": '{"firing": 1}', "glaze.png": "" }),
  "partial.kilnz": zipWith({ "firing.json": '{"firing": 1}' }),
  "plain.zip": zipWith({ "kiln.json": '{"kiln": "electric", "cone": 6}', "note.txt": "Hot." }),
  "nested.zip": zipWith({ "inner.zip": zipWith({ "a.json": "{}" }) }),
  // Its member is named "Ж.json" in Windows-1251.
  "cyrillic.zip": Buffer.from(
    Buffer.from(zipWith({ "Q.json": "{}" }))
      .toString("latin1")
      .replaceAll("Q.json", "\xc6.json"),
    "latin1",
  ),
  "commented.json": '// A firing.\n{"kiln": "electric"}\n',
  "number.txt": "42\n",
  "sf.csv": `filename,filesize,modified,errors,namespace,id,format,version,mime,class,basis,warning
crate.json,67,2026-01-01T00:00:00Z,,pronom,fmt/817,JSON Data Interchange Format,,application/json,,extension match json,match on extension only
`,
  "containers.xml": OFFICIAL_CONTAINERS,
  "official.xml": `<?xml version="1.0" encoding="UTF-8"?>
<FFSignatureFile xmlns="http://www.nationalarchives.gov.uk/pronom/SignatureFile" Version="1" DateCreated="2020-01-01T00:00:00">
<InternalSignatureCollection>
<InternalSignature ID="1" Specificity="Specific"><ByteSequence Reference="BOFoffset">
<SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0"><Sequence>000102FF</Sequence></SubSequence>
</ByteSequence></InternalSignature>
</InternalSignatureCollection>
<FileFormatCollection>
<FileFormat ID="1" Name="Official" PUID="fmt/1"><InternalSignatureID>1</InternalSignatureID></FileFormat>
</FileFormatCollection>
</FFSignatureFile>
`,
};

const RELEASE = FILES["official.xml"]
  .replace('Version="1" Date', 'Version="120" Date')
  .replace(
    "</FileFormatCollection>",
    '<FileFormat ID="2" Name="ZIP" PUID="x-fmt/263"/><FileFormat ID="3" Name="Text" PUID="x-fmt/111"/><FileFormat ID="4" Name="Document" PUID="fmt/412"/>$&',
  );

/** Each tool's home before any install. */
export const HOMES = {
  droid: {
    "signature_files/DROID_SignatureFile_V120.xml": RELEASE,
    "container_sigs/container-signature-20240101.xml": OFFICIAL_CONTAINERS,
    "droid.properties": `profile.defaultBinarySigFileVersion=DROID_SignatureFile_V120
profile.defaultContainerSigFileVersion=container-signature-20240101
`,
  },
  siegfried: { "DROID_SignatureFile_V120.xml": RELEASE },
};
