import type { Char } from "../encodings/byte-pattern.ts";
import { printable } from "../language/printable.ts";
import { BOM, type Choice, type Plan, SPACE, type Token } from "./ir.ts";

function printChar(char: Char): string {
  if (char === SPACE) return "␣";
  if (typeof char === "string") return char === BOM ? "<BOM>" : printable(char);
  const [from, to] = [char.from, char.to].map((code) => printable(String.fromCharCode(code)));
  if (char.endsOnly) return `[${from}${to}]`;
  return `[${char.not ? "^" : ""}${from === to ? from : `${from}-${to}`}]`;
}

/** `␣` is one character of white space. */
function printChoice(options: Choice): string {
  const runs = options.map((option) => option.map(printChar).join(""));
  return runs.length === 1 ? runs.join("") : `(${runs.join(" | ")})`;
}

export function printToken({ options, openEnded = [] }: Token): string {
  return printChoice([...options, ...openEnded.map((start) => [...start, "…"])]);
}

export function printPlan({ variants, approximations }: Plan): string {
  const lines = [
    ...variants.flatMap(({ root, phrases }) => [
      `root ${root}`,
      ...phrases.map(
        ({ near, tokens }) =>
          `  ${near ? "near the end: " : ""}${tokens.map(printToken).join(" ")}`,
      ),
    ]),
    ...approximations.map(({ marker, kind, reason }) => `marker ${marker + 1}, ${kind}: ${reason}`),
  ];
  return `${lines.join("\n")}\n`;
}
