// fido keeps 2,084 compiled expressions, and its own formats use some 1,850 of them on every file.
// Past that it compiles them all again for each file, which takes about a second. So formats are put
// in groups behind one search for the texts that they need, and a file meets few of their own tests.
import { bytesRegex, either } from "../../regex/alphabet.ts";
import type { Condition } from "../../regex/condition.ts";
import type { FidoPattern } from "./signatures.ts";

const GROUP_SIZE = 12;
const LEAST_LENGTH = 4;

/** For each condition that needs some text, a pattern that it shares with its neighbours. */
export function prefiltersFor(conditions: readonly Condition[]): Map<Condition, FidoPattern> {
  // Short texts are in many files, so they share groups, and leave the other groups shut.
  const guarded = conditions
    .map((condition) => ({ condition, texts: neededTexts(condition) ?? [""] }))
    .filter(({ texts }) => shortest(texts) >= LEAST_LENGTH)
    .sort((a, b) => shortest(a.texts) - shortest(b.texts));
  const prefilters = new Map<Condition, FidoPattern>();
  if (guarded.length <= GROUP_SIZE) return prefilters;
  for (let start = 0; start < guarded.length; start += GROUP_SIZE) {
    const group = guarded.slice(start, start + GROUP_SIZE);
    const texts = group.flatMap((each) => each.texts);
    // Python searches quickly for a start that all the options share, such as a key's quote.
    const quoted = texts.filter((text) => text.startsWith('"')).map((text) => text.slice(1));
    const spell = (some: readonly string[]) => some.map((text) => bytesRegex(text, "UTF-8"));
    const others = spell(texts.filter((text) => !text.startsWith('"')));
    const regex = either([...(quoted.length > 0 ? [`"${either(spell(quoted))}`] : []), ...others]);
    for (const { condition } of group) prefilters.set(condition, { position: "VAR", regex });
  }
  return prefilters;
}

/** Texts of which the start of every matching file holds one. Longer ones are rarer. */
function neededTexts(condition: Condition): string[] | undefined {
  if ("regex" in condition) {
    return condition.where === "head" && condition.literal ? [condition.literal] : undefined;
  }
  if ("any" in condition) {
    const options = condition.any.map(neededTexts);
    return options.every((texts) => texts !== undefined) ? options.flat() : undefined;
  }
  return condition.all
    .map(neededTexts)
    .filter((texts) => texts !== undefined)
    .sort((a, b) => shortest(b) - shortest(a))[0];
}

function shortest(texts: readonly string[]): number {
  return Math.min(...texts.map(({ length }) => length));
}
