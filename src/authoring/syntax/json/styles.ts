import type { Value } from "../../../runtime/value.ts";
import { type JsonLayout, writeJson } from "../../../runtime/write-json.ts";
import type { Style } from "../syntax.ts";

interface Habits extends JsonLayout, Pick<Style, "name" | "hasLongSpaces"> {
  /** Stands before and after the root. */
  readonly margin?: string;
}

const sorted = (map: Map<string, Value>) => [...map].sort(([a], [b]) => (a < b ? -1 : 1));
const reversed = (map: Map<string, Value>) => [...map].reverse();
const AIR = " \t".repeat(40);

/** Between them these have every habit that the signatures allow for. */
const WRITERS: readonly Habits[] = [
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
    hasLongSpaces: true,
  },
];

export const JSON_STYLES: readonly Style[] = WRITERS.map((habits) => ({
  ...habits,
  write([value = null]) {
    const { margin = "", indent, newline = "\n" } = habits;
    return [margin, ...writeJson(value, habits), margin, indent ? newline : ""].join("");
  },
}));

export const JSON_LINES_STYLES: readonly Style[] = WRITERS.map((habits) => ({
  ...habits,
  isOnlyForCheck: habits.hasLongSpaces,
  write(records) {
    const line = { ...habits, indent: undefined };
    // One record alone would be JSON.
    const lines = records.length > 1 ? records : [...records, ...records];
    return lines.flatMap((record) => [...writeJson(record, line), habits.newline ?? "\n"]).join("");
  },
}));
