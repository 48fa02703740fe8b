// Wrong names that no signature can rule out, for the rules that are most open to them.
import type { Phrase } from "../../../compiler/ir.ts";
import type { PlannedEntry } from "../../../compiler/plan-entries.ts";
import { restsOnOneKey } from "../../../compiler/syntax/json/bytes/phrase-sequences.ts";
import type { Diagnostic } from "../../../language/diagnostic.ts";
import { finding } from "../../lint/finding.ts";

/** These say what an object is, wherever it stands, so objects that have them are often nested. */
const TYPE_KEYS = ['"type"', '"@type"', '"$type"', '"_type"', '"kind"', '"resourceType"'];

export function reportExposure({ entry, plan }: PlannedEntry): Diagnostic[] {
  const findings: Diagnostic[] = [];
  const note = (
    code: "names-host" | "names-json-lines",
    message: string,
    hint: string,
    at?: Phrase,
  ) =>
    findings.push(
      finding(code, entry, message, hint, at && entry.markers[at.markers[0] ?? 0]?.span),
    );

  const variants = entry.layout === "loose" ? plan.variants : [];
  const [loneKey] = variants.find(restsOnOneKey)?.phrases ?? [];
  const typeKey = variants.flatMap(({ phrases }) => phrases).find(isOuterTypeKey);
  const strict = '"layout: strict", which reads depth from the indents of a file that has them';
  if (loneKey) {
    const message =
      "one key is all that the signature needs, so it also names a file that has the key deeper down, or a string that looks like it";
    note("names-host", message, `test a string value or a second key, or set ${strict}`, loneKey);
  } else if (typeKey) {
    const message =
      "the signature also names a file of another format that holds an object of this type";
    const hint = `let that format's entry list this one in "supersedes", or set ${strict}`;
    note("names-host", message, hint, typeKey);
  }
  if (entry.syntaxes.includes("json") && !entry.syntaxes.includes("jsonl")) {
    const message =
      "the signature also names JSON Lines of such records, since it cannot require that a file has only one";
    note("names-json-lines", message, 'if that is the same format, add jsonl to "syntaxes"');
  }
  return findings;
}

function isOuterTypeKey({ isOuter, tokens: [key] }: Phrase): boolean {
  return isOuter && key?.options.some((option) => TYPE_KEYS.includes(option.join(""))) === true;
}
