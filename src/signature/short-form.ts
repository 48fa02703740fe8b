// The short form is a whole sequence in one attribute. `{0-4}7B(20|0A)22696422*7D` is cut at each
// `*` into subsequences. The longest plain run of each, here `22696422`, becomes its anchor, the
// rest its fragments, and the gap at the anchored end its offsets.
import { quoted } from "./error.ts";
import type { ByteSequence, Fragment, Gap, SubSequence } from "./model.ts";
import { badSequence, parseBytes, RUN_TOKEN, tokensOf, unionOf, writeSet } from "./notation.ts";

type Piece = { readonly gap: Gap } | { readonly options: readonly string[] };

const GROUP = `\\((?:'[^']*'|[^)'])*\\)`;
const TOKEN = new RegExp(`\\s*(${RUN_TOKEN}|${GROUP}|\\*|\\{(\\d+)(?:-(\\d+|\\*))?\\})`, "y");
const IN_GROUP = new RegExp(`\\s*(${RUN_TOKEN}|\\|)`, "y");
/** DROID keeps wider sets out of an anchor if it can. */
const MAX_ANCHOR_SET = 64;

/** @throws SignatureFileError where DROID would drop the signature. */
export function parseShortForm(
  expression: string,
  reference: ByteSequence["reference"],
): SubSequence[] {
  const fromEnd = reference === "EOFoffset";
  const stretches = stretchesOf(expression);
  if (stretches.length > 1 && stretches.at(-1)?.length === 0) stretches.pop();
  moveGapsPastWildcards(stretches, fromEnd);
  const anchored = reference === "Variable" ? -1 : fromEnd ? stretches.length - 1 : 0;
  return stretches.map((pieces, index) => {
    const span = anchorSpan(pieces, MAX_ANCHOR_SET) ?? anchorSpan(pieces, 256);
    if (!span) throw badSequence(`${quoted(expression)} has a stretch with no bytes to search for`);
    const left = sideOf(pieces.slice(0, span.start).reverse(), "left");
    const right = sideOf(pieces.slice(span.end), "right");
    const { minOffset, maxOffset } = (fromEnd ? right : left).outerGap;
    return {
      minOffset,
      ...((index === anchored || maxOffset > minOffset) && { maxOffset }),
      anchor: pieces.slice(span.start, span.end).map(plainRun).join(""),
      left: left.fragments,
      right: right.fragments,
    };
  });
}

function stretchesOf(expression: string): Piece[][] {
  let pieces: Piece[] = [];
  const stretches = [pieces];
  for (const [, token = "", least, most] of tokensOf(expression, TOKEN)) {
    if (token === "??") pieces.push({ gap: { minOffset: 1, maxOffset: 1 } });
    else if (token.startsWith("(")) pieces.push(groupOf(token));
    else if (least !== undefined) {
      const minOffset = Number(least);
      pieces.push({ gap: { minOffset, maxOffset: Math.max(minOffset, Number(most) || 0) } });
    } else if (token !== "*") pieces.push({ options: [token] });
    if (token === "*" || most === "*") {
      pieces = [];
      stretches.push(pieces);
    }
  }
  return stretches;
}

/** Alternatives of one byte each are a set, which can be part of an anchor. */
function groupOf(group: string): Piece {
  const options = [""];
  for (const [, token] of tokensOf(group.slice(1, -1), IN_GROUP)) {
    options.push(token === "|" ? "" : `${options.pop()}${token}`);
  }
  const patterns = options.map(parseBytes);
  if (options.includes("??") || patterns.some((pattern) => pattern.length > 1)) return { options };
  return { options: [writeSet(unionOf(patterns.flat()))] };
}

/** A gap beside `*` is the least distance to whichever stretch is searched for next. */
function moveGapsPastWildcards(stretches: Piece[][], fromEnd: boolean): void {
  const isGap = (piece?: Piece) => piece !== undefined && "gap" in piece;
  stretches.forEach((before, index) => {
    const after = stretches[index + 1];
    if (!after) return;
    if (fromEnd) while (isGap(after[0])) before.push(...after.splice(0, 1));
    else while (isGap(before.at(-1))) after.unshift(...before.splice(-1));
  });
}

function plainRun(piece: Piece): string | undefined {
  return "options" in piece && piece.options.length === 1 ? piece.options[0] : undefined;
}

function anchorSpan(pieces: readonly Piece[], widestSet: number) {
  let best: { start: number; end: number; length: number } | undefined;
  let start = 0;
  let length = 0;
  for (const [index, piece] of pieces.entries()) {
    const run = plainRun(piece);
    const pattern = run === undefined ? undefined : parseBytes(run);
    if (pattern?.every((set) => set.reduce((size, flag) => size + flag) <= widestSet)) {
      length += pattern.length;
      if (length > (best?.length ?? 0)) best = { start, end: index + 1, length };
    } else {
      start = index + 1;
      length = 0;
    }
  }
  return best;
}

/** Takes pieces that run outward from the anchor. */
function sideOf(pieces: readonly Piece[], side: "left" | "right") {
  const fragments: Fragment[] = [];
  let gap: Gap = { minOffset: 0, maxOffset: 0 };
  let previousRun: string | undefined;
  for (const piece of pieces) {
    let run = plainRun(piece);
    if ("gap" in piece) {
      const { minOffset, maxOffset } = piece.gap;
      gap = { minOffset: gap.minOffset + minOffset, maxOffset: gap.maxOffset + maxOffset };
    } else {
      if (run !== undefined && previousRun !== undefined) {
        run = side === "left" ? run + previousRun : previousRun + run;
        gap = fragments.pop() ?? gap;
      }
      fragments.push({ ...gap, options: run === undefined ? piece.options : [run] });
      gap = { minOffset: 0, maxOffset: 0 };
    }
    previousRun = run;
  }
  return { fragments, outerGap: gap };
}
