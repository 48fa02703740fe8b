import { type Finding, kindOf } from "../runtime/findings.ts";

export const CONDITIONS = ["sound", "damaged", "misnamed", "empty", "unread", "unchecked"] as const;
export type Condition = (typeof CONDITIONS)[number];

/** What a record and an identification both have. */
interface Evidence {
  readonly mime?: string;
  readonly wellFormed?: boolean;
  readonly matches: readonly { readonly basis: readonly string[] }[];
  readonly findings: readonly Finding[];
}

/** The verdict on a file. Every output takes it from here. */
export function conditionOf(file: Evidence): Condition {
  const { mime, wellFormed, matches, findings } = file;
  const kinds = findings.map(kindOf);
  if (findings.some(({ code }) => code === "other-content")) return "misnamed";
  if (kinds.includes("damage") || wellFormed === false || findings.some(isMishap)) return "damaged";
  // A limit on what markers see does not keep the parser from the end of the text.
  const isStopped = kinds.includes("unread") || (kinds.includes("limit") && !wellFormed);
  if (!mime || isStopped) return "unread";
  if (mime === "inode/x-empty" || kinds.includes("empty")) return "empty";
  // A container format has no syntax. Another tool's answer has no basis, and vouches for nothing.
  return wellFormed || matches.some(({ basis }) => basis.length > 0) ? "sound" : "unchecked";
}

/** A departure from JSON that comes of an accident, and not of a writer's choice. */
function isMishap(finding: Finding): boolean {
  if (finding.code !== "dialect") return false;
  const departures = finding.departures.map(([departure]) => departure);
  // No specification allows these. They come of a file that was copied badly, or written twice.
  if (departures.includes("further-document") || departures.includes("padding")) return true;
  // JSON5 allows this, but nobody chooses JSON5 for it alone, and one flipped bit can cause it.
  return departures.every((each) => each === "odd-space");
}
