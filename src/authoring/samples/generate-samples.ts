import { stringify as stringifyToml } from "smol-toml";
import { stringify as stringifyYaml } from "yaml";
import { MEMBER_ENCODINGS } from "../../compiler/containers/member-signatures.ts";
import { hasByteSignature } from "../../compiler/plan-entries.ts";
import { encodeText, UTF_ENCODINGS } from "../../encodings/utf.ts";
import { type ContainerEntry, isContainerEntry, memberEntry } from "../../language/container.ts";
import { type Diagnostic, PatternError, throwOnErrors } from "../../language/diagnostic.ts";
import type { Entry } from "../../language/entry.ts";
import { keyMarkers, type Marker, type Syntax } from "../../language/rule.ts";
import { allHold } from "../../runtime/match/evaluate.ts";
import type { Value } from "../../runtime/value.ts";
import { describeSpelling, type Spelling, spell } from "../check/spellings.ts";
import { describePlacedMarker } from "../describe.ts";
import { examplesOf } from "../infer/known-formats.ts";
import { JSON_STYLES, styledJson } from "../json-styles.ts";
import { createJudge } from "../judge/judge.ts";
import { reportTooManyMarkers } from "../rule-size.ts";
import { slug } from "../wording.ts";
import { buildDocument } from "./build-document.ts";
import { nearMisses } from "./near-misses.ts";
import { otherPlaces, type Packing, wrongPackings } from "./packings.ts";
import { zipSample } from "./zip-sample.ts";

export interface Sample {
  /** A file name that is safe on any system. */
  readonly name: string;
  readonly description: string;
  readonly bytes: Uint8Array;
}

export interface Samples {
  readonly match: readonly Sample[];
  /** One for each marker that can fail while the others hold. */
  readonly reject: readonly Sample[];
  readonly warnings: readonly Diagnostic[];
}

const PLAIN: Spelling = { style: JSON_STYLES[0], encoding: "UTF-8", hasBom: false };
/** Each gets a near miss, which holds all the others. */
const MOST_MARKERS = 250;
const MOST_BRANCHES = 32;
const MOST_NEAR_MISSES_TRIED = 20;

/** Every style in UTF-8, and every encoding indented with a byte order mark and minified without. */
const SPELLINGS: readonly Spelling[] = UTF_ENCODINGS.flatMap((encoding) => [
  ...JSON_STYLES.filter(({ name }) => encoding === "UTF-8" || name === "minified").map((style) => ({
    style,
    encoding,
    hasBom: false,
  })),
  { ...PLAIN, encoding, hasBom: true },
]);

/** A small document that satisfies the rule: its first example that does, or one built to fit. */
function matchingDocument(entry: Entry): Value | undefined {
  const given = examplesOf(entry).find(({ value }) => allHold(entry.markers, value));
  return given ? given.value : buildDocument(entry.markers);
}

/** @throws PatternError for too many markers, or when no matching document can be found. */
export function generateSamples(entry: Entry): Samples {
  return isContainerEntry(entry)
    ? zipSamples(entry)
    : textSamples(entry, extensionOf(entry) ?? syntaxOf(entry), SPELLINGS);
}

function zipSamples(entry: ContainerEntry): Samples {
  const extension = extensionOf(entry) ?? "zip";
  const spellings = SPELLINGS.filter(({ encoding }) => MEMBER_ENCODINGS.includes(encoding));
  const { match, reject, warnings } = textSamples(memberEntry(entry), extension, spellings);
  const zipped = (sample: Sample) => ({
    ...sample,
    bytes: zipSample(entry.container, sample.bytes),
  });
  const named = ({ stem, ...rest }: Packing) => ({ name: `${stem}.${extension}`, ...rest });
  const { bytes } = match[0] as Sample;
  return {
    match: [...match.map(zipped), ...otherPlaces(entry, bytes).map(named)],
    reject: [...reject.map(zipped), ...wrongPackings(entry, bytes).map(named)],
    warnings,
  };
}

function syntaxOf({ syntaxes }: Entry): Syntax {
  return (["json", "jsonl", "yaml", "toml"] as const).find((each) =>
    syntaxes.includes(each),
  ) as Syntax;
}

function extensionOf({ extensions }: Entry): string | undefined {
  return extensions.find((each) => /^[\w.-]+$/.test(each));
}

function textSamples(entry: Entry, extension: string, allSpellings: readonly Spelling[]): Samples {
  throwOnErrors(reportTooManyMarkers(entry, "samples", MOST_MARKERS));
  const document = matchingDocument(entry);
  if (document === undefined) throw new PatternError([noDocument(entry)]);
  const syntax = syntaxOf(entry);
  const sample = (stem: string, description: string, value: Value, spelling = PLAIN): Sample => ({
    name: `${stem}.${extension}`,
    description,
    bytes: write(value, syntax, spelling),
  });
  const judge = createJudge(entry);
  const spellings = hasByteSignature(entry)
    ? allSpellings.filter(({ style }) => syntax === "json" || !style.isAiry)
    : [PLAIN];
  const match = [
    ...spellings.map((each) => sample(stemOf(each), describeSpelling(each), document, each)),
    ...branchDocuments(entry.markers).map(({ stem, description, value }) =>
      sample(stem, description, value),
    ),
  ].filter(({ bytes }) => judge(bytes).parser.matches);
  if (match.length === 0) throw new PatternError([noDocument(entry)]);

  const warnings: Diagnostic[] = [];
  const reject = entry.markers.flatMap((marker, index) => {
    const warn = (code: string, message: string, hint: string) =>
      warnings.push({
        severity: "warning",
        code,
        message,
        hint,
        file: entry.file,
        span: marker.span,
      });
    const stem = `marker-${index + 1}-${slug(keyMarkers([marker])[0]?.key ?? "", 40)}`.replace(
      /-$/,
      "",
    );
    const tried: Sample[] = [];
    for (const value of nearMisses(document, marker, entry.markers.toSpliced(index, 1))) {
      const miss = sample(stem, `fails only: ${describePlacedMarker(marker)}`, value);
      if (!judge(miss.bytes).signature.matches) return [miss];
      if (tried.push(miss) === MOST_NEAR_MISSES_TRIED) break;
    }
    if (tried.length > 0) {
      const hint = "parsing rejects it, but DROID will not, and `test` will say so";
      warn("signature-accepts", `the signature matches this marker's near miss`, hint);
    } else {
      const hint = "the other markers may imply it";
      warn("no-near-miss", "found no document that fails this marker alone", hint);
    }
    return tried.slice(0, 1);
  });
  return { match, reject, warnings };
}

function noDocument({ file, markers }: Entry): Diagnostic {
  return {
    severity: "error",
    code: "no-sample",
    message: "found no document that satisfies every marker",
    hint: "`json2pronom lint` names markers that contradict; if none do, give one under `examples`",
    file,
    span: markers[0]?.span,
  };
}

function branchDocuments(
  markers: readonly Marker[],
): { stem: string; description: string; value: Value }[] {
  return markers.flatMap((marker, index) => {
    const branches = marker.kind === "any" ? marker.branches.slice(0, MOST_BRANCHES) : [];
    return branches.flatMap((branch, at) => {
      const value = buildDocument(markers.toSpliced(index, 1, ...branch));
      const description = `matches by: ${branch.map(describePlacedMarker).join(" and ")}`;
      const stem = `marker-${index + 1}-branch-${at + 1}`;
      return value === undefined ? [] : [{ stem, description, value }];
    });
  });
}

function write(value: Value, syntax: Syntax, spelling: Spelling): Uint8Array {
  if (syntax === "json" || syntax === "jsonl") {
    // One record alone would be JSON.
    return spell({ syntax, value, records: [value, value] }, spelling);
  }
  const text = syntax === "yaml" ? toYaml(value) : toToml(value);
  return encodeText(text, "UTF-8");
}

/** The marker keeps a document that is also JSON, such as `{}`, from being read as that. */
function toYaml(value: Value): string {
  return `---\n${stringifyYaml(value, { compat: "yaml-1.1" })}`;
}

/** TOML has no null and no root list. Such a value gives text that no rule matches. */
function toToml(value: Value): string {
  const plain = (item: Value): unknown => {
    if (Array.isArray(item)) return item.map(plain);
    if (!(item instanceof Map)) return item;
    return Object.fromEntries([...item].map(([key, inner]) => [key, plain(inner)]));
  };
  try {
    return stringifyToml(plain(value), { numbersAsFloat: true });
  } catch {
    return styledJson(value, JSON_STYLES[0]);
  }
}

function stemOf({ encoding, hasBom, style }: Spelling): string {
  return `${encoding.toLowerCase()}${hasBom ? "-bom" : ""}-${style.name}`;
}
