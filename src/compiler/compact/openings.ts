import { encodeChars } from "../../encodings/byte-pattern.ts";
import { type UtfEncoding, unitWidth } from "../../encodings/utf.ts";
import { toHex } from "../bytes/byte-sets.ts";
import { BOM } from "../ir.ts";

/** One way for a file to start. Each takes a signature. */
export interface Opening {
  readonly label: string;
  /** What the rest of the signature is written in. */
  readonly encoding: UtfEncoding;
  readonly maxOffset: number;
  readonly notation: string;
  /** What stands before the first character, in words. */
  readonly lead?: string;
}

/** The most characters of white space before the root, and after it. */
export const OUTER_SPACE = 16;

export function textToHex(text: string, encoding: UtfEncoding): string {
  return toHex(encodeChars([...text], encoding));
}

/**
 * The commonest first. ASCII text has the same bytes in both byte orders but for where the first
 * zero falls, so one signature then serves the pair.
 */
export function openings(
  first: string,
  wanted: readonly UtfEncoding[],
  isAscii: boolean,
): Opening[] {
  const marked = ({ label, encoding }: Pick<Opening, "label" | "encoding">, notation: string) => ({
    label: `${label} with BOM`,
    encoding,
    maxOffset: 0,
    notation,
    lead: "a byte order mark",
  });
  const single = (encoding: UtfEncoding): Opening[] => {
    const bare = {
      label: encoding,
      encoding,
      maxOffset: 0,
      notation: textToHex(first, encoding),
    };
    return [bare, marked(bare, textToHex(BOM + first, encoding))];
  };
  const wide = (little: UtfEncoding, big: UtfEncoding): Opening[] => {
    const members = [little, big].filter((encoding) => wanted.includes(encoding));
    if (!isAscii || members.length < 2) return members.flatMap((each) => single(each).reverse());
    const padding = unitWidth(little) - 1;
    const notation = textToHex(first, little);
    const bare = { label: little.slice(0, -2), encoding: little, maxOffset: 0, notation };
    const marks = `(${textToHex(BOM, little)}|${textToHex(BOM, big)}${"00".repeat(padding)})`;
    return [marked(bare, marks + notation), { ...bare, maxOffset: padding }];
  };
  const spaced: Opening = {
    label: "UTF-8 after white space",
    encoding: "UTF-8",
    maxOffset: 0,
    notation: `(09|0A|0D|20){0-${OUTER_SPACE - 1}}${textToHex(first, "UTF-8")}`,
    lead: `up to ${OUTER_SPACE} bytes that start with white space`,
  };
  const narrow = wanted.includes("UTF-8") ? [...single("UTF-8"), spaced] : [];
  return [...narrow, ...wide("UTF-16LE", "UTF-16BE"), ...wide("UTF-32LE", "UTF-32BE")];
}
