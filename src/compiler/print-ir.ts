import type { Char } from "../encodings/byte-pattern.ts";
import { printable } from "../language/printable.ts";
import { type Choice, type Phrase, type Plan, SPACE } from "./ir.ts";

function printChar(char: Char): string {
  if (char === SPACE) return "␣";
  if (typeof char === "string") return char === "\ufeff" ? "<BOM>" : printable(char);
  const [from, to] = [char.from, char.to].map((code) => printable(String.fromCharCode(code)));
  return `[${char.not ? "^" : ""}${from === to ? from : `${from}-${to}`}]`;
}

/** `␣` is one character of white space. */
function printChoice(options: Choice): string {
  const runs = options.map((option) => option.map(printChar).join(""));
  return runs.length === 1 ? runs.join("") : `(${runs.join(" | ")})`;
}

export function printPhrase({ tokens }: Phrase): string {
  const printed = tokens.map(({ options, openEnded = [] }) =>
    printChoice([...options, ...openEnded.map((start) => [...start, "…"])]),
  );
  return printed.join(" ");
}

export function printPlan({ variants, approximations }: Plan): string {
  const lines = [
    ...variants.flatMap(({ root, phrases }) => [
      `root ${root}`,
      ...phrases.map((phrase) => `  ${phrase.near ? "near the end: " : ""}${printPhrase(phrase)}`),
    ]),
    ...approximations.map(({ marker, kind, reason }) => `marker ${marker + 1}, ${kind}: ${reason}`),
  ];
  return `${lines.join("\n")}\n`;
}
