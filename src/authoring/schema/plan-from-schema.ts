import { type Diagnostic, PatternError } from "../../language/diagnostic.ts";
import { entrySchema } from "../../language/schema.ts";
import { ENOUGH_POINTS, strengthOf } from "../../language/strength.ts";
import type { Parsed } from "../../runtime/content.ts";
import { describeFinding } from "../../runtime/findings.ts";
import { allHold } from "../../runtime/match/evaluate.ts";
import type { ReadOptions } from "../../runtime/settings.ts";
import type { Value } from "../../runtime/value.ts";
import { type Candidate, findCandidates, isOnPathOf, markersOf } from "../infer/candidates.ts";
import { excludeRivals } from "../infer/choose-markers.ts";
import { documentOf, type NamedBytes } from "../infer/named-bytes.ts";
import type { Chooser } from "../infer/refine.ts";
import { reportGuessedCharset, warning } from "../infer/remarks.ts";
import { whyUnparsed } from "../judge/judge-by-parsing.ts";
import { counted, shortened } from "../wording.ts";
import { findRequirements, pick } from "./requirements.ts";
import { SchemaDocument } from "./schema-document.ts";

export interface SchemaPlan {
  /** Absent when the schema requires nothing distinctive, and the samples must do alone. */
  readonly choose?: Chooser;
  readonly title?: string;
  readonly remarks: readonly Diagnostic[];
}

const KEYWORDS = "$schema $ref type properties required allOf anyOf oneOf items".split(" ");

/** @throws PatternError if it is no schema, or if it is too weak and there are no samples. */
export function planFromSchema(
  file: NamedBytes,
  hasSamples: boolean,
  { platform }: ReadOptions,
): SchemaPlan {
  const content = readSchema(file, { platform });
  const document = new SchemaDocument(content.value);
  const required = findRequirements(document);
  const picked = pick(required);
  const title = titleOf(document);
  const remarks = [
    ...reportGuessedCharset(file, content),
    ...reportUnfollowed([...document.unfollowed], file.name),
  ];
  if (strengthOf(markersOf(picked)) >= ENOUGH_POINTS) {
    return { choose: tightening(picked, required), title, remarks };
  }
  const message = `the schema requires ${picked.length > 0 ? "only a few short or common keys" : "no key"}`;
  if (hasSamples) {
    const alone = `${message}, so the rule comes from the samples alone`;
    return { title, remarks: [...remarks, warning("weak-schema", alone, undefined, file.name)] };
  }
  throw new PatternError([
    ...remarks,
    {
      severity: "error",
      code: "weak-schema",
      message: `${message}, so a rule from it would match unrelated files`,
      hint: "give samples of the format as well, to show what its files have in practice",
      file: file.name,
    },
  ]);
}

function readSchema(
  file: NamedBytes,
  options: ReadOptions,
): Parsed & { value: Map<string, Value> } {
  const content = documentOf(file, options);
  let why = `its root has none of the keywords ${KEYWORDS.join(", ")}`;
  if (!content.syntax) why = whyUnparsed(content);
  else if (!content.wellFormed)
    why = `it is damaged (${content.findings.map(describeFinding).join("; ")})`;
  else if (content.value instanceof Map) {
    const root = content.value;
    if (KEYWORDS.some((keyword) => root.has(keyword))) return { ...content, value: root };
  }
  const message = `this is not a JSON Schema: ${why}`;
  throw new PatternError([{ severity: "error", code: "bad-schema", message, file: file.name }]);
}

/** Samples show where the keys lie, what values a schema leaves open, and what other files lack. */
function tightening(picked: readonly Candidate[], required: readonly Candidate[]): Chooser {
  return (specimens, given) => {
    const valid = specimens.filter(({ value }) => allHold(markersOf(picked), value));
    const shared = findCandidates(valid);
    const tightened = picked.map((own) => {
      const alike = shared.filter((each) => isOnPathOf(own, each) && isOnPathOf(each, own));
      const address = alike.find(({ basis }) => basis === "address");
      if (address && own.basis === "required" && valid.length > 1) return address;
      return { ...own, position: alike[0]?.position ?? own.position };
    });
    return [excludeRivals(tightened, [...required, ...shared], valid, given)];
  };
}

function titleOf({ root }: SchemaDocument): string | undefined {
  const title = root.get("title");
  if (typeof title !== "string" || title.length > 100) return undefined;
  const name = title
    .replace(/^(a )?(json )?schema (for|of) (the )?| (json )?schema\.?$/gi, "")
    .trim();
  return entrySchema.safeParse({ name, markers: [] }).success ? name : undefined;
}

function reportUnfollowed(references: readonly string[], file: string): Diagnostic[] {
  const [first] = references;
  if (first === undefined) return [];
  const message = `${counted(references.length, "reference")} could not be followed within the file, such as ${shortened(first, 120)}`;
  const hint = "nothing is fetched; bundle the schema into one file to use all that it requires";
  return [warning("unfollowed-reference", message, hint, file)];
}
