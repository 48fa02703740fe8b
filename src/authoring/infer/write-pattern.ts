import { printable } from "../../language/printable.ts";
import type { Literal, Marker, Rule } from "../../language/rule.ts";
import { literalText, writeMarker } from "../../language/write-marker.ts";
import { areXmlMarkers } from "../../language/xml-markers.ts";
import { markersOf } from "./candidates.ts";
import { BLANK_CHECKSUM, withChecksum } from "./checksum.ts";
import type { Proposal } from "./choose-rule.ts";
import { atPosition } from "./key-position.ts";
import { reasonsFor } from "./reasons.ts";

export interface Draft extends Pick<Rule, "syntaxes" | "comments"> {
  /** Sentences on where it came from, and how far to trust it. */
  readonly preface: readonly string[];
  readonly id: string;
  readonly name: string;
  readonly extensions: readonly string[];
  /** The paths of the member of a ZIP file that the markers apply to. */
  readonly member?: readonly string[];
  /** As it is to be written. */
  readonly versionAt?: Literal;
  readonly proposal: Proposal;
  readonly usesEverySample: boolean;
  /** Why the layout is strict, if it is. */
  readonly strictBecause?: string;
}

/** The pattern file in YAML, with a comment on why each marker was chosen. */
export function writeYaml(draft: Draft): string {
  const lines = [
    ...[...draft.preface, BLANK_CHECKSUM].map(comment),
    ...fieldsOf(draft).flatMap(([name, value]) => [
      ...(name === "layout" ? [comment(draft.strictBecause ?? "")] : []),
      `${name}: ${flow(value)}`,
    ]),
    "markers:",
    ...indented(explainedMarkers(draft)),
  ];
  return withChecksum(`${lines.join("\n")}\n`);
}

/** The same in plain JSON, which has no comments: the preface becomes the description. */
export function writeJson(draft: Draft): string {
  const line = (value: Literal) => printable(literalText(value));
  const description = [...draft.preface, BLANK_CHECKSUM].join(" ");
  const fields = [...fieldsOf(draft), ["description", description] as const];
  const branches = draft.proposal.map((branch) => branch.map(atPosition));
  const rule: Marker[] = branches.length > 1 ? [{ kind: "any", branches }] : branches.flat();
  const markers = rule.map((marker) => `    ${line(writeMarker(marker))}`);
  const head = fields.map(([name, value]) => `  "${name}": ${line(value)},\n`).join("");
  return withChecksum(`{\n${head}  "markers": [\n${markers.join(",\n")}\n  ]\n}\n`);
}

function fieldsOf(draft: Draft): [string, Literal][] {
  const { id, name, versionAt, extensions, member, syntaxes, comments, strictBecause } = draft;
  return Object.entries({
    id,
    name,
    ...(versionAt && { versionAt }),
    ...(extensions.length > 0 && { extensions }),
    ...(member && { container: { member: member.length > 1 ? member : member.join() } }),
    syntaxes,
    ...(comments && { comments }),
    ...(strictBecause && { layout: "strict" }),
  });
}

function explainedMarkers({ proposal, usesEverySample }: Draft): string[] {
  const kinds = proposal.length;
  const every = `every sample${kinds > 1 ? " of this kind" : usesEverySample ? "" : " that was used"}`;
  const branches = proposal.map((branch) =>
    branch.map((each) => [...reasonsFor(each, every).map(comment), ...linesOf(atPosition(each))]),
  );
  const reason = comment(
    areXmlMarkers(markersOf(proposal.flat()))
      ? "A branch for each root and namespace."
      : `The samples fall into ${kinds} kinds, with a branch for each.`,
  );
  return kinds > 1 ? [reason, ...anyLines(branches)] : branches.flat(2);
}

function linesOf(marker: Marker): string[] {
  if (marker.kind === "key") return [`- ${flow(writeMarker(marker))}`];
  return anyLines(marker.branches.map((branch) => branch.map(linesOf)));
}

/** Each branch has the lines of each of its markers. */
function anyLines(branches: readonly string[][][]): string[] {
  const lines = branches.flatMap((branch) =>
    branch.length === 1 ? branch.flat() : ["- # All of these:", ...indented(branch.flat())],
  );
  return ["- ANY:", ...indented(indented(lines))];
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

function comment(text: string): string {
  return `# ${printable(text)}`;
}

/** Quotes all text but plain words, so that nothing from a sample is read as YAML. */
function flow(literal: Literal): string {
  if (typeof literal === "string") {
    const isPlain = /^[a-z][\w/-]*( [\w/-]+)*$/i.test(literal);
    if (isPlain && !/^(true|false|null|yes|no|on|off|y|n)$/i.test(literal)) return literal;
    return printable(JSON.stringify(literal));
  }
  if (Array.isArray(literal)) return `[${literal.map(flow).join(", ")}]`;
  if (typeof literal !== "object" || literal === null) return literalText(literal);
  const fields = Object.entries(literal).map(([key, value]) => `${key}: ${flow(value)}`);
  return `{ ${fields.join(", ")} }`;
}
