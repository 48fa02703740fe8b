import { kindOf } from "../runtime/findings.ts";
import type { FileRecord } from "./record.ts";

export const CONDITIONS = ["sound", "damaged", "misnamed", "empty", "unread", "unchecked"] as const;
export type Condition = (typeof CONDITIONS)[number];

type Evidence = Pick<FileRecord, "mime" | "wellFormed" | "findings" | "reported"> & {
  readonly matches: readonly unknown[];
};

/** The verdict on a file. Every output takes it from here. */
export function conditionOf(file: Evidence): Condition {
  const { mime, wellFormed, matches, findings, reported } = file;
  const kinds = findings.map(kindOf);
  if (kinds.includes("damage") || wellFormed === false) return "damaged";
  if (findings.some(({ code }) => code === "other-content")) return "misnamed";
  // A limit on what markers see does not keep the parser from the end of the text.
  const isStopped = kinds.includes("unread") || (kinds.includes("limit") && !wellFormed);
  if (!mime || isStopped) return "unread";
  if (mime === "inode/x-empty" || kinds.includes("empty")) return "empty";
  const isNamedByUs = matches.length > 0 && (!reported || reported.namedBy === "jsonid");
  return wellFormed || isNamedByUs ? "sound" : "unchecked";
}
