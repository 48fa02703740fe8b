import { MEMBER_ENCODINGS } from "../../compiler/containers/member-signatures.ts";
import { UTF_ENCODINGS, type UtfEncoding } from "../../encodings/utf.ts";
import { type ContainerEntry, isContainerEntry, memberEntry } from "../../language/container.ts";
import { type Diagnostic, PatternError, throwOnErrors } from "../../language/diagnostic.ts";
import type { Entry } from "../../language/entry.ts";
import { keyMarkers, type Marker } from "../../language/rule.ts";
import { mainSyntaxOf, SYNTAX_FACTS } from "../../language/syntaxes.ts";
import { allHold } from "../../runtime/match/evaluate.ts";
import type { Value } from "../../runtime/value.ts";
import { describePlacedMarker } from "../describe.ts";
import { examplesOf } from "../infer/known-formats.ts";
import { createJudge } from "../judge/judge.ts";
import { reportTooManyMarkers } from "../rule-size.ts";
import { describeSpelling, type Spelling, spell } from "../spellings.ts";
import type { AuthoringSyntax, Style } from "../syntax/syntax.ts";
import { AUTHORING } from "../syntax/syntaxes.ts";
import { slug } from "../wording.ts";
import { buildDocument } from "./build-document.ts";
import { nearMisses } from "./near-misses.ts";
import { otherPlaces, type Packing, wrongPackings } from "./packings.ts";
import { wrapXmlDocument } from "./xml-documents.ts";
import { zipSample } from "./zip-sample.ts";

export interface Sample {
  /** A file name that is safe on any system. */
  readonly name: string;
  readonly description: string;
  readonly bytes: Uint8Array;
}

export interface Samples {
  readonly match: readonly Sample[];
  /** One for each marker that can fail while the others hold, and for XML a wrapper. */
  readonly reject: readonly Sample[];
  readonly warnings: readonly Diagnostic[];
}

/** Each marker gets a near miss that is tested against all the others, so the work is quadratic. */
const MOST_MARKERS = 250;
const MOST_BRANCHES = 32;
const MOST_NEAR_MISSES_TRIED = 20;

/** Every style in UTF-8; and each encoding in the usual style with a BOM, and compact without. */
function spellingsOf({ styles }: AuthoringSyntax, encodings: readonly UtfEncoding[]): Spelling[] {
  return encodings.flatMap((encoding) => [
    ...(encoding === "UTF-8" ? styles : styles.slice(1, 2))
      .filter(({ isOnlyForCheck }) => !isOnlyForCheck)
      .map((style) => ({ style, encoding, hasBom: false })),
    { style: styles[0] as Style, encoding, hasBom: true },
  ]);
}

/** A small document that satisfies the rule: its first example that does, or one built to fit. */
function matchingDocument(entry: Entry): Value | undefined {
  const given = examplesOf(entry).find(({ value }) => allHold(entry.markers, value));
  return given ? given.value : buildDocument(entry.markers);
}

/** @throws PatternError for too many markers, or when no matching document can be found. */
export function generateSamples(entry: Entry): Samples {
  if (isContainerEntry(entry)) return zipSamples(entry);
  const syntax = mainSyntaxOf(entry);
  const extension = extensionOf(entry) ?? SYNTAX_FACTS[syntax].extensions[0] ?? syntax;
  return textSamples(entry, extension, UTF_ENCODINGS);
}

function zipSamples(entry: ContainerEntry): Samples {
  const extension = extensionOf(entry) ?? "zip";
  const { match, reject, warnings } = textSamples(memberEntry(entry), extension, MEMBER_ENCODINGS);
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

function extensionOf({ extensions }: Entry): string | undefined {
  return extensions.find((each) => /^[\w.-]+$/.test(each));
}

function textSamples(entry: Entry, extension: string, encodings: readonly UtfEncoding[]): Samples {
  throwOnErrors(reportTooManyMarkers(entry, "samples", MOST_MARKERS));
  const document = matchingDocument(entry);
  if (document === undefined) throw new PatternError([noDocument(entry)]);
  const syntax = AUTHORING[mainSyntaxOf(entry)];
  const plain: Spelling = { style: syntax.styles[0] as Style, encoding: "UTF-8", hasBom: false };
  const sample = (stem: string, description: string, value: Value, spelling = plain): Sample => ({
    name: `${stem}.${extension}`,
    description,
    bytes: spell([value], spelling),
  });
  const judge = createJudge(entry);
  const spellings = syntax.signatures ? spellingsOf(syntax, encodings) : [plain];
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
  if (mainSyntaxOf(entry) === "xml") {
    const wrapper = sample(
      "wrapper",
      "holds a match inside another root",
      wrapXmlDocument(document),
    );
    const { parser, signature } = judge(wrapper.bytes);
    if (!parser.matches) reject.push(wrapper);
    if (!parser.matches && signature.matches) warnings.push(acceptsWrapper(entry));
  }
  return { match, reject, warnings };
}

function acceptsWrapper({ file, markers }: Entry): Diagnostic {
  return {
    severity: "warning",
    code: "signature-accepts",
    message: "the signature matches a file that only wraps this format",
    hint: "name the ROOT, in every branch",
    file,
    span: markers[0]?.span,
  };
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

function stemOf({ encoding, hasBom, style }: Spelling): string {
  return `${encoding.toLowerCase()}${hasBom ? "-bom" : ""}-${style.name}`;
}
