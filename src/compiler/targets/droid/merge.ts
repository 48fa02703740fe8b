// DROID loads one signature file, so ours is of use beside PRONOM's only when the two are one.
import type { FileFormat, SignatureFile } from "../../../signature/model.ts";
import { renumbering } from "../../numeric-ids.ts";
import { MERGED_MARK } from "../../official/release.ts";
import type { Priorities } from "../../priorities/graph.ts";
import { idsBelow, isReported } from "../../signature-file.ts";
import type { Additions, Gain } from "./splice.ts";

/** A format of ours whose PUID the release has adds to that format; any other is added whole. */
export function additionsTo(
  official: SignatureFile,
  ours: SignatureFile,
  priorities: Priorities,
): Additions {
  const ids = new Map(official.formats.map(({ puid, id }) => [puid, id]));
  const reported = ours.formats.filter(isReported);
  const newFormats = reported.filter(({ puid }) => !ids.has(puid));
  const formatId = renumbering(
    newFormats.map(({ id }) => id),
    official.formats.flatMap(({ id, priorityOver }) => [id, ...priorityOver]),
  );
  const signatureId = renumbering(
    ours.signatures.map(({ id }) => id),
    official.formats
      .flatMap((format) => format.signatureIds)
      .concat(official.signatures.map(({ id }) => id)),
  );
  for (const { puid, id } of newFormats) ids.set(puid, formatId(id));

  const byPuid = new Map(reported.map((format) => [format.puid, format]));
  const gainOf = ({ puid, mime, extensions, priorityOver }: FileFormat): Gain => {
    const own = byPuid.get(puid);
    return {
      mime: mime ? undefined : own?.mime,
      signatureIds: own?.signatureIds.map(signatureId) ?? [],
      extensions: own?.extensions.filter((each) => !extensions.includes(each)) ?? [],
      priorityOver: idsBelow(puid, priorities, ids).filter((id) => !priorityOver.includes(id)),
    };
  };
  return {
    comment: `${MERGED_MARK}: version ${official.version}, with signatures for formats of structured text added`,
    signatures: ours.signatures.map((each) => ({ ...each, id: signatureId(each.id) })),
    formats: newFormats.map((format) => ({
      ...format,
      id: formatId(format.id),
      signatureIds: format.signatureIds.map(signatureId),
      priorityOver: idsBelow(format.puid, priorities, ids),
    })),
    gains: official.formats.map(gainOf),
  };
}
