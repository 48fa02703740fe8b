// `roy build -extend` joins our file to PRONOM's by PUID. Signatures, extensions and priorities add
// up; the name, version and media type are overwritten. A priority can name only a format in the
// same file. So each official format that we sign or rank is repeated here under its own name.

import { PRONOM_PUID } from "../../../language/links.ts";
import { SYNTAX_FACTS } from "../../../language/syntaxes.ts";
import type { FileFormat, SignatureFile } from "../../../signature/model.ts";
import { writeSignatureXml } from "../../../signature/write-xml.ts";
import { OFFICIAL_JSON_FORMATS } from "../../official/formats.ts";
import { ZIP } from "../../official/zip-formats.ts";
import { idsBelow, isReported, withVersion } from "../../signature-file.ts";
import { additionsTo } from "../droid/merge.ts";
import { splice } from "../droid/splice.ts";
import type { Job, Output } from "../target.ts";

const LENDERS = [...OFFICIAL_JSON_FORMATS.map(({ puid }) => puid), SYNTAX_FACTS.xml.puid];

export function writeSiegfried(job: Job): Output {
  const { file, notes } = extensionOf(job);
  return { text: withVersion((version) => writeSignatureXml({ ...file, version })), notes };
}

/**
 * The release with the extension in it, for `roy build -noreports -droid`. Given the two apart, roy
 * lists the release's formats anew for each pair of a signature and a format of ours, for minutes.
 */
export function writeSiegfriedMerged(job: Job): Output {
  const { official, merge, priorities } = job;
  if (!official || merge === undefined) throw new TypeError("there is no release to merge with");
  const { file, notes } = extensionOf(job);
  const additions = additionsTo(official, file, priorities);
  return { text: withVersion((version) => splice(merge, version, additions)), notes };
}

function extensionOf({ signatureFile, priorities, official, merge }: Job): {
  file: SignatureFile;
  notes: string[];
} {
  const file = signatureFile();
  const officials = new Map(official?.formats.map((format) => [format.puid, format]));
  const ours = file.formats.filter(isReported);
  const ourPuids = new Set(ours.map(({ puid }) => puid));
  const outranked = new Set(ours.flatMap(({ puid }) => priorities.below(puid)));
  // siegfried says ZIP only when no container signature matches, and a repeat would cost it its class.
  outranked.delete(ZIP.puid);
  const stubs = [...officials.values()]
    .filter(({ puid }) => !ourPuids.has(puid))
    .filter(
      ({ puid }) => outranked.has(puid) || priorities.below(puid).some((id) => ourPuids.has(id)),
    )
    .map((format) => ({ ...format, signatureIds: [], extensions: [] }));
  const all = [
    ...stubs,
    ...ours.map((format) => {
      const known = officials.get(format.puid);
      return {
        ...format,
        id: known?.id ?? format.id,
        extensions: safeExtensions(format, officials),
      };
    }),
  ];
  const ids = new Map(all.map(({ puid, id }) => [puid, id]));
  const formats = all.map((each) => ({
    ...each,
    priorityOver: idsBelow(each.puid, priorities, ids).filter(
      (id) => !officials.get(each.puid)?.priorityOver.includes(id),
    ),
  }));
  const added = ours.filter(({ puid }) => !officials.has(puid));
  const renamed = merge === undefined ? added.filter(({ puid }) => PRONOM_PUID.test(puid)) : [];
  return {
    file: { ...file, formats },
    notes: [...renamed.map(renamingNote), ...added.flatMap(quotingNote)],
  };
}

/**
 * siegfried calls no file text once a format lists its extension: if that format's signatures then
 * fail, the answer is UNKNOWN. So our own formats list none, which also spares them false warnings,
 * and an official one gains only those that this release already gives to some kind of JSON, or
 * to plain XML.
 */
function safeExtensions(
  { puid, signatureIds, extensions }: FileFormat,
  officials: ReadonlyMap<string, FileFormat>,
): readonly string[] {
  if (signatureIds.length === 0) return extensions;
  const lists = (each: string, extension: string) =>
    officials.get(each)?.extensions.includes(extension);
  // An extension given twice would count twice in siegfried's score.
  return extensions.filter(
    (extension) =>
      lists(puid, extension) === false && LENDERS.some((lender) => lists(lender, extension)),
  );
}

function renamingNote({ puid, name }: FileFormat): string {
  return `siegfried will call ${puid} "${name}"; to keep PRONOM's name, add --merge OFFICIAL.xml`;
}

function quotingNote({ puid, name, version = "" }: FileFormat): string[] {
  if (!/["\\]/.test(name + version)) return [];
  return [`"sf -json" does not escape the quote or backslash in the name of ${puid}: rename it`];
}
