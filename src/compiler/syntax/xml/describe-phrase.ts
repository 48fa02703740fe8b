import type { Choice, Phrase, Run } from "../../ir.ts";
import { printToken } from "../../print-ir.ts";
import { rootOf } from "./lower-marker.ts";

/** For a reader: `the attribute cone with the value "6"`. */
export function describePhrase(phrase: Phrase): string {
  const [first, , value] = phrase.tokens;
  if (!first) return "";
  if (phrase.isOuter) return `the root element ${list(rootOf(phrase).names)}`;
  if (first.role !== "key") return `the text ${list(plainest(first.options))}`;
  const prefixed = first.options.filter(([lead]) => lead === ":").map((option) => option.slice(1));
  if (prefixed.length === 0) return `the text ${list(first.options)}`;
  if (!value) return `a start tag of ${list(prefixed.map((option) => option.slice(0, -1)))}`;
  const attribute = `the attribute ${list(prefixed)}`;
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
