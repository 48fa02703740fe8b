import { type JsonLayout, writeJson } from "../runtime/syntax/json/write-json.ts";
import type { Value } from "../runtime/value.ts";

export interface JsonStyle extends JsonLayout {
  readonly name: string;
  /** Stands before and after the root. */
  readonly margin?: string;
  /** Its runs of white space are longer than signatures test exactly. */
  readonly isAiry?: boolean;
}

const sorted = (map: Map<string, Value>) => [...map].sort(([a], [b]) => (a < b ? -1 : 1));
const reversed = (map: Map<string, Value>) => [...map].reverse();
const AIR = " \t".repeat(40);

/** Between them these have every habit that the signatures allow for. */
export const JSON_STYLES: readonly [JsonStyle, ...JsonStyle[]] = [
  { name: "indented", indent: "  ", colon: ": ", comma: "," },
  { name: "minified", colon: ":", comma: ",", members: reversed },
  { name: "python", colon: ": ", comma: ", ", escapes: /[^\0-~]/g, members: sorted },
  { name: "php", indent: "    ", colon: ": ", comma: ",", escapes: /[/\u0080-\uffff]/g },
  { name: "go", indent: "\t", colon: ": ", comma: ",", escapes: /[<>&]/g, members: sorted },
  {
    name: "windows",
    indent: "  ",
    newline: "\r\n",
    colon: " : ",
    comma: ",",
    escapes: /[<>&'+`\u007f-\uffff]/g,
    isUpperCaseHex: true,
  },
  { name: "notebook", indent: " ", colon: ": ", comma: ",", members: reversed },
  {
    name: "airy",
    indent: " ".repeat(9),
    colon: `${AIR}:${AIR}`,
    comma: `${AIR},`,
    margin: AIR,
    isAiry: true,
  },
];

export function styledJson(value: Value, style: JsonStyle): string {
  const { margin = "", indent, newline = "\n" } = style;
  return [margin, ...writeJson(value, style), margin, indent ? newline : ""].join("");
}

export function styledJsonLines(records: readonly Value[], style: JsonStyle): string {
  const line = { ...style, indent: undefined };
  return records.flatMap((record) => [...writeJson(record, line), style.newline ?? "\n"]).join("");
}
