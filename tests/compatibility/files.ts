import { gzipSync } from "node:zlib";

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
