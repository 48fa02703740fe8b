import type {
  MarkerExplanation,
  PhraseExplanation,
  RuleExplanation,
  SequenceExplanation,
} from "../../authoring/explain-rule.ts";
import { depthNote } from "../../authoring/explain-rule.ts";
import { excerptOf } from "../../authoring/judge/excerpt.ts";
import type { FileVerdict, MarkerVerdict, Verdict } from "../../authoring/judge/judge.ts";
import { countSignatures } from "../../authoring/lint/lint.ts";
import { counted, grouped } from "../../authoring/wording.ts";
import type { Entry } from "../../language/entry.ts";
import { printable } from "../../language/printable.ts";
import { SYNTAX_NAMES } from "../../language/syntaxes.ts";
import { colours, wrapped } from "./terminal.ts";

const { bold, cyan, dim, green, red, yellow } = colours;
const LABEL_WIDTH = 14;
const SHORT_HEX = 80;
function field(label: string, text: string | undefined, paint = dim, breaks?: RegExp): string[] {
  if (text === undefined) return [];
  const lead = `   ${paint(label.padEnd(LABEL_WIDTH))}`;
  return wrapped(lead, 3 + LABEL_WIDTH, printable(text), breaks);
}

function heading(index: number, marker: string): string[] {
  const number = `${index + 1}. `;
  return ["", ...wrapped(number, number.length, printable(marker)).map((line) => bold(line))];
}

function title({ id, name, container }: Entry): string[] {
  const lines = [bold(printable(name === id ? id : `${name} (${id})`))];
  if (!container) return lines;
  const { members, requires } = container;
  const others = requires.length > 0 ? ` It must also hold ${requires.join(" and ")}.` : "";
  const text = `It is a ZIP file, and the markers apply to its member ${members.join(" or ")}.${others}`;
  return [...lines, ...wrapped("", 0, printable(text))];
}

export function renderRule(entry: Entry, explanation: RuleExplanation): string[] {
  const { encoding, signatureCount, markers, frame } = explanation;
  if (signatureCount === 0) {
    return [
      ...title(entry),
      "It has no byte signature, so only parsing finds it.",
      ...markers.flatMap(({ marker }, index) => heading(index, marker)),
    ];
  }

  return [
    ...title(entry),
    `${counted(entry.container ? countSignatures(entry) : signatureCount, "signature")} in all. These are the sequences for ${encoding}; each is searched for on its own.`,
    ...markers.flatMap(renderMarker),
    "",
    bold("The ends of the file"),
    ...frame.flatMap(renderPhrase),
    "",
    "White space may stand between the parts of a text; [09:20] is one character of it.",
    depthNote(entry),
  ];
}

function renderMarker({ marker, fidelity, losses, phrases }: MarkerExplanation, index: number) {
  const verdict =
    fidelity === "exact"
      ? [`   ${green("exact")}`]
      : losses.flatMap((loss, at) => field(at > 0 ? "" : fidelity.replace("-", " "), loss, yellow));
  return [...heading(index, marker), ...verdict, ...phrases.flatMap(renderPhrase)];
}

function renderPhrase({ text, sequences }: PhraseExplanation): string[] {
  return [...field("text", text, cyan), ...sequences.flatMap(renderSequence)];
}

/** A line for the fixed bytes and for each choice, with white space dimmed so that the rest shows. */
function renderSequence({ place, hex }: SequenceExplanation): string[] {
  const steps = hex.length <= SHORT_HEX ? [hex] : hex.split(/(?<!\?)(?=\()|(?<=\))(?!\?)/);
  return steps
    .flatMap((step, at) => field(at === 0 ? place : "", step, dim, /(?<=\|)/))
    .map((line) => line.replace(/(\[09:20\])+/g, (spaces) => dim(spaces)));
}

export function renderFile(
  entry: Entry,
  file: string,
  verdict: FileVerdict,
  bytes: Uint8Array,
): string[] {
  const { size, syntax, charset, parser, signature, markers, isSignable, member } = verdict;
  const result = [
    "",
    bold("Result"),
    ...renderVerdict("parser", parser, "match", "no match"),
    ...renderVerdict("signature", signature, "match", "no match"),
  ];
  if (entry.container && !member) return [...title(entry), printable(file), ...result];
  const kind = syntax ? `${SYNTAX_NAMES[syntax]} in ${charset}` : "does not parse";
  return [
    ...title(entry),
    `${printable(member ? `${file}#${member}` : file)}: ${kind}, ${counted(size, "byte")}`,
    ...verdict.warnings.flatMap((warning) => field("note", warning, yellow)),
    ...markers.flatMap((each, index) => [
      ...heading(index, each.marker),
      ...(syntax ? renderVerdict("parser", each.parser, "holds", "fails") : []),
      ...(isSignable ? renderBytes(each, bytes) : []),
    ]),
    ...result,
  ];
}

function renderVerdict(label: string, verdict: Verdict, yes: string, no: string): string[] {
  const { matches, reason, cure } = verdict;
  const [word, paint] = matches ? [yes, reason ? yellow : green] : [no, red];
  const text = reason ? `${word}${matches ? ", although" : ":"} ${reason}` : word;
  const [first = "", ...rest] = field(label, text);
  return [first.replace(word, paint(word)), ...rest, ...field("cure", cure, cyan)];
}

function renderBytes({ bytes: verdict }: MarkerVerdict, bytes: Uint8Array): string[] {
  if (verdict.status === "untested") return field("bytes", "not tested");
  const excerpts = verdict.spans.map((span) => excerptOf(bytes, span));
  return [
    ...renderVerdict("bytes", verdict, "found", "missed"),
    ...excerpts.flatMap(({ start, hex, text }) => [
      ...field(`at ${grouped(start)}`, text),
      ...field("", hex).map((line) => dim(line)),
    ]),
  ];
}
