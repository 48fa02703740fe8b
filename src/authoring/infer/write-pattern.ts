import { printable } from "../../language/printable.ts";
import type { KeyMarker, Literal, Rule } from "../../language/rule.ts";
import { literalText, writeMarker } from "../../language/write-marker.ts";
import { counted } from "../wording.ts";
import type { Choice } from "./choose-markers.ts";

export interface Draft extends Pick<Rule, "syntaxes"> {
  readonly id: string;
  readonly name: string;
  readonly extensions: readonly string[];
  readonly sampleCount: number;
  readonly choices: readonly Choice[];
  /** Why the layout is strict, if it is. */
  readonly strictBecause?: string;
}

const BASES: Readonly<Record<Choice["basis"], string>> = {
  address: "The address names the format; any version in it is left out.",
  tag: "A type tag that every sample has.",
  name: "The key names the format; its value may change with the version.",
  value: "The same value in every sample, which may be chance.",
  key: "In every sample, and uncommon elsewhere.",
};

const REACHES: Readonly<Record<Choice["reach"], string | undefined>> = {
  start: undefined,
  end: "It comes after the bulk of the file, so signatures look for it from the end.",
  either: "It is near the start of some samples and near the end of others.",
  middle: "In a large sample it is far from both ends, where DROID does not look by default.",
};

/** The pattern file, with a comment on why each marker was chosen. */
export function writePattern(draft: Draft): string {
  const { id, name, extensions, syntaxes, sampleCount, choices, strictBecause } = draft;
  const lines = [
    `# Inferred from ${counted(sampleCount, "sample")}. Check that the format requires each marker.`,
    `id: ${flow(id)}`,
    `name: ${flow(name)}`,
    ...(extensions.length > 0 ? [`extensions: ${flow(extensions)}`] : []),
    `syntaxes: ${flow(syntaxes)}`,
    ...(strictBecause ? [`# ${strictBecause}`, "layout: strict"] : []),
    "markers:",
    ...choices.flatMap((choice) => [
      ...commentsOn(choice).map((comment) => `  # ${comment}`),
      ...markerLines(choice),
    ]),
  ];
  return `${lines.join("\n")}\n`;
}

function commentsOn({ basis, reach, weight, excludes }: Choice): string[] {
  const why =
    basis === "key" && weight < 3 ? "In every sample, but a short or common key." : BASES[basis];
  const keepsOut = excludes ? ` It keeps out ${counted(excludes, "file")} of other formats.` : "";
  return [why + keepsOut, REACHES[reach] ?? []].flat();
}

function markerLines({ marker, reach }: Choice): string[] {
  const line = (each: KeyMarker) => `- ${flow(writeMarker(each))}`;
  const nearEnd: KeyMarker = { ...marker, near: "end" };
  if (reach === "either") return ["  - ANY:", `      ${line(marker)}`, `      ${line(nearEnd)}`];
  return [`  ${line(reach === "end" ? nearEnd : marker)}`];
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
