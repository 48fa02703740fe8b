// The sequences of official/formats.ts, as regular expressions.
import { bytesRegex } from "./alphabet.ts";

const TOKEN = /'([^']*)'|\{(\d+)-(\d+)\}|[0-9A-F]{2}|\(/g;

/**
 * For Python. `a.*b.*c` would try every pair of places, so each stretch but the last is taken at its
 * first place and never given back. The whole expression must then go through `numberGroups`.
 */
export function notationRegex(sequence: string): string {
  const [first = "", ...later] = stretchesOf(sequence);
  const rest = later.map((stretch, index) =>
    index === later.length - 1 ? `.*${stretch}` : `(?=(?P<g>.*?${stretch}))(?P=g)`,
  );
  return first + rest.join("");
}

/** Python wants each group to have a name of its own. */
export function numberGroups(regex: string): string {
  let count = 0;
  return regex.replace(/\(\?P<g>|\(\?P=g\)/g, (found) =>
    found.endsWith(">") ? `(?P<g${++count}>` : `(?P=g${count})`,
  );
}

export function startsAsNotation(text: string, sequence: string): boolean {
  let offset = 0;
  return stretchesOf(sequence).every((stretch, index) => {
    const expression = new RegExp(stretch, index === 0 ? "sy" : "sg");
    expression.lastIndex = offset;
    const isFound = expression.test(text);
    offset = expression.lastIndex;
    return isFound;
  });
}

function stretchesOf(sequence: string): string[] {
  return sequence.split("*").map((stretch) =>
    stretch.replace(TOKEN, (token, text?: string, least?: string, most?: string) => {
      if (text !== undefined) return bytesRegex(text, "UTF-8");
      if (least !== undefined) return `.{${least},${most}}`;
      return token === "(" ? "(?:" : `\\x${token}`;
    }),
  );
}
