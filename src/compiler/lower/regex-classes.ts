import type { AST } from "@eslint-community/regexpp";
import type { Run } from "../ir.ts";

/** As RE2 has them: ASCII only. */
const NAMED_CLASSES: Readonly<Record<string, string>> = {
  digit: "0123456789",
  word: "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
  space: "\t\n\f\r ",
};
const WIDEST_RANGE = 128;

/** The code points of a character or a class, unless it is negated or very wide. */
function membersOf(node: AST.Node): number[] | undefined {
  switch (node.type) {
    case "Character":
      return [node.value];
    case "CharacterClassRange": {
      const length = node.max.value - node.min.value + 1;
      if (length > WIDEST_RANGE) return undefined;
      return Array.from({ length }, (_, index) => node.min.value + index);
    }
    case "CharacterSet": {
      const members = node.kind === "any" || node.negate ? undefined : NAMED_CLASSES[node.kind];
      return members?.split("").map((char) => char.charCodeAt(0));
    }
    case "CharacterClass": {
      const parts = node.elements.map(membersOf);
      if (node.negate || parts.includes(undefined)) return undefined;
      return [...new Set((parts as number[][]).flat())].sort((a, b) => a - b);
    }
    default:
      return undefined;
  }
}

/** True when every writer, of any syntax, leaves the character as it is. */
export function hasOneSpelling(char: string): boolean {
  return /[ -~]/.test(char) && !/["\\/<>&'+=`]/.test(char);
}

function isPlain(codePoint: number): boolean {
  return hasOneSpelling(String.fromCodePoint(codePoint));
}

/** Ranges of the characters that have one spelling, and the others singly. */
export function classOptions(node: AST.Node): Run[] | undefined {
  const members = membersOf(node);
  if (!members) return undefined;
  const spans: { from: number; to: number }[] = [];
  for (const member of members) {
    const last = spans.at(-1);
    if (last?.to === member - 1 && isPlain(last.to) && isPlain(member)) last.to = member;
    else spans.push({ from: member, to: member });
  }
  return spans.map((span) => [span.from === span.to ? String.fromCodePoint(span.from) : span]);
}

/** One range that holds the whole class: [0-9a-f] widens to `0` to `f`. */
export function classHull(node: AST.Node): Run[] | undefined {
  const members = membersOf(node);
  if (!members?.every(isPlain)) return undefined;
  return [[{ from: Math.min(...members), to: Math.max(...members) }]];
}
