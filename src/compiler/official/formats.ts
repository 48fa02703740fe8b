// The JSON and XML formats of PRONOM's release V122. A file that extends another tool's PRONOM data
// has to repeat their names, and PRONOM's own file is not always at hand.

import { isSignable, SYNTAX_FACTS, SYNTAXES, type Syntax } from "../../language/syntaxes.ts";
import type { ByteSequence, FileFormat, SignatureFile } from "../../signature/model.ts";
import { parseShortForm } from "../../signature/short-form.ts";
import XML_FORMATS from "./xml-formats.json" with { type: "json" };

/** In PRONOM's notation, with text in single quotes. */
export interface OfficialSignature {
  readonly start: string;
  /** Further sequences, each measured from the start of the file too. */
  readonly others?: readonly string[];
  readonly end?: string;
}

export interface OfficialFormat extends Omit<FileFormat, "signatureIds" | "priorityOver"> {
  readonly signatures: readonly OfficialSignature[];
  /** PUIDs. */
  readonly outranks?: readonly string[];
}

export const PLAIN_JSON: string = SYNTAX_FACTS.json.puid;

/** The PUIDs that stand for a bare syntax, which every other format of that family outranks. */
export const BASELINES: ReadonlyMap<string, Syntax> = new Map(
  SYNTAXES.filter(isSignable).map((syntax) => [SYNTAX_FACTS[syntax].puid, syntax]),
);

const mime = "application/json";

function unsigned(id: number, puid: string, name: string, extension: string): OfficialFormat {
  return { id, puid, name, extensions: [extension], signatures: [] };
}

function gltf(id: number, puid: string, major: number): OfficialFormat {
  const start = `{0-5}'{'*'"asset"'*':'*'{'*'"version"'{0-20}':'{0-20}'"${major}.'{1-10}'"'`;
  return {
    ...unsigned(id, puid, "GL Transmission Format (Text)", "gltf"),
    version: `${major}.x`,
    mime,
    signatures: [{ start, end: "'}'{0-5}" }],
  };
}

export const OFFICIAL_JSON_FORMATS: readonly OfficialFormat[] = [
  { ...unsigned(1617, "fmt/817", "JSON Data Interchange Format", "json"), mime },
  unsigned(1684, "fmt/880", "JSON-LD", "jsonld"),
  {
    id: 1880,
    puid: "fmt/1073",
    name: "Google Document Link File",
    extensions: ["gdoc", "gdraw", "gform", "gmap", "gsheet", "gsite", "gslides"],
    signatures: [
      {
        start: `'{"url": "https://docs.google.com/open'{1-64}'doc_id'{1-128}'email'{1-128}'resource_id'`,
      },
    ],
  },
  unsigned(1929, "fmt/1119", "Jupyter Python Notebook", "ipynb"),
  {
    ...unsigned(2129, "fmt/1311", "Tweet JSON", "json"),
    mime,
    signatures: [
      ...["'}'0A", "'}'", "'}'0D0A"].map((end) => ({
        start: `'{'*'"id_str":'*'"retweeted":'`,
        end,
      })),
      { start: `'{'*'"retweeted":'*'"id_str":'`, end: "'}'{0-2}" },
    ],
  },
  gltf(2132, "fmt/1314", 1),
  gltf(2133, "fmt/1315", 2),
  { ...unsigned(2185, "fmt/1367", "GeoJSON", "geojson"), mime: "application/geo+json" },
  {
    ...unsigned(2821, "fmt/1956", "Sandboxels Save File", "sbxls"),
    signatures: [{ start: `'{"meta":{"saveVersion":"sb'(31|32|33|34)'","gameVersion":'` }],
  },
  {
    ...unsigned(3924, "fmt/2049", "ArcGIS Pro Layer File", "lyrx"),
    signatures: [{ start: `'{'{0-1}0A'  "type" : "CIMLayerDocument",'{0-1}0A'  "version" : "'` }],
  },
  unsigned(3929, "fmt/2054", "JSON Lines Text Format", "jsonl"),
];

export const SIGNED_JSON_FORMATS: readonly OfficialFormat[] = OFFICIAL_JSON_FORMATS.filter(
  ({ signatures }) => signatures.length > 0,
);

/** `npm run official` writes those of XML from a release. */
export const OFFICIAL_FORMATS: readonly OfficialFormat[] = [
  ...OFFICIAL_JSON_FORMATS,
  ...XML_FORMATS,
];

export function officialFormat(puid: string): OfficialFormat | undefined {
  return OFFICIAL_FORMATS.find((format) => format.puid === puid);
}

/** The formats and any others, as if read from PRONOM's file. */
export function officialExcerpt(
  formats: readonly OfficialFormat[] = OFFICIAL_FORMATS,
  others: readonly FileFormat[] = [],
): SignatureFile {
  const sequence = (reference: ByteSequence["reference"], text: string): ByteSequence => ({
    reference,
    subSequences: parseShortForm(text, reference),
  });
  const signatures = formats.flatMap((format) => format.signatures);
  return {
    version: 122,
    dateCreated: "",
    signatures: signatures.map(({ start, others = [], end }, id) => ({
      id,
      sequences: [
        ...[start, ...others].map((text) => sequence("BOFoffset", text)),
        ...(end ? [sequence("EOFoffset", end)] : []),
      ],
    })),
    formats: formats
      .map(
        ({ signatures: own, outranks = [], ...format }): FileFormat => ({
          ...format,
          signatureIds: own.map((signature) => signatures.indexOf(signature)),
          priorityOver: outranks.flatMap((puid) => officialFormat(puid)?.id ?? []),
        }),
      )
      .concat(others),
  };
}
