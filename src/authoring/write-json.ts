import type { Value } from "../runtime/value.ts";

/** How one writer lays out and escapes a document. */
export interface JsonStyle {
  readonly name: string;
  /** Without it, a document is one line. */
  readonly indent?: string;
  readonly newline?: string;
  readonly colon: string;
  readonly comma: string;
  /** Stands before and after the root. */
  readonly margin?: string;
  /** Characters to write as `\uXXXX`, or for a slash as `\/`. */
  readonly escapes?: RegExp;
  readonly isUpperCaseHex?: boolean;
  readonly keyOrder?: "sorted" | "reversed";
  /** Its runs of white space are longer than signatures test exactly. */
  readonly isAiry?: boolean;
}

const AIR = " \t".repeat(40);

/** Between them these have every habit that the signatures allow for. */
export const JSON_STYLES: readonly [JsonStyle, ...JsonStyle[]] = [
  { name: "indented", indent: "  ", colon: ": ", comma: "," },
  { name: "minified", colon: ":", comma: ",", keyOrder: "reversed" },
  { name: "python", colon: ": ", comma: ", ", escapes: /[^\0-~]/g, keyOrder: "sorted" },
  { name: "php", indent: "    ", colon: ": ", comma: ",", escapes: /[/\u0080-\uffff]/g },
  { name: "go", indent: "\t", colon: ": ", comma: ",", escapes: /[<>&]/g, keyOrder: "sorted" },
  {
    name: "windows",
    indent: "  ",
    newline: "\r\n",
    colon: " : ",
    comma: ",",
    escapes: /[<>&'+`\u007f-\uffff]/g,
    isUpperCaseHex: true,
  },
  { name: "notebook", indent: " ", colon: ": ", comma: ",", keyOrder: "reversed" },
  {
    name: "airy",
    indent: " ".repeat(9),
    colon: `${AIR}:${AIR}`,
    comma: `${AIR},`,
    margin: AIR,
    isAiry: true,
  },
];

export function writeJson(value: Value, style: JsonStyle): string {
  const { margin = "", indent, newline = "\n" } = style;
  return margin + write(value, style, newline) + margin + (indent ? newline : "");
}

export function writeJsonLines(records: readonly Value[], style: JsonStyle): string {
  const { newline = "\n" } = style;
  return records
    .map((record) => write(record, { ...style, indent: undefined }, "") + newline)
    .join("");
}

function write(value: Value, style: JsonStyle, lineStart: string): string {
  if (typeof value === "string") return writeString(value, style);
  if (typeof value === "number") return writeFloat(value);
  if (typeof value !== "object" || value === null) return String(value);
  const inner = style.indent ? lineStart + style.indent : "";
  const items = Array.isArray(value)
    ? value.map((item) => write(item, style, inner))
    : ordered(value, style).map(
        ([key, item]) => writeString(key, style) + style.colon + write(item, style, inner),
      );
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  if (items.length === 0) return `${open}${close}`;
  return `${open}${inner}${items.join(style.comma + inner)}${style.indent ? lineStart : ""}${close}`;
}

function ordered(map: Map<string, Value>, { keyOrder }: JsonStyle): [string, Value][] {
  if (keyOrder === "sorted") return [...map].sort(([a], [b]) => (a < b ? -1 : 1));
  return keyOrder === "reversed" ? [...map].reverse() : [...map];
}

/** A float keeps its point, or it would read back as an integer. */
function writeFloat(value: number): string {
  if (!Number.isFinite(value)) return value < 0 ? "-1e999" : "1e999";
  return /[.e]/.test(String(value)) ? String(value) : `${value}.0`;
}

function writeString(text: string, { escapes, isUpperCaseHex }: JsonStyle): string {
  const quoted = JSON.stringify(text);
  if (!escapes) return quoted;
  return quoted.replace(escapes, (unit) => {
    const hex = unit.charCodeAt(0).toString(16).padStart(4, "0");
    return unit === "/" ? "\\/" : `\\u${isUpperCaseHex ? hex.toUpperCase() : hex}`;
  });
}
