import type { Phrase, Run, Token } from "../../compiler/ir.ts";
import { encodeChars } from "../../encodings/byte-pattern.ts";
import { detectUtf, unitWidth } from "../../encodings/utf.ts";
import type { Span } from "../../runtime/scan/scanner.ts";

/**
 * The phrase as the file has it in `span`: of several keys or values, the one that stands there.
 * A value also has a sequence of its own. If only that was found, the result starts at the value.
 */
export function phraseAt(phrase: Phrase, bytes: Uint8Array, span: Span): Phrase {
  const { encoding } = detectUtf(bytes);
  // One sequence serves both byte orders, and so may start or end inside a character.
  const slack = unitWidth(encoding) - 1;
  const found = bytes.subarray(Math.max(0, span.start - slack), span.end + slack);
  const stands = (option: Run) => {
    const wanted = encodeChars(option, encoding);
    return found.some((_, at) =>
      wanted.every((byte, index) => typeof byte !== "number" || byte === found[at + index]),
    );
  };
  const narrowed = phrase.tokens.map(
    (token): Token => ({ ...token, options: token.options.filter(stands).slice(0, 1) }),
  );
  const start = narrowed.findIndex(({ role, options }) => role !== "mark" && options.length > 0);
  const tokens = narrowed.map((token, index) =>
    token.options.length > 0 ? token : (phrase.tokens[index] ?? token),
  );
  return { ...phrase, tokens: tokens.slice(Math.max(0, start)) };
}
