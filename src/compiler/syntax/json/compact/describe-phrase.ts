import type { Char } from "../../../../encodings/byte-pattern.ts";
import type { Phrase, Run, Token } from "../../../ir.ts";
import { withoutEscapes } from "./compact-sequence.ts";

const LONGEST_QUOTE = 80;
const VALUE_STARTS: Readonly<Record<string, string>> = {
  '"': "a string",
  "{": "an object",
  "[": "an array",
};

/** For a reviewer: `the key "type" with the value "Point"`. */
export function describePhrase({ tokens }: Phrase): string {
  const [first, , ...value] = tokens;
  if (first?.role !== "key") return `the text ${tokens.map(quote).join(" ")}`;
  const key = `the key ${quote(first)}`;
  const [only, ...more] = value;
  if (!only) return key;
  if (more.length > 0) return `${key} with a value that starts ${value.map(quote).join(" ")}`;
  return `${key} with ${[...new Set(spellings(only).map(describeValue))].join(" or ")}`;
}

function describeValue(run: Run): string {
  if (typeof run[0] !== "string") return "a number";
  const text = textOf(run);
  const isWhole = /^(".*"|true|false|null|[-.\d]+)$/s.test(text);
  return VALUE_STARTS[text] ?? (isWhole ? `the value ${text}` : `a value that starts ${text}`);
}

/** Of a number, only the plainest spelling, without the character that ends it. */
function spellings({ role, options }: Token): Run[] {
  if (role !== "number") return [...withoutEscapes(options)];
  return [(options[0] ?? []).filter((char) => typeof char === "string")];
}

function quote(token: Token): string {
  return spellings(token).map(textOf).join(" or ");
}

function textOf(run: Run): string {
  return (
    run.slice(0, LONGEST_QUOTE).map(charText).join("") + (run.length > LONGEST_QUOTE ? "…" : "")
  );
}

function charText(char: Char): string {
  if (typeof char === "string") return char;
  if (char.endsOnly) return `[${String.fromCharCode(char.from, char.to)}]`;
  return `[${JSON.stringify(String.fromCharCode(char.from, 0x2d, char.to)).slice(1, -1)}]`;
}
