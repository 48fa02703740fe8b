import type { Choice, Phrase, Run } from "../../ir.ts";
import { printToken } from "../../print-ir.ts";
import { partsOfName, rootOf } from "./lower-marker.ts";

/** For a reader: `the attribute cone with the value "6"`. */
export function describePhrase(phrase: Phrase): string {
  const [first, , value] = phrase.tokens;
  if (!first) return "";
  if (phrase.isOuter) return `the root element ${list(rootOf(phrase).names)}`;
  if (first.role !== "key") return `the text ${list(plainest(first.options))}`;
  const names = list(partsOfName(first).names);
  if (!value) return `a start tag of ${names}`;
  const attribute = `the attribute ${names}`;
  if (value.role !== "text") return attribute;
  const values = plainest(value.options);
  const isWhole = values.every((option) => option.length > 1 && option.at(-1) === '"');
  return `${attribute} with ${isWhole ? "the value" : "a value that starts"} ${list(values)}`;
}

/** Without the spellings that have single quotes or optional escapes, unless there are no others. */
function plainest(options: Choice): Choice {
  const isPlain = (option: Run) => !/^['[]|['\]]$|&(#|gt;|apos;)/.test(print(option));
  const plain = options.filter((option) => isPlain(option) && !/^␣|␣$/.test(print(option)));
  return plain.length > 0 ? plain : options;
}

function print(option: Run): string {
  return printToken({ role: "text", options: [option] });
}

function list(options: Choice): string {
  return [...new Set(options.map(print))].join(" or ");
}
