import { escapeUnit } from "../language/printable.ts";
import { isScalar, type Scalar, type Value } from "./value.ts";

/** How one writer lays out and spells a document. */
export interface JsonLayout {
  /** Without it, a document is one line. */
  readonly indent?: string;
  readonly newline?: string;
  readonly colon: string;
  readonly comma: string;
  /** Characters to write as `\uXXXX`, or for a slash as `\/`. */
  readonly escapes?: RegExp;
  readonly isUpperCaseHex?: boolean;
  /** A map's members in the order to write them in, if that is not their own. */
  readonly members?: (map: Map<string, Value>) => [string, Value][];
  readonly float?: (float: number) => string;
}

/** Text is handed on in pieces, since the whole may be longer than a string can be. */
const PIECE_LENGTH = 1 << 16;

interface OpenContainer {
  /** Absent for a list. */
  readonly members?: readonly [string, Value][];
  readonly values: readonly Value[];
  next: number;
}

/** Keeps its own stack, so that no depth overflows the call stack. */
export function* writeJson(root: Value, layout: JsonLayout): Generator<string> {
  const { indent, newline = "\n", colon, comma } = layout;
  const open: OpenContainer[] = [];
  const lineBreak = () => (indent ? newline + indent.repeat(open.length) : "");
  const begin = (value: Value): string => {
    if (isScalar(value)) return scalarText(value, layout);
    if (Array.isArray(value)) {
      open.push({ values: value, next: 0 });
      return "[";
    }
    const members = layout.members?.(value) ?? [...value];
    open.push({ members, values: members.map(([, member]) => member), next: 0 });
    return "{";
  };
  let text = begin(root);
  for (let container = open.at(-1); container; container = open.at(-1)) {
    const { members, values } = container;
    const index = container.next++;
    if (index < values.length) {
      text += (index > 0 ? comma : "") + lineBreak();
      if (members) text += scalarText(members[index]?.[0] ?? "", layout) + colon;
      text += begin(values[index] ?? null);
    } else {
      open.pop();
      text += (index > 0 ? lineBreak() : "") + (members ? "}" : "]");
    }
    if (text.length >= PIECE_LENGTH) {
      yield text;
      text = "";
    }
  }
  yield text;
}

function scalarText(
  scalar: Scalar,
  { escapes, isUpperCaseHex, float = floatText }: JsonLayout,
): string {
  if (typeof scalar !== "string")
    return typeof scalar === "number" ? float(scalar) : String(scalar);
  const quoted = JSON.stringify(scalar);
  if (!escapes) return quoted;
  return quoted.replace(escapes, (unit) => {
    if (unit === "/") return "\\/";
    return isUpperCaseHex ? `\\u${escapeUnit(unit).slice(2).toUpperCase()}` : escapeUnit(unit);
  });
}

/** A float keeps its point, or it would read back as an integer. */
function floatText(value: number): string {
  if (!Number.isFinite(value)) return value < 0 ? "-1e999" : "1e999";
  return /[.e]/.test(String(value)) ? String(value) : `${value}.0`;
}
