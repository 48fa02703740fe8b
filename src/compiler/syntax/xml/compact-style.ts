import { encodeChars } from "../../../encodings/byte-pattern.ts";
import { type UtfEncoding, unitWidth } from "../../../encodings/utf.ts";
import { type CompactStyle, LONGEST_SEQUENCE } from "../../compact/compact-style.ts";
import { anchored, group, withFixedBytes } from "../../compact/notation.ts";
import { type Choice, choice, distinct, type Phrase, product, type Run } from "../../ir.ts";
import { describePhrase } from "./describe-phrase.ts";
import { AFTER_NAME, partsOfName, rootOf } from "./lower-marker.ts";

/** The shortest end tag has four characters, so a wrapper's cannot hide in fewer. */
const MOST_TRAILING = 3;

export const XML_COMPACT_STYLE: CompactStyle = {
  limit: `the compact form misses a file with a comment or more than ${MOST_TRAILING} characters of white space after the root, or with white space round an attribute's equals sign`,
  losses: () => [],
  firstCharacter: () => "<",
  phrase(phrase, encoding) {
    const steps = stepsOf(phrase);
    const words = describePhrase(phrase);
    const whole = notationOf(steps, encoding);
    if (whole.length <= LONGEST_SEQUENCE)
      return { notation: withFixedBytes(whole), words, losses: [] };
    const loss = `to fit ${LONGEST_SEQUENCE} characters, a long sequence loses its end`;
    return { notation: withFixedBytes(shortened(steps, encoding)), words, losses: [loss] };
  },
  ending({ phrases }, _rule, encoding) {
    const root = phrases.find(({ isOuter }) => isOuter);
    const { names = [], mayHavePrefix = false } = root ? rootOf(root) : {};
    // Only a start tag shows which empty root it is, and that of several names may be left out.
    const empty = names.length === 1 ? choice("/") : [];
    const tagEnds = [...product(choice("/", ...(mayHavePrefix ? [":"] : [])), names), ...empty];
    const maxOffset = (MOST_TRAILING + 1) * unitWidth(encoding) - 1;
    const notation = lastTag(tagEnds, encoding);
    const orEmpty = empty.length > 0 ? ", or with '/>' if the root is empty" : "";
    const last = root ? `the root's end tag${orEmpty}` : "'>'";
    return {
      placed: { reference: "EOFoffset", maxOffset, notation },
      words: `It ends with ${last}, which up to ${maxOffset} bytes may follow.`,
    };
  },
};

/** Of many long names, as much of each one's end as fits. */
function lastTag(tagEnds: Choice, encoding: UtfEncoding): string {
  const bracket = notationOf([choice(">")], encoding).replace(/(00)+$/, "");
  for (let kept = Math.max(0, ...tagEnds.map(({ length }) => length)); kept > 0; kept--) {
    const ends = group(tagEnds.map((each) => encodeChars(each.slice(-kept), encoding)));
    if (ends.length + bracket.length <= LONGEST_SEQUENCE) return ends + bracket;
  }
  return bracket;
}

function stepsOf({ tokens: [first, ...rest], isOuter }: Phrase): Choice[] {
  if (first?.role !== "key") return [first?.options ?? []];
  const { leads, names } = partsOfName(first);
  const after = isOuter ? [AFTER_NAME] : rest.map(({ options }) => options);
  return [leads.flatMap(withoutNegation), names, ...after];
}

/** PRONOM's records have no negated byte among alternatives, so it becomes the ranges beside it. */
function withoutNegation(option: Run): Run[] {
  const [first, ...rest] = option;
  if (typeof first !== "object" || !first.not) return [option];
  const sides = [
    { from: 0x09, to: first.from - 1 },
    { from: first.to + 1, to: 0x7e },
  ];
  return sides.map((side) => [side, ...rest]);
}

function notationOf(steps: readonly Choice[], encoding: UtfEncoding): string {
  const encoded = steps.map((options) => options.map((each) => encodeChars(each, encoding)));
  return encoded.map((options) => anchored(options) ?? group(options)).join("");
}

/** With less and less of its last step, and then without it. */
function shortened(steps: readonly Choice[], encoding: UtfEncoding): string {
  const last = steps.at(-1) ?? [];
  const longest = Math.max(0, ...last.map((option) => option.length));
  for (let length = longest; length > 0; length--) {
    const cut = distinct(last.map((option) => option.slice(0, length)));
    const notation = notationOf([...steps.slice(0, -1), cut], encoding);
    if (notation.length <= LONGEST_SEQUENCE) return notation;
  }
  return steps.length > 1 ? shortened(steps.slice(0, -1), encoding) : "";
}
