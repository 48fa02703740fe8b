// What stands around JSON that a web page is to load, or is not to. It is only ever matched as text.

import type { LenientReader } from "./lenient-reader.ts";
import { END } from "./lexer.ts";
import { OPEN_LIST, OPEN_MAP } from "./reader.ts";

/** `bare` is an assignment that TOML or Python might have written. */
export type Wrapper = "guard" | "call" | "assignment" | "bare";

const NAME = String.raw`[A-Za-z_$][\w$]*`;
const PATH = String.raw`${NAME}(\.${NAME}|\[("[^"]*"|'[^']*'|\d+)\])*`;

/** They are matched against text from which white space is gone, but for one space between words. */
const OPENINGS: readonly (readonly [Wrapper, RegExp])[] = [
  ["guard", /^(\)\]\}',?|while\((1|true)\);|for\(;;\);)$/],
  ["assignment", new RegExp(`^((export )?(var|let|const) ${NAME}=|export default)$`)],
  ["assignment", new RegExp(`^(?=(window|self|globalThis)[.[]|module\\.exports)${PATH}=$`)],
  ["bare", new RegExp(`^${PATH}=$`)],
  ["call", new RegExp(`^(typeof ${NAME}===?["']function["']&&|${PATH}&&)?${PATH}\\($`)],
];

const LONGEST_OPENING = 200;
/** Prose is given up at its fourth word. */
const MOST_WORDS = 3;

/** Takes all that comes before the first bracket of the data, if that is a wrapper's opening. */
export function openWrapper(reader: LenientReader): Wrapper | undefined {
  const place = reader.place();
  let text = "";
  let words = 1;
  for (let end = reader.offset; text.length < LONGEST_OPENING && words <= MOST_WORDS; ) {
    const byte = reader.peekToken();
    if (byte < 0x20 || byte > 0x7e) return undefined;
    if (byte === OPEN_MAP || byte === OPEN_LIST) {
      const [wrapper] = OPENINGS.find(([, opening]) => opening.test(text)) ?? [];
      if (wrapper) {
        reader.note(wrapper === "guard" ? "guard" : "wrapper", place);
        return wrapper;
      }
    }
    const character = String.fromCharCode(byte);
    if (reader.offset > end && /^[\w$]{2}$/.test(text.slice(-1) + character)) {
      text += " ";
      words++;
    }
    text += character;
    reader.takeByte();
    end = reader.offset;
  }
  return undefined;
}

/**
 * Takes what closes a wrapper. Any more than that makes the file a script.
 * @returns the wrapper, as its end shows it to be.
 */
export function closeWrapper(reader: LenientReader, wrapper: Wrapper): Wrapper | undefined {
  const takes = (character: string) => {
    const isNext = reader.peekToken() === character.charCodeAt(0);
    if (isNext) reader.takeByte();
    return isNext;
  };
  if (wrapper === "call" && !takes(")")) return undefined;
  const hasSemicolon = takes(";");
  if (reader.peekToken() !== END && !reader.endsInPadding()) return undefined;
  return hasSemicolon && wrapper === "bare" ? "assignment" : wrapper;
}
