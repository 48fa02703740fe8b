import { bytesRegex } from "./alphabet.ts";

const TOKEN = /'([^']*)'|\{(\d+)-(\d+)\}|[0-9A-F]{2}|\(/g;

/**
 * One of the sequences in official-formats.ts, as an expression. `a.*b.*c` would try every pair of
 * places, so each stretch but the last is taken at its first place and never given back. `name`
 * keeps the groups that do this apart from others in the same expression.
 */
export function notationRegex(sequence: string, name: string): string {
  const [first = "", ...later] = sequence.split("*").map(stretchRegex);
  const rest = later.map((stretch, index) =>
    index === later.length - 1
      ? `.*${stretch}`
      : `(?=(?P<${name}_${index}>.*?${stretch}))(?P=${name}_${index})`,
  );
  return first + rest.join("");
}

function stretchRegex(stretch: string): string {
  return stretch.replace(TOKEN, (token, text?: string, least?: string, most?: string) => {
    if (text !== undefined) return bytesRegex(text, "UTF-8");
    if (least !== undefined) return `.{${least},${most}}`;
    return token === "(" ? "(?:" : `\\x${token}`;
  });
}
