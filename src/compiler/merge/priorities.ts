// Who outranks whom in a merged file. The aim is that any file to which the official signatures
// give an answer keeps that answer, alone. DROID does not follow priorities from one format to the
// next, so each pair has to be written, and the work is in leaving out pairs that cannot meet.
import { firstBytesOf } from "../../signature/first-bytes.ts";
import type { FileFormat, Signature, SignatureFile } from "../../signature/model.ts";
import { unionOf } from "../../signature/notation.ts";
import { canMatchJson } from "./json-fit.ts";

/** For each PUID, the PUIDs that it has priority over. */
export type Priorities = Map<string, Set<string>>;

/** Plain JSON and JSON Lines. */
const BASELINES = new Set(["fmt/817", "fmt/2054"]);

/**
 * The official formats that must outrank ours, each with the PUIDs of ours that it outranks.
 * A baseline looks at little more than a file's ends, so it yields to every format that can start
 * with the same byte. The rest match JSON, and yield to every format that could match JSON too.
 * A format of ours that has official signatures yields to none, since that would change its answers.
 */
export function officialPrioritiesOver(official: SignatureFile, ours: SignatureFile): Priorities {
  const settled = settledPuids(official);
  const targets = [...signedPuids(ours)].filter((puid) => !settled.has(puid));
  const baselines = targets.filter((puid) => BASELINES.has(puid));
  const ourStarts = unionOf(ours.signatures.map(firstBytesOf));
  const startsAlike = (signature: Signature) =>
    firstBytesOf(signature).some((flag, byte) => flag && ourStarts[byte]);
  const byId = new Map(official.signatures.map((signature) => [signature.id, signature]));
  const existing = prioritiesIn(official);
  const outranked = new Map(targets.map((puid) => [puid, reachableFrom(existing, puid)]));

  const priorities: Priorities = new Map();
  for (const { puid, signatureIds } of official.formats) {
    const rivals = signatureIds.flatMap((id) => byId.get(id) ?? []).filter(startsAlike);
    if (rivals.length === 0 || !settled.has(puid)) continue;
    // Where PRONOM has ranked the two the other way, that stands.
    const lower = (rivals.some(canMatchJson) ? targets : baselines).filter(
      (target) => !outranked.get(target)?.has(puid),
    );
    if (lower.length > 0) priorities.set(puid, new Set(lower));
  }
  return priorities;
}

/** All that a merge adds to the official priorities: none twice, and none that makes a cycle. */
export function addedPriorities(official: SignatureFile, ours: SignatureFile): Priorities {
  const all = prioritiesIn(official);
  const added: Priorities = new Map();
  const add = (higher: string, lower: string) => {
    if (all.get(higher)?.has(lower)) return;
    for (const priorities of [all, added]) {
      priorities.set(higher, (priorities.get(higher) ?? new Set<string>()).add(lower));
    }
  };
  for (const [higher, lowers] of officialPrioritiesOver(official, ours)) {
    for (const lower of lowers) add(higher, lower);
  }
  const settled = settledPuids(official);
  const present = signedPuids(ours);
  for (const [higher, lowers] of prioritiesIn(ours)) {
    for (const lower of present.has(higher) ? lowers : []) {
      if (!present.has(lower) || settled.has(lower)) continue;
      if (!reachableFrom(all, lower).has(higher)) add(higher, lower);
    }
  }
  return added;
}

/** Formats whose answers must stand. Should PRONOM sign plain JSON, naming its type is still our job. */
function settledPuids(official: SignatureFile): Set<string> {
  return new Set([...signedPuids(official)].filter((puid) => !BASELINES.has(puid)));
}

function signedPuids({ formats }: SignatureFile): Set<string> {
  const hasSignatures = ({ signatureIds }: FileFormat) => signatureIds.length > 0;
  return new Set(formats.filter(hasSignatures).map(({ puid }) => puid));
}

function prioritiesIn({ formats }: SignatureFile): Priorities {
  const puids = new Map(formats.map(({ id, puid }) => [id, puid]));
  return new Map(
    formats.map(({ puid, priorityOver }) => [
      puid,
      new Set(priorityOver.flatMap((id) => puids.get(id) ?? [])),
    ]),
  );
}

/** The format itself and all below it. */
function reachableFrom(priorities: Priorities, puid: string): Set<string> {
  const reached = new Set([puid]);
  for (const higher of reached)
    for (const lower of priorities.get(higher) ?? []) reached.add(lower);
  return reached;
}
