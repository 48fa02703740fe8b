// `roy build -extend` joins our file to PRONOM's by PUID. Signatures, extensions and priorities add
// up; the name, version and media type are overwritten. A priority can name only a format in the
// same file. So each official format that we sign or rank is repeated here under its own name.

import type { Registry } from "../../language/entry.ts";
import { SignatureFileError } from "../../signature/error.ts";
import type { FileFormat, SignatureFile } from "../../signature/model.ts";
import { readSignatureXml } from "../../signature/read-xml.ts";
import { writeSignatureXml } from "../../signature/write-xml.ts";
import { addedPriorities, type Priorities } from "../merge/priorities.ts";
import { buildSignatureFile, PLAIN_JSON, PLAIN_JSON_LINES } from "../signature-file.ts";
import { officialExcerpt, PRONOM_PUID, SIGNED_OFFICIAL_FORMATS } from "./official-formats.ts";
import { officialOverrides } from "./official-overrides.ts";
import type { Job, Output } from "./target.ts";

const BASELINES = [PLAIN_JSON, PLAIN_JSON_LINES];

export function writeSiegfried({ registry, signedEntries, merge }: Job): Output {
  const official = merge === undefined ? officialExcerpt() : readOfficial(merge);
  const ours = buildSignatureFile(registry, signedEntries, { usePronomIds: true });
  const signed = ours.formats.filter(({ signatureIds }) => signatureIds.length > 0);
  const added = signed.filter(({ puid }) => !official.formats.some((each) => each.puid === puid));
  const priorities = withOverrides(
    overBaselines(addedPriorities(official, ours), signed),
    registry,
    signed,
  );

  const involved = new Set([
    ...signed.map(({ puid }) => puid),
    ...[...priorities].flatMap(([higher, lower]) => [higher, ...lower]),
  ]);
  const repeated = official.formats
    .filter(({ puid }) => involved.has(puid))
    .map((format): FileFormat => {
      const own = signed.find(({ puid }) => puid === format.puid);
      // An extension given twice would count twice in siegfried's score.
      const extensions = own?.extensions.filter((each) => !format.extensions.includes(each));
      return { ...format, signatureIds: own?.signatureIds ?? [], extensions: extensions ?? [] };
    });
  const ids = new Map([...repeated, ...added].map(({ puid, id }) => [puid, id]));
  const formats = [...repeated, ...added].map((format) => ({
    ...format,
    priorityOver: [...(priorities.get(format.puid) ?? [])].flatMap((puid) => ids.get(puid) ?? []),
  }));

  const renamed = merge === undefined ? added.filter(({ puid }) => PRONOM_PUID.test(puid)) : [];
  const notes = [...renamed.map(renamingNote), ...added.flatMap(quotingNote)];
  return { text: writeSignatureXml({ ...ours, formats }), notes };
}

function renamingNote({ puid, name }: FileFormat): string {
  return `siegfried will call ${puid} "${name}"; to keep PRONOM's name, add --merge OFFICIAL.xml`;
}

function quotingNote({ puid, name, version = "" }: FileFormat): string[] {
  if (!/["\\]/.test(name + version)) return [];
  return [`"sf -json" does not escape the quote or backslash in the name of ${puid}: rename it`];
}

function readOfficial(xml: string): SignatureFile {
  const official = readSignatureXml(xml, { onDropped: () => {} });
  const own = official.formats.find(({ puid }) => /^(jrid:|jsonid2pronom\/)/.test(puid));
  if (!own) return official;
  const message = `it is already merged (it has ${own.puid}): give the official signature file`;
  throw new SignatureFileError("already-merged", message);
}

/** Plain JSON may have no signature here, and get one from another file in the same build. */
function overBaselines(priorities: Priorities, signed: readonly FileFormat[]): Priorities {
  const all = new Map(priorities);
  for (const { puid } of signed.filter(({ puid }) => !BASELINES.includes(puid))) {
    all.set(puid, new Set([...(priorities.get(puid) ?? []), ...BASELINES]));
  }
  return all;
}

/** roy follows priorities, so a format that outranks one of the signed ones yields to none of them. */
function withOverrides(
  priorities: Priorities,
  registry: Registry,
  signed: readonly FileFormat[],
): Priorities {
  const all = new Map([...priorities].map(([puid, lower]) => [puid, new Set(lower)]));
  for (const [name, overridden] of officialOverrides(registry)) {
    if (!signed.some(({ puid }) => puid === name)) continue;
    for (const { puid } of SIGNED_OFFICIAL_FORMATS) all.get(puid)?.delete(name);
    all.set(name, new Set([...(all.get(name) ?? []), ...overridden]));
  }
  return all;
}
