import { type Diagnostic, PatternError } from "../../language/diagnostic.ts";
import type { Entry, Registry } from "../../language/entry.ts";
import { parsePattern } from "../../language/parse-pattern.ts";
import { DEFAULT_SYNTAXES, SYNTAXES } from "../../language/syntaxes.ts";
import type { Platform } from "../../runtime/settings.ts";
import { judgeByParsing } from "../judge/judge-by-parsing.ts";
import { planFromSchema, type SchemaPlan } from "../schema/plan-from-schema.ts";
import { counted, grouped } from "../wording.ts";
import { chooseRule } from "./choose-rule.ts";
import { rivalsIn, withMembersAsFiles } from "./known-formats.ts";
import { documentOf, type NamedBytes } from "./named-bytes.ts";
import { type Chooser, refine } from "./refine.ts";
import { leftOut, note, nothingShared, reportKnown, reportWeakEvidence } from "./remarks.ts";
import { findSharedMember, membersIn } from "./shared-member.ts";
import { type Sample, survey } from "./survey.ts";
import { measureTrust, type Trust } from "./trust.ts";
import { chooseLayout } from "./try-signatures.ts";
import { type Draft, writeJson, writeYaml } from "./write-pattern.ts";
import { chooseXmlRule, xmlVersionAt } from "./xml/choose-rule.ts";

export type { NamedBytes };

export interface InferOptions {
  /** Its examples are files that the rule should not match. */
  readonly registry: Registry;
  /** More of those. */
  readonly others?: Iterable<NamedBytes>;
  /** A JSON Schema or an XSD to draft the rule from. Samples then check and tighten it, and may be none. */
  readonly schema?: NamedBytes;
  readonly platform?: Platform;
  readonly id?: string;
  readonly name?: string;
}

export interface Inference {
  /** The pattern file, in YAML. */
  readonly text: string;
  /** The same in JSON. */
  readonly json: string;
  readonly entry: Entry;
  /** Warnings and notes. `file` is the name of the sample that one is about. */
  readonly diagnostics: readonly Diagnostic[];
  /** Absent with fewer than two samples. */
  readonly trust?: Trust;
}

/**
 * A rule that the samples satisfy and other files do not. Each sample that it does not match gets a
 * `misfit` warning.
 * @throws PatternError when no rule can be made.
 */
export function infer(samples: Iterable<NamedBytes>, options: InferOptions): Inference {
  const { platform } = options;
  const files = [...samples];
  const count = files.length;
  // If the samples are ZIP files, all the rest is about the member that they share.
  const zipped = findSharedMember(files, { platform });
  const member = zipped?.paths;
  const registry = member ? withMembersAsFiles(options.registry, member) : options.registry;
  const unrelated = [...(options.others ?? [])];
  const others = member ? membersIn(unrelated, member, { platform }).members : unrelated;
  const surveyed = survey(zipped?.members ?? files, registry, { platform });
  const known = surveyed.samples.flatMap(({ formats }) => formats);
  const schema = options.schema && planFromSchema(options.schema, count > 0, options);
  const isXml = isAboutXml(surveyed.samples, schema);
  const rivals = rivalsIn(registry, known, isXml);
  const fromSamples = isXml ? chooseXmlRule : chooseRule;
  const remarks = [schema?.remarks ?? [], zipped?.misfits ?? [], surveyed.remarks].flat();
  const choose: Chooser =
    schema?.choose ?? ((specimens, given) => fromSamples(specimens, [...given, ...rivals]));

  const refined = refine(surveyed, others, choose, { platform });
  const { proposal, missed } = refined;
  if (proposal.length === 0) {
    throw new PatternError([...remarks, nothingShared(surveyed.samples.length, isXml)]);
  }
  const used = surveyed.samples.filter((sample) => !missed.has(sample));
  const trust = measureTrust(refined, choose);
  const documents = [...refined.specimens.values()].map(({ value }) => value);
  const loose: Draft = {
    preface: prefaceOf(
      schema?.choose && (isXml ? "an XSD" : "a JSON Schema"),
      used.length,
      count,
      trust,
    ),
    id: options.id ?? "local/1",
    name: options.name ?? schema?.title ?? "Inferred format",
    member,
    versionAt: isXml ? xmlVersionAt(proposal, documents) : undefined,
    proposal,
    usesEverySample: used.length === count,
    ...describeFiles(used, isXml),
  };
  const { strictBecause, wrongAnswers } = chooseLayout(entryOf(writeYaml(loose)), {
    samples: used.map(({ file }) => file),
    specimens: [...refined.specimens.values()],
    others,
    platform,
  });
  const draft = { ...loose, strictBecause };
  const text = writeYaml(draft);
  const entry = entryOf(text);
  const diagnostics = [
    ...remarks,
    ...[...missed].map(({ file }) => leftOut(file, whyMissed(entry, file, platform))),
    ...(schema?.choose ? [] : reportWeakEvidence(entry, proposal.length, used.length)),
    ...wrongAnswers,
    ...(trust ? [note("trust", trust.summary, trust.advice)] : []),
    ...reportKnown(known, surveyed.samples.length),
  ];
  return { text, json: writeJson(draft), entry, diagnostics, trust };
}

/** @throws PatternError if the samples and the schema disagree on it. */
function isAboutXml([sample]: readonly Sample[], schema?: SchemaPlan): boolean {
  const isXml = sample ? sample.syntax === "xml" : schema?.isXsd === true;
  if (!schema || schema.isXsd === isXml) return isXml;
  const message = isXml
    ? "the samples are XML, but the schema is a JSON Schema"
    : "the schema is an XSD, but the samples are not XML";
  const hint = "give samples that the schema describes, or leave it out";
  throw new PatternError([{ severity: "error", code: "mixed-syntaxes", message, hint }]);
}

function entryOf(text: string): Entry {
  return parsePattern({ file: "inferred.yaml", text }).entries[0];
}

function whyMissed(entry: Entry, file: NamedBytes, platform?: Platform): string {
  const anySyntax = {
    ...entry,
    syntaxes: entry.syntaxes.includes("xml") ? entry.syntaxes : DEFAULT_SYNTAXES,
    container: undefined,
  };
  const { reason } = judgeByParsing(anySyntax, documentOf(file, { platform })).whole;
  return `the rule does not match it (${reason})`;
}

function prefaceOf(
  schema: string | undefined,
  used: number,
  given: number,
  trust?: Trust,
): string[] {
  const samples = `${used < given ? `${grouped(used)} of ` : ""}${counted(given, "sample")}`;
  const source = schema
    ? `Drafted from ${schema}${given > 0 ? `, and matches ${samples}` : ""}.`
    : `Inferred from ${samples}. Check that the format requires each marker.`;
  return trust ? [source, `${trust.summary}.`] : [source];
}

function describeFiles(
  samples: readonly Sample[],
  isXml: boolean,
): Pick<Draft, "extensions" | "syntaxes" | "comments"> {
  // A schema describes a value, in whichever syntax it is written.
  if (samples.length === 0)
    return { extensions: [], syntaxes: isXml ? ["xml"] : ["json", "yaml", "toml"] };
  const endings = samples.flatMap(
    ({ file }) => /[^/\\]\.([\w-]{1,20})$/.exec(file.name)?.[1] ?? [],
  );
  return {
    extensions: [...new Set(endings.map((ending) => ending.toLowerCase()))].sort().slice(0, 8),
    syntaxes: SYNTAXES.filter((each) => samples.some(({ syntax }) => syntax === each)),
    comments: samples.some(({ hasComments }) => hasComments) || undefined,
  };
}
