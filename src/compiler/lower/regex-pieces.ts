// Signatures cannot repeat, so an expression is cut wherever it does. Every match of
// ^v(1|2)\.\d+-rc$ starts with (v1.[0-9] | v2.[0-9]) and ends with [0-9]-rc.
import { type AST, RegExpParser } from "@eslint-community/regexpp";
import { distinct, product, type Run } from "../ir.ts";
import { hasLetters, inAnyCase } from "./any-case.ts";
import { classHull, classOptions } from "./regex-classes.ts";

/** Content that every match holds, before it is spelled. */
export interface Piece {
  readonly options: readonly Run[];
  readonly atStart: boolean;
  readonly atEnd: boolean;
}

export interface RegexPieces {
  readonly pieces: readonly Piece[];
  /** The one piece says all that the expression does. */
  readonly isWhole: boolean;
}

const MOST_OPTIONS = 32;
const MOST_REPEATS = 64;
const MOST_ALTERNATIVES = 1024;
const LONGEST_PIECE = 1024;
const MOST_PIECES = 64;
const NOTHING: RegexPieces = { pieces: [], isWhole: false };

/** The pieces for each alternative of the whole expression. */
export function regexPieces(source: string): RegexPieces[] {
  try {
    const { bare, ignoresCase, isThroughout } = withoutFlags(source);
    const pattern = new RegExpParser().parsePattern(toJavaScript(bare), 0, undefined, {
      unicode: true,
    });
    if (pattern.alternatives.length > MOST_ALTERNATIVES) return [NOTHING];
    const all = pattern.alternatives.flatMap(({ elements }) => branchesOf(elements).map(cut));
    return ignoresCase ? all.map((each) => ignoringCase(each, isThroughout)) : all;
  } catch {
    // The flag m, \Q…\E and POSIX classes are RE2's own; requiring nothing is always safe.
    return [NOTHING];
  }
}

/** The flags s and U change nothing that is tested. An i for a part is taken for the whole. */
function withoutFlags(source: string) {
  const found: string[] = [];
  const bare = source.replace(/\\.|\[(?:\\.|[^\]])*\]|\(\?([isU-]+)([:)])/gs, (all, flags, end) => {
    if (!flags) return all;
    if (flags.includes("i")) found.push(flags);
    return end === ":" ? "(?:" : "";
  });
  const isThroughout = found.length === 1 && /^\(\?[sU]*i[sU]*\)/.test(source);
  return { bare, ignoresCase: found.length > 0, isThroughout };
}

function ignoringCase({ pieces, isWhole }: RegexPieces, isThroughout: boolean): RegexPieces {
  let isExact = isThroughout;
  const respelled = pieces.map(({ options, atStart, atEnd }): Piece => {
    const spellings = options.map(inAnyCase);
    const isCut = options.some(({ length }, at) => spellings[at]?.[0]?.length !== length);
    if (isCut || options.some((option) => option.some(hasLetters))) isExact = false;
    return { options: distinct(spellings.flat()), atStart, atEnd: atEnd && !isCut };
  });
  return { pieces: respelled, isWhole: isWhole && isExact };
}

/** Rewrites what RE2 spells differently, and makes the parser refuse what it would misread. */
function toJavaScript(source: string): string {
  if (/\(\?[a-zA-Z-]+[:)]|\[\^?\]|\[:/.test(source)) throw new SyntaxError("not JavaScript");
  return source.replace(/\\.|\(\?P</gs, (found) => {
    if (found === "(?P<") return "(?<";
    if (found === "\\A") return "^";
    if (found === "\\z") return "$";
    if (/\\\d/.test(found)) throw new SyntaxError("an octal escape");
    return /\\[ -/:-@[-`{-~]/.test(found) ? `\\x${found.charCodeAt(1).toString(16)}` : found;
  });
}

/** `^(a+|b)$` is `^a+$` or `^b$`, which can each be cut, as the group cannot. */
function branchesOf(elements: readonly AST.Element[]): AST.Element[][] {
  const flat = elements.flatMap(flatten);
  const [group, more] = flat.filter(({ type }) => type !== "Assertion");
  const isGroup = group?.type === "Group" || group?.type === "CapturingGroup";
  if (!isGroup || more || expand(group) || group.alternatives.length > MOST_OPTIONS) return [flat];
  return group.alternatives.map((each) => flat.toSpliced(flat.indexOf(group), 1, ...each.elements));
}

function cut(elements: readonly AST.Element[]): RegexPieces {
  const flat = elements.flatMap(flatten);
  const pieces: Piece[] = [];
  let options: readonly Run[] = [[]];
  let atStart = isEdge(flat[0], "start");
  let isWhole = true;
  const breakOff = (next: readonly Run[]) => {
    pieces.push({ options, atStart, atEnd: false });
    [options, atStart, isWhole] = [next, false, false];
  };
  const append = (next: readonly Run[]) => {
    const isLong = options.some(({ length }) => length >= LONGEST_PIECE);
    if (isLong || options.length * next.length > MOST_OPTIONS) breakOff(next);
    else options = product(options, next);
  };
  const atEnd = isEdge(flat.at(-1), "end");
  for (const element of flat.slice(atStart ? 1 : 0, atEnd ? -1 : undefined)) {
    if (pieces.length >= MOST_PIECES) return { pieces, isWhole };
    const exact = expand(element);
    if (exact) {
      append(exact);
      continue;
    }
    isWhole = false;
    if (element.type === "Assertion") continue;
    const least = element.type === "Quantifier" ? leastOf(element) : undefined;
    if (least) append(least);
    const isFixed = element.type === "Quantifier" && element.min === element.max;
    if (!least || !isFixed || element.min > MOST_REPEATS) breakOff(least ?? [[]]);
  }
  pieces.push({ options, atStart, atEnd });
  return { pieces, isWhole };
}

function isEdge(element: AST.Element | undefined, kind: "start" | "end"): boolean {
  return element?.type === "Assertion" && element.kind === kind;
}

/** A group without alternatives is only its contents. */
function flatten(element: AST.Element): AST.Element[] {
  const isGroup = element.type === "Group" || element.type === "CapturingGroup";
  const [only, ...others] = isGroup ? element.alternatives : [];
  return only && others.length === 0 ? only.elements.flatMap(flatten) : [element];
}

/** The repeats that must be there, with a class widened to one range if they are too many. */
function leastOf({ element, min }: AST.Quantifier): Run[] | undefined {
  const count = Math.min(min, MOST_REPEATS);
  return power(expand(element), count) ?? power(classHull(element), count);
}

function power(options: readonly Run[] | undefined, count: number): Run[] | undefined {
  return concatenate(Array(count).fill(options));
}

function concatenate(parts: readonly (readonly Run[] | undefined)[]): Run[] | undefined {
  let count = 1;
  let length = 0;
  for (const part of parts) {
    count *= part?.length ?? Number.POSITIVE_INFINITY;
    length += part?.[0]?.length ?? 0;
  }
  const isSmall = count <= MOST_OPTIONS && length <= 4 * MOST_REPEATS;
  return isSmall ? product(...(parts as Run[][])) : undefined;
}

function unite(parts: readonly (readonly Run[] | undefined)[]): Run[] | undefined {
  if (parts.includes(undefined)) return undefined;
  const options = distinct((parts as Run[][]).flat());
  return options.length <= MOST_OPTIONS ? options : undefined;
}

/** All that an element matches, if that is a short list. */
function expand(element: AST.Element): Run[] | undefined {
  switch (element.type) {
    case "Group":
    case "CapturingGroup":
      return unite(element.alternatives.map(({ elements }) => concatenate(elements.map(expand))));
    case "Quantifier": {
      const { min, max } = element;
      if (max > MOST_REPEATS) return undefined;
      const once = expand(element.element);
      return unite(Array.from({ length: max - min + 1 }, (_, more) => power(once, min + more)));
    }
    default:
      return unite([classOptions(element)]);
  }
}
