import { distinct, mark, product, type Run, type Token } from "../../../ir.ts";
import { type Piece, regexPieces } from "../../../lower/regex-pieces.ts";
import { spellString } from "./spell-string.ts";
import type { ValueText } from "./value-text.ts";

/** More characters than this add size and no certainty. */
export const LONGEST_TEXT = 200;
const QUOTE = mark('"');

export function textToken({ options, atStart, atEnd }: Piece): Token {
  const quote = (isWanted: boolean): Run[] => [isWanted ? ['"'] : []];
  const spellings = distinct(options.flatMap(spellString));
  return { role: "text", options: product(quote(atStart), spellings, quote(atEnd)) };
}

/** A string that holds the text: at its start, at its end, both or neither. */
export function lowerText(text: string, atStart: boolean, atEnd: boolean): ValueText {
  const chars = [...text];
  if (chars.length <= LONGEST_TEXT) return fromPieces([{ options: [chars], atStart, atEnd }]);
  const piece = atStart
    ? { options: [chars.slice(0, LONGEST_TEXT)], atStart, atEnd: false }
    : { options: [chars.slice(-LONGEST_TEXT)], atStart, atEnd };
  return { ...fromPieces([piece]), loss: `only ${LONGEST_TEXT} characters of the text are tested` };
}

export function lowerRegex(source: string): ValueText {
  const alternatives = regexPieces(source);
  const [only] = alternatives;
  const pieces =
    only && alternatives.length === 1
      ? only.pieces
      : commonGround(alternatives.map((each) => each.pieces));
  const lowered = fromPieces(pieces);
  if (lowered.tokens[0] === QUOTE && lowered.elsewhere.length === 0) {
    return { ...lowered, loss: "the expression has no fixed text, so any string passes" };
  }
  if (alternatives.every(({ isWhole }) => isWhole)) return lowered;
  return { ...lowered, loss: "only the fixed parts of the expression are tested" };
}

/** For `a|b`: the best piece of each side, as alternatives. */
function commonGround(alternatives: readonly (readonly Piece[])[]): Piece[] {
  const best = alternatives.map(
    (pieces) => pieces.toSorted((a, b) => shortest(b) - shortest(a))[0],
  );
  if (!best.every((piece) => piece !== undefined)) return [];
  const options = best.flatMap((piece) => piece.options);
  return [{ options, atStart: best.every((p) => p.atStart), atEnd: best.every((p) => p.atEnd) }];
}

function shortest({ options }: Piece): number {
  return Math.min(...options.map((option) => option.length));
}

function fromPieces(pieces: readonly Piece[]): ValueText {
  const telling = pieces.filter((piece) => shortest(piece) > 0 || (piece.atStart && piece.atEnd));
  const start = telling.find((piece) => piece.atStart);
  const elsewhere = telling.filter((piece) => piece !== start).map((piece) => [textToken(piece)]);
  const loss = "the text is looked for anywhere in the file, not only in this value";
  return {
    tokens: [start ? textToken(start) : QUOTE],
    elsewhere,
    ...(elsewhere.length > 0 && { loss }),
  };
}
