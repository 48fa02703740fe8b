import type { ValueTest } from "../../language/rule.ts";
import type { Token } from "../ir.ts";
import { type Piece, regexPieces } from "./regex-pieces.ts";
import type { ValueText } from "./value-text.ts";

/** More characters than this add size and no certainty. */
export const LONGEST_TEXT = 200;

/** How a syntax writes text in one kind of place. */
export interface TextSpelling {
  /** The piece, with the delimiter at each end of the text that it reaches. */
  token(piece: Piece): Token;
  /** What any text starts with. */
  readonly start: Token;
}

export function lowerTextTest(
  test: Exclude<ValueTest, { op: "IS" | "ISTYPE" }>,
  spelling: TextSpelling,
): ValueText {
  if (test.op === "REGEX") return lowerRegex(test.source, spelling);
  return lowerText(test.text, test.op === "STARTSWITH", test.op === "ENDSWITH", spelling);
}

/** A string that holds the text: at its start, at its end, both or neither. */
export function lowerText(
  text: string,
  atStart: boolean,
  atEnd: boolean,
  spelling: TextSpelling,
): ValueText {
  const chars = [...text];
  if (chars.length <= LONGEST_TEXT)
    return fromPieces([{ options: [chars], atStart, atEnd }], spelling);
  const piece = atStart
    ? { options: [chars.slice(0, LONGEST_TEXT)], atStart, atEnd: false }
    : { options: [chars.slice(-LONGEST_TEXT)], atStart, atEnd };
  return {
    ...fromPieces([piece], spelling),
    loss: `only ${LONGEST_TEXT} characters of the text are tested`,
  };
}

function lowerRegex(source: string, spelling: TextSpelling): ValueText {
  const alternatives = regexPieces(source);
  const [only] = alternatives;
  const pieces =
    only && alternatives.length === 1
      ? only.pieces
      : commonGround(alternatives.map((each) => each.pieces));
  const lowered = fromPieces(pieces, spelling);
  if (lowered.tokens[0] === spelling.start && lowered.elsewhere.length === 0) {
    return {
      ...lowered,
      loss: "the expression has no fixed text, so any string passes",
      onlyType: "string",
    };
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

function fromPieces(pieces: readonly Piece[], spelling: TextSpelling): ValueText {
  const telling = pieces.filter((piece) => shortest(piece) > 0 || (piece.atStart && piece.atEnd));
  const start = telling.find((piece) => piece.atStart);
  const elsewhere = telling
    .filter((piece) => piece !== start)
    .map((piece) => [spelling.token(piece)]);
  const loss = "the text is looked for anywhere in the file, not only in this value";
  return {
    tokens: [start ? spelling.token(start) : spelling.start],
    elsewhere,
    ...(elsewhere.length > 0 && { loss }),
  };
}
