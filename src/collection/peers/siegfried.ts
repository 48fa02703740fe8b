import { escapeUnit, printable } from "../../language/printable.ts";
import { VERSION } from "../../version.ts";
import type { Formatter } from "../formats.ts";
import { type FileRecord, mismatchOf, type Scan, timestampOf, warningsOf } from "../record.ts";
import { jsonRow } from "../rows.ts";
import { type PeerFormat, peerFormatsOf } from "./peer-format.ts";

/** The release of sf whose layout this is. Readers choose their fields by it. */
const LAYOUT_VERSION = "1.11.1";
const NAMESPACE = "pronom";

export const MATCH_FIELDS = [
  "id",
  "format",
  "version",
  "mime",
  "class",
  "basis",
  "warning",
] as const;
export type SiegfriedMatch = Readonly<Record<(typeof MATCH_FIELDS)[number], string>>;

export function siegfriedMatch(
  { id, name, version, mime, match }: PeerFormat,
  record: FileRecord,
  { registryDigest }: Scan,
): SiegfriedMatch {
  const { nearestPuid } = match;
  // Readers tell how a file was identified by the words "byte match at" and "extension mismatch".
  const basis = [
    `byte match at 0, ${record.size ?? 0}`,
    `parsed by jsonid ${VERSION} as ${match.id}`,
    nearestPuid && nearestPuid !== id && `nearest PUID ${nearestPuid}`,
    record.dialect && `dialect ${record.dialect}`,
    `registry ${registryDigest.slice(0, "sha256:".length + 12)}`,
  ];
  const warning = listOf([...warningsOf(record), mismatchOf(record) && "extension mismatch"]);
  return { id, format: name, version, mime, class: "", basis: listOf(basis), warning };
}

function listOf(parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("; ");
}

function matchesOf(record: FileRecord, scan: Scan): Record<string, string>[] {
  const known = peerFormatsOf(record, scan).map((format) => siegfriedMatch(format, record, scan));
  const warning = listOf(["no match", ...(record.mime ? warningsOf(record) : [])]);
  const blank = Object.fromEntries(MATCH_FIELDS.map((field) => [field, ""]));
  const matches = known.length > 0 ? known : [{ ...blank, id: "UNKNOWN", warning }];
  return matches.map((match) => ({ ns: NAMESPACE, ...match }));
}

function factsOf(record: FileRecord, scan: Scan) {
  return {
    filename: record.path,
    filesize: record.size ?? 0,
    // Readers need a date for every file.
    modified: timestampOf(record.modified) ?? NO_DATE,
    errors: record.mime ? "" : listOf(warningsOf(record)),
    ...(scan.hash && { [scan.hash]: record.hash ?? "" }),
  };
}

/** What sf writes for a member that has no date. */
const NO_DATE = "0001-01-01T00:00:00Z";

function headOf({ registryDigest }: Scan) {
  const scandate = timestampOf(Date.now());
  return {
    head: { siegfried: LAYOUT_VERSION, scandate, signature: "jsonid", created: scandate },
    identifier: { name: NAMESPACE, details: `jsonid ${VERSION}; registry ${registryDigest}` },
  };
}

/** One object, as from `sf -json`, but with a line for each file. */
export function createSiegfriedJsonFormatter(scan: Scan): Formatter {
  const { head, identifier } = headOf(scan);
  let count = 0;
  return {
    header: jsonRow({ ...head, identifiers: [identifier], files: [] }).replace(/\]\}\n$/, "\n"),
    row(record) {
      const file = { ...factsOf(record, scan), matches: matchesOf(record, scan) };
      return (count++ > 0 ? "," : "") + jsonRow(file);
    },
    footer: () => "]}\n",
  };
}

/** Spaced and quoted as sf does it, since Demystify reads this line by line. */
export function createSiegfriedYamlFormatter(scan: Scan): Formatter {
  const { head, identifier } = headOf(scan);
  const lines = (map: object, width: number, quoted: (key: string) => boolean) =>
    Object.entries(map).map(
      ([key, value]) => `${key.padEnd(width)} : ${quoted(key) ? yamlScalar(value) : value}\n`,
    );
  const item = (map: object) => `  - ${lines(map, 7, () => true).join("    ")}`;
  return {
    header: `---\n${lines(head, 11, () => false).join("")}identifiers : \n${item(identifier)}`,
    row(record) {
      const isText = (key: string) => key === "filename" || key === "errors";
      const [name = "", ...facts] = lines(factsOf(record, scan), 8, isText);
      // Demystify joins the next line to a name that does not end in a single quote.
      const spare = name.endsWith('"\n') ? "\n" : "";
      return `---\n${name}${spare}${facts.join("")}matches  :\n${matchesOf(record, scan).map(item).join("")}`;
    },
  };
}

export function yamlScalar(text: string): string {
  if (text === "") return "";
  if (printable(text) === text) return `'${text.replaceAll("'", "''")}'`;
  return JSON.stringify(text).replace(/[\u007f-\uffff]/g, (unit) =>
    printable(unit) === unit ? unit : escapeUnit(unit),
  );
}
