// PREMIS 3. Its schema wants every object before the first event, and the agents last. So an object
// is written as its record comes, and what its event will need waits in a spool.

import { printable } from "../language/printable.ts";
import type { Compression } from "../runtime/unwrap/compressions.ts";
import { escapeXml } from "../signature/xml-text.ts";
import { VERSION } from "../version.ts";
import { type Condition, conditionOf } from "./condition.ts";
import type { Formatter } from "./formats.ts";
import { isOfficialPuid } from "./nearest-puid.ts";
import { type PeerFormat, peerFormatsOf } from "./peers/peer-format.ts";
import {
  AGENT,
  type FileRecord,
  type HashAlgorithm,
  hashAlgorithmOf,
  type PeerTool,
  type Scan,
  timestampOf,
  warningOf,
} from "./record.ts";

/** Keeps lines out of memory until they are wanted, once and in order. */
export interface Spool {
  add(line: string): void;
  lines(): Iterable<string>;
}

/** An element with text or children. One with neither is left out. */
type Element = readonly [tag: string, content: string | number | undefined | readonly Element[]];

interface Event {
  readonly id: string;
  readonly object: string;
  readonly time?: string;
  readonly formats: string;
  readonly condition: Condition;
  readonly warning?: string;
  /** The tool whose answer stands, if it is not ours. */
  readonly peer?: PeerTool;
}

const HEADER = `<?xml version="1.0" encoding="UTF-8"?>
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/premis/v3 https://www.loc.gov/standards/premis/v3/premis.xsd" version="3.0">
`;

/** As the Library of Congress's vocabulary of hash functions spells them. */
const DIGEST_NAMES: Readonly<Record<HashAlgorithm, string>> = {
  md5: "MD5",
  sha1: "SHA-1",
  sha256: "SHA-256",
  sha512: "SHA-512",
};

const COMPRESSION_PUIDS: Readonly<Partial<Record<Compression, string>>> = {
  gzip: "x-fmt/266",
  bzip2: "x-fmt/268",
  xz: "fmt/1098",
};

export function createPremisFormatter(scan: Scan, spool: Spool): Formatter {
  const peers = new Set<PeerTool>();
  let isEmpty = true;
  return {
    header: HEADER,
    row(record) {
      const peer = peerThatNamed(record);
      const formats = peerFormatsOf(record, scan);
      const event: Event = {
        id: crypto.randomUUID(),
        object: crypto.randomUUID(),
        time: timestampOf(Date.now()),
        formats: formats.map(({ id }) => id).join(", "),
        condition: conditionOf(record),
        warning: warningOf(record),
        peer,
      };
      spool.add(JSON.stringify(event));
      if (peer) peers.add(peer);
      isEmpty = false;
      return xmlOf(objectOf(record, formats, event, scan));
    },
    *footer() {
      if (isEmpty) yield xmlOf(nothingFound());
      for (const line of spool.lines()) yield xmlOf(eventOf(JSON.parse(line)));
      yield xmlOf(agentOf(AGENT, "jsonid", VERSION, `Its registry was ${scan.registryDigest}.`));
      for (const peer of peers) yield xmlOf(agentOf(peer, peer));
      yield "</premis>\n";
    },
  };
}

function peerThatNamed({ reported }: FileRecord): PeerTool | undefined {
  return reported?.namedBy === "jsonid" ? undefined : reported?.namedBy;
}

function objectOf(record: FileRecord, formats: PeerFormat[], event: Event, scan: Scan): Element {
  const { path, parent, size, hash } = record;
  const algorithm = hashAlgorithmOf(record, scan);
  const stored: Element[] = [
    [
      "fixity",
      algorithm && [
        ["messageDigestAlgorithm", DIGEST_NAMES[algorithm]],
        ["messageDigest", hash],
      ],
    ],
    ["size", size],
  ];
  const content = formats.length > 0 ? formats.map(namedFormat) : [formatOf("unknown")];
  const packing = event.peer ? undefined : record.compression;
  const layers = packing
    ? [content, [...stored, formatOf(packing, undefined, COMPRESSION_PUIDS[packing])]]
    : [[...stored, ...content]];
  // Of a file that we did not name, we cannot say whether anything lies within it.
  const isLayered = packing || (!event.peer && formats.length > 0);
  return [
    'object xsi:type="file"',
    [
      identifier("object", "UUID", event.object),
      identifier("object", "path", path),
      ...layers.map(
        (layer, level): Element => [
          "objectCharacteristics",
          [["compositionLevel", isLayered ? level : undefined], ...layer],
        ],
      ),
      ["originalName", path],
      [
        "relationship",
        parent && [
          ["relationshipType", "structural"],
          ["relationshipSubType", "is included in"],
          identifier("relatedObject", "path", parent),
        ],
      ],
      identifier("linkingEvent", "UUID", event.id),
    ],
  ];
}

function namedFormat({ id, name, version, match }: PeerFormat): Element {
  const { nearestPuid } = match;
  return formatOf(name, version, id, [
    ["formatNote", match.id === id ? undefined : `jsonid id: ${match.id}`],
    ["formatNote", nearestPuid && nearestPuid !== id ? `nearest PUID: ${nearestPuid}` : undefined],
  ]);
}

function formatOf(name: string, version?: string, key?: string, notes: Element[] = []): Element {
  const designation: Element[] = [
    ["formatName", name || "unknown"],
    ["formatVersion", version],
  ];
  const registry: Element[] = [
    ["formatRegistryName", key && (isOfficialPuid(key) ? "PRONOM" : "jsonid")],
    ["formatRegistryKey", key],
  ];
  return ["format", [["formatDesignation", designation], ["formatRegistry", registry], ...notes]];
}

function eventOf({ id, object, time, formats, condition, warning, peer }: Event): Element {
  const detail =
    peer && `The format is that in a report of ${peer}'s, which jsonid read at this time.`;
  return [
    "event",
    [
      identifier("event", "UUID", id),
      ["eventType", "format identification"],
      ["eventDateTime", time],
      ["eventDetailInformation", [["eventDetail", detail]]],
      outcome(formats ? "identified" : "not identified", formats),
      outcome(condition, warning),
      ...[...(peer ? [peer] : []), AGENT].map((agent) =>
        identifier("linkingAgent", "software", agent, ["linkingAgentRole", "executing program"]),
      ),
      identifier("linkingObject", "UUID", object),
    ],
  ];
}

function outcome(word: string, note?: string): Element {
  const detail: Element = ["eventOutcomeDetail", [["eventOutcomeDetailNote", note]]];
  return ["eventOutcomeInformation", [["eventOutcome", word], detail]];
}

function agentOf(id: string, name: string, version?: string, note?: string): Element {
  return [
    "agent",
    [
      identifier("agent", "software", id),
      ["agentName", name],
      ["agentType", "software"],
      ["agentVersion", version],
      ["agentNote", note],
    ],
  ];
}

/** The schema wants at least one object, so this stands for a collection without files. */
function nothingFound(): Element {
  return ['object xsi:type="representation"', [identifier("object", "UUID", crypto.randomUUID())]];
}

function identifier(of: string, type: string, value: string, ...more: Element[]): Element {
  const tag = `${of}Identifier`;
  return [tag, [[`${tag}Type`, type], [`${tag}Value`, value || "unknown"], ...more]];
}

function xmlOf([tag, content = ""]: Element, indent = "  "): string {
  const isParent = typeof content === "object";
  const inner = isParent
    ? content.map((child) => xmlOf(child, `${indent}  `)).join("")
    : escapeXml(printable(String(content)));
  if (inner === "") return "";
  const [name] = tag.split(" ", 1);
  return `${indent}<${tag}>${isParent ? `\n${inner}${indent}` : inner}</${name}>\n`;
}
