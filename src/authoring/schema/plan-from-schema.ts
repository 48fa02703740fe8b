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
import { pointsOf } from "../infer/choose-rule.ts";
import { documentOf, type NamedBytes } from "../infer/named-bytes.ts";
import type { Chooser } from "../infer/refine.ts";
import { reportGuessedCharset, warning } from "../infer/remarks.ts";
import { whyUnparsed } from "../judge/judge-by-parsing.ts";
import { counted, shortened } from "../wording.ts";
import { planFromXsd } from "./plan-from-xsd.ts";
import { findRequirements, pick } from "./requirements.ts";
import { SchemaDocument } from "./schema-document.ts";

export interface SchemaPlan {
  /** Absent when the schema requires nothing distinctive, and the samples must do alone. */
  readonly choose?: Chooser;
  readonly isXsd: boolean;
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
  const { weakness, unfollowed, ...plan } =
    content.syntax === "xml"
      ? fromXsd(content.value, file, hasSamples)
      : fromJsonSchema(content.value);
  const remarks = [
    ...reportGuessedCharset(file, content),
    ...reportUnfollowed(unfollowed, file.name),
    ...plan.remarks,
  ];
  if (!weakness) return { ...plan, remarks };
  const message = `the schema ${weakness}`;
  if (hasSamples) {
    const alone = `${message}, so the rule comes from the samples alone`;
    remarks.push(warning("weak-schema", alone, undefined, file.name));
    return { ...plan, choose: undefined, remarks };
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

/** `weakness` is why it gives no rule, if it does not. */
type Reading = SchemaPlan & { readonly weakness?: string; readonly unfollowed: readonly string[] };

function fromJsonSchema(root: Map<string, Value>): Reading {
  const document = new SchemaDocument(root);
  const required = findRequirements(document);
  const picked = pick(required);
  const little = picked.length > 0 ? "only a few short or common keys" : "no key";
  return {
    isXsd: false,
    choose: tightening(picked, required),
    title: titleOf(document),
    weakness: strengthOf(markersOf(picked)) < ENOUGH_POINTS ? `requires ${little}` : undefined,
    unfollowed: [...document.unfollowed],
    remarks: [],
  };
}

function fromXsd(document: Value, file: NamedBytes, hasSamples: boolean): Reading {
  const plan = planFromXsd(document, file.name);
  if (!plan) throw badSchema("an XSD: its root is not the schema element of XML Schema", file);
  const { proposal, choose, unfollowed } = plan;
  let weakness: string | undefined;
  if (proposal.length === 0) weakness = "shows no element that must be the root";
  else if (pointsOf(proposal) < ENOUGH_POINTS) weakness = "has no namespace, and only common names";
  return { isXsd: true, choose, weakness, unfollowed, remarks: hasSamples ? [] : plan.remarks };
}

function badSchema(what: string, { name }: NamedBytes): PatternError {
  const message = `this is not ${what}`;
  return new PatternError([{ severity: "error", code: "bad-schema", message, file: name }]);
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
    if (content.syntax === "xml" || KEYWORDS.some((keyword) => root.has(keyword)))
      return { ...content, value: root };
  }
  const isXsd = content.syntax === "xml" || /\.xsd$/i.test(file.name);
  throw badSchema(`${isXsd ? "an XSD" : "a JSON Schema"}: ${why}`, file);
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
