import { type Finding, kindOf } from "../runtime/findings.ts";

export const CONDITIONS = ["sound", "damaged", "misnamed", "empty", "unread", "unchecked"] as const;
export type Condition = (typeof CONDITIONS)[number];

/** What a record and an identification both have. */
interface Evidence {
  readonly mime?: string;
  readonly wellFormed?: boolean;
  readonly matches: readonly unknown[];
  readonly findings: readonly Finding[];
  readonly reported?: { readonly namedBy?: string };
}

/** The verdict on a file. Every output takes it from here. */
export function conditionOf(file: Evidence): Condition {
  const { mime, wellFormed, matches, findings, reported } = file;
  const kinds = findings.map(kindOf);
  if (findings.some(({ code }) => code === "other-content")) return "misnamed";
  if (kinds.includes("damage") || wellFormed === false || findings.some(isMishap)) return "damaged";
  // A limit on what markers see does not keep the parser from the end of the text.
  const isStopped = kinds.includes("unread") || (kinds.includes("limit") && !wellFormed);
  if (!mime || isStopped) return "unread";
  if (mime === "inode/x-empty" || kinds.includes("empty")) return "empty";
  const isNamedByUs = matches.length > 0 && (!reported || reported.namedBy === "jsonid");
  return wellFormed || isNamedByUs ? "sound" : "unchecked";
}

/** No specification allows these. They come of a file that was copied badly, or written twice. */
const MISHAPS: readonly string[] = ["a further document", "Ctrl-Z or NUL padding"];

/** JSON5 allows this, but one flipped bit makes it of a space, and nobody chooses JSON5 for it. */
const ODD_SPACE = "white space that JSON lacks";

function isMishap(finding: Finding): boolean {
  if (finding.code !== "dialect") return false;
  const departures = finding.departures.map(([departure]) => departure);
  return (
    departures.some((each) => MISHAPS.includes(each)) ||
    departures.every((each) => each === ODD_SPACE)
  );
}
