import { type UtfEncoding, unitWidth } from "../../../../encodings/utf.ts";
import { DROID_WINDOW } from "../../../../signature/model.ts";
import {
  type CompactStyle,
  type Described,
  LONGEST_SEQUENCE,
} from "../../../compact/compact-style.ts";
import { OUTER_SPACE, textToHex } from "../../../compact/openings.ts";
import { BRACKETS, type Root } from "../tokens.ts";
import { compactSequence, GAPS } from "./compact-sequence.ts";
import { describePhrase } from "./describe-phrase.ts";

const LOSSES = {
  layout: "`layout: strict` is not applied: a nested key counts too",
  comments:
    "`comments: true` is not applied: a file with a comment before or after the root is missed",
  length: `to fit ${LONGEST_SEQUENCE} characters, a long sequence loses its escaped spellings, or also its end`,
  numbers: "a number in a list is found only as usually written: 2 or 2.0, but not 2.00 or 2E0",
};

export const JSON_COMPACT_STYLE: CompactStyle<Root> = {
  limit: `the compact form misses a file with more white space than ${GAPS.beforeColon} characters before a colon, ${GAPS.afterColon} after it, ${GAPS.inList} in a list or ${OUTER_SPACE} around the root`,
  losses: ({ layout, comments }) => [
    ...(layout === "strict" ? [LOSSES.layout] : []),
    ...(comments ? [LOSSES.comments] : []),
  ],
  firstCharacter: ({ root }) => BRACKETS[root][0],
  phrase(phrase, encoding) {
    const sequence = compactSequence(phrase.tokens, encoding);
    const hasListedNumber = phrase.tokens.slice(0, -1).some(({ role }) => role === "number");
    const losses = [
      ...(sequence?.isShortened ? [LOSSES.length] : []),
      ...(hasListedNumber ? [LOSSES.numbers] : []),
    ];
    return { notation: sequence?.notation, words: describePhrase(phrase), losses };
  },
  ending: ({ root }, { syntaxes }, encoding) =>
    (syntaxes.includes("json") ? closing : nextRecord)(BRACKETS[root][1], encoding),
};

/** The slack is in the offsets alone, and not in the bytes as well. */
function closing(closer: string, encoding: UtfEncoding): Described {
  const maxOffset = (OUTER_SPACE + 1) * unitWidth(encoding) - 1;
  return {
    placed: { reference: "EOFoffset", maxOffset, notation: textToHex(closer, "UTF-8") },
    words: `It ends with '${closer}', which up to ${maxOffset} bytes may follow.`,
  };
}

/** The last record of JSON Lines may end in either bracket, so the end of the first is tested. */
function nextRecord(closer: string, encoding: UtfEncoding): Described {
  const starts = ["\n{", "\n[", "\r\n{", "\r\n["].map((text) => textToHex(text, encoding));
  const notation = `${textToHex(closer, encoding)}(${starts.join("|")})`;
  return {
    placed: { reference: "BOFoffset", maxOffset: DROID_WINDOW, notation },
    words: `In the first 64 KiB, a line ends with '${closer}' and the next starts with a bracket.`,
  };
}
