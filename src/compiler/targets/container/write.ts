// On its own this is for `roy build -extendc`. DROID loads one container file, so it needs the merge.
import { isInTopFolder } from "../../../language/container.ts";
import type { ContainerSignature } from "../../../signature/model.ts";
import {
  writeContainerSignatures,
  writeContainerXml,
  writeMappings,
} from "../../../signature/write-container-xml.ts";
import { listIds } from "../../containers/report-containers.ts";
import { renumbering } from "../../numeric-ids.ts";
import { MERGED_MARK, readContainerRelease } from "../../official/release.ts";
import { ZIP } from "../../official/zip-formats.ts";
import { withVersion } from "../../signature-file.ts";
import { editTags, withAttribute } from "../edit-xml.ts";
import type { Job, Output } from "../target.ts";

export function writeContainers({ containers, containerSignatures, merge }: Job): Output {
  const ours = containerSignatures(merge === undefined ? "siegfried" : "droid");
  const text = withVersion((version) =>
    merge === undefined
      ? writeContainerXml(ours, [ZIP.puid], version)
      : merged(merge, ours, version),
  );
  const inFolders = containers.filter(({ container }) => container.members.some(isInTopFolder));
  const note = `only DROID 6.9 and siegfried 1.11, or later, find a member in a top folder of any name, as in ${listIds(inFolders)}`;
  return { text, notes: inFolders.length > 0 ? [note] : [] };
}

function merged(xml: string, ours: readonly ContainerSignature[], version: number): string {
  const idOf = renumbering(
    ours.map(({ id }) => id),
    readContainerRelease(xml).signatureIds,
  );
  const added = ours.map((signature) => ({ ...signature, id: idOf(signature.id) }));
  const lines = new Map([
    ["ContainerSignatures", writeContainerSignatures(added)],
    ["FileFormatMappings", writeMappings(added)],
  ]);
  const root = "ContainerSignatureMapping";
  return editTags(xml, [root, ...lines.keys()], ({ text, indent, name, isClosing, attributes }) => {
    if (isClosing) return (lines.get(name) ?? "") + text;
    if (name !== root) return text;
    const start = `<${name}${withAttribute(attributes, "signatureVersion", String(version))}>`;
    return `${indent}${start}\n<!-- ${MERGED_MARK}: with signatures for ZIP files of structured text added -->`;
  });
}
