// A container signature gives only a PUID. The format's name, extensions and priorities go in the
// binary signature file.
import type { ContainerEntry } from "../../language/container.ts";
import type { Diagnostic } from "../../language/diagnostic.ts";
import type { Entry } from "../../language/entry.ts";
import { fileUnder } from "../../language/file-under.ts";
import type { ByteSequence, SignatureFile } from "../../signature/model.ts";
import { parseShortForm } from "../../signature/short-form.ts";
import { type Format, namedFormat } from "../formats.ts";
import { ZIP } from "../official/zip-formats.ts";
import type { SignedEntry } from "../sign-entries.ts";

/** The same in every file, since one container file goes with any of our binary ones. */
export function containerPuid({ id, puid }: Entry): string {
  return puid ?? id;
}

/** Such a file is also a ZIP file, and gets no warning for being named as one. */
export function containerFormats(
  entries: readonly ContainerEntry[],
  release?: SignatureFile,
): Format[] {
  return [...fileUnder(entries, (entry) => [containerPuid(entry)])].map(([puid, own]) => {
    const official = release?.formats.find((format) => format.puid === puid);
    const format = namedFormat({ puid, entries: own, isSigned: true }, official);
    const stated = own.flatMap(({ extensions }) => extensions);
    const listed = official?.extensions ?? stated;
    return {
      ...format,
      mime: official?.mime || own.find(({ mime }) => mime.length > 0)?.mime.join(", ") || ZIP.mime,
      extensions: listed.length > 0 ? [...new Set([...listed, ...stated, ...ZIP.extensions])] : [],
    };
  });
}

export function atStart(bytes: string): ByteSequence {
  return { reference: "BOFoffset", subSequences: parseShortForm(bytes, "BOFoffset") };
}

export const ZIP_START = "504B0304";

/**
 * A format with no signature is guessed from its extension, so if our container file were not loaded,
 * a damaged `.zip` would get the names of them all. Each has a signature that no file can match,
 * which both engines drop when they load its container signatures.
 */
export function withPlaceholder(entry: ContainerEntry): SignedEntry {
  return { entry, signatures: [[atStart(ZIP_START), atStart("00000000")]] };
}

/** The same dropping would cost other files their answer, were the PUID to have byte signatures. */
export function reportSharedPuids(
  entries: readonly ContainerEntry[],
  signedPuids: ReadonlySet<string>,
): Diagnostic[] {
  return entries
    .filter((entry) => signedPuids.has(containerPuid(entry)))
    .map((entry) => ({
      severity: "error",
      code: "shared-puid",
      message: `${containerPuid(entry)} has byte signatures, which DROID and siegfried would drop for the container signatures of ${entry.id}`,
      hint: 'remove its "puid" and any link to PRONOM, or leave it out with --except',
      file: entry.file,
      span: entry.span,
    }));
}
