// The bar under which a file is counted in each chart.
import { isCoreId } from "../../language/entry.ts";
import { SYNTAX_NAMES } from "../../language/syntaxes.ts";
import { describeFinding, kindOf } from "../../runtime/findings.ts";
import { DIALECTS } from "../../runtime/syntax/dialects.ts";
import type { Condition } from "../condition.ts";
import { joined, peerIdsOf } from "../formats.ts";
import { type FileRecord, mismatchOf } from "../record.ts";
import type { Caption } from "./tally.ts";

const OTHER_FILES: Readonly<Record<string, string>> = {
  "text/plain": "Other text",
  "application/octet-stream": "Other binary data",
  "inode/x-empty": "Empty file",
};

/** The tool whose answer the record holds. */
export function namerOf({ matches, reported }: FileRecord): string | undefined {
  return reported ? reported.namedBy : matches.length > 0 ? "jsonid" : undefined;
}

export function formatOf(record: FileRecord, condition: Condition): Caption {
  const { matches, syntax, mime, reported } = record;
  const label = joined(matches, ({ name, id }) => name || id);
  if (reported && reported.namedBy !== "jsonid") {
    if (matches.length === 0) return { label: "Not identified", tone: "unknown" };
    const version = joined(matches, (match) => match.version);
    const source = `${reported.isGuess ? "guessed by" : "by"} ${reported.tool}`;
    const detail = [version && `version ${version}`, peerIdsOf(record), source]
      .filter(Boolean)
      .join(", ");
    return { label, detail, tone: reported.isGuess ? "guessed" : "reported" };
  }
  const source = reported ? ", by jsonid" : "";
  if (matches.some(({ id }) => !isCoreId(id)))
    return { label, detail: peerIdsOf(record) + source, tone: "named" };
  if (syntax)
    return { label: SYNTAX_NAMES[syntax], detail: `syntax only${source}`, tone: "unnamed" };
  if (!mime) return { label: "Not read", tone: "unknown" };
  const kind = OTHER_FILES[mime] ?? mime;
  if (condition === "unchecked") return { label: kind, tone: "other" };
  const isKindKnown = record.archive || mime === "inode/x-empty";
  return { label: isKindKnown ? kind : "Not identified", tone: "unknown" };
}

export function dialectOf({ syntax, dialect }: FileRecord): Caption | undefined {
  if (dialect) return { label: DIALECTS[dialect].name, detail: dialect, tone: "unnamed" };
  return syntax && { label: SYNTAX_NAMES[syntax] };
}

export const CONDITION_CAPTIONS: Readonly<Record<Condition, Caption>> = {
  sound: { label: "Sound", detail: "well formed to its end", tone: "good" },
  damaged: { label: "Damaged", detail: "cut short or not valid", tone: "bad" },
  misnamed: { label: "Misnamed", detail: "not what the name promises", tone: "bad" },
  empty: { label: "Empty", tone: "unnamed" },
  unread: { label: "Unread", detail: "out of reach, or past a limit", tone: "unnamed" },
  unchecked: { label: "Unchecked", detail: "not of a kind that jsonid checks", tone: "other" },
};

/** The condition says whether a file is in trouble, and the findings only say how. */
export function troubleOf(record: FileRecord, condition: Condition): Caption | undefined {
  if (condition === "sound" || condition === "unchecked") return undefined;
  const { label, tone } = CONDITION_CAPTIONS[condition];
  if (condition === "damaged") return { label: damageOf(record), tone };
  if (condition !== "unread") return { label, tone };
  const isPastLimit = record.findings.some((finding) => kindOf(finding) === "limit");
  return { label: isPastLimit ? "Past a limit, and perhaps sound" : "Could not be read", tone };
}

function damageOf({ wellFormed, findings, archive }: FileRecord): string {
  if (wellFormed === false) return "Damaged, but identified by its start";
  const first = findings.find((finding) => kindOf(finding) === "damage");
  if (first?.code === "invalid-syntax") return `Not valid ${first.syntax.toUpperCase()}`;
  if (first?.code === "zeroed") return "Overwritten with NUL bytes";
  return archive ? "Damaged archive" : "Other damage";
}

export function mismatchIn(record: FileRecord, format: Caption): Caption | undefined {
  const mismatch = mismatchOf(record);
  return mismatch && { label: format.label, detail: describeFinding(mismatch), tone: "unnamed" };
}
