// JSON spelled as Python spells it, since fingerprints hash that text and scripts read it.
// {"b":1E2,"a":"é"} has the canonical text {"a": "\u00e9", "b": 100.0}.
import { MapWithTypedKeys, type Value } from "../value.ts";
import { isScalar, type Scalar } from "./values.ts";

interface Layout {
  /** The order of a map's members. */
  readonly keysOf: (map: ReadonlyMap<Scalar, Value>) => Scalar[];
  readonly comma: string;
  /** What comes before a member, and before the closing bracket, at a depth. */
  readonly breakAt: (depth: number) => string;
}

const CANONICAL: Layout = { keysOf: sortedKeys, comma: ", ", breakAt: () => "" };
const INDENTED: Layout = {
  keysOf: (map) => [...map.keys()],
  comma: ",",
  breakAt: (depth) => `\n${"  ".repeat(depth)}`,
};

/** One line with sorted keys, in pieces. It is the same for equal data in any syntax. */
export function canonicalText(value: Value): Iterable<string> {
  return write(value, CANONICAL);
}

/** Indented by two spaces, with keys in their own order, in pieces. */
export function indentedText(value: Value): Iterable<string> {
  return write(value, INDENTED);
}

/** Text is handed on in pieces, since the whole may be longer than a string can be. */
const PIECE_LENGTH = 1 << 16;

interface OpenContainer {
  /** Absent for a list. */
  readonly keys?: readonly Scalar[];
  readonly values: readonly Value[];
  next: number;
}

/** Keeps its own stack, so that no depth overflows the call stack. */
function* write(root: Value, { keysOf, comma, breakAt }: Layout): Generator<string> {
  const open: OpenContainer[] = [];
  const begin = (value: Value): string => {
    if (isScalar(value)) return scalarText(value);
    if (Array.isArray(value)) {
      open.push({ values: value, next: 0 });
      return "[";
    }
    const members = membersOf(value);
    const keys = keysOf(members);
    open.push({ keys, values: keys.map((key) => members.get(key) ?? null), next: 0 });
    return "{";
  };
  let text = begin(root);
  for (let container = open.at(-1); container; container = open.at(-1)) {
    const { keys, values } = container;
    const index = container.next++;
    if (index < values.length) {
      text += (index > 0 ? comma : "") + breakAt(open.length);
      if (keys) text += `${quote(keyText(keys[index] ?? null))}: `;
      text += begin(values[index] ?? null);
    } else {
      open.pop();
      text += (index > 0 ? breakAt(open.length) : "") + (keys ? "}" : "]");
    }
    if (text.length >= PIECE_LENGTH) {
      yield text;
      text = "";
    }
  }
  yield text;
}

/**
 * A map under the keys that YAML 1.1 gives it: `010` is 8, and `on` is true. Keys of types that
 * cannot be sorted together all become strings.
 */
export function membersOf(map: Map<string, Value>): ReadonlyMap<Scalar, Value> {
  if (!(map instanceof MapWithTypedKeys)) return map;
  const members = [...map].map(([written, value]): [Scalar, Value] => {
    const key = map.typedKeys.get(written);
    return [key !== undefined && isScalar(key) ? key : written, value];
  });
  const isSortable = members.length === 1 || members.every(([key]) => isNumeric(key));
  return new Map(isSortable ? members : members.map(([key, value]) => [keyText(key), value]));
}

function isNumeric(key: Scalar): key is number | bigint | boolean {
  return key !== null && typeof key !== "string";
}

function scalarText(scalar: Scalar): string {
  return typeof scalar === "string" ? quote(scalar) : keyText(scalar);
}

/** The string that stands for a key in JSON. */
function keyText(key: Scalar): string {
  return typeof key === "number" ? floatText(key) : String(key);
}

function quote(text: string): string {
  if (!/[^ !#-[\]-~]/.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function floatText(float: number): string {
  if (!Number.isFinite(float)) return String(float);
  if (Object.is(float, -0)) return "-0.0";
  const size = Math.abs(float);
  if (size === 0 || (size >= 1e-4 && size < 1e16)) {
    return Number.isInteger(float) ? `${float}.0` : String(float);
  }
  return float.toExponential().replace(/(?<=e[+-])\d$/, "0$&");
}

/** Keys that are all numbers or booleans go by value, and any others by their text. */
function sortedKeys(map: ReadonlyMap<Scalar, Value>): Scalar[] {
  const keys = [...map.keys()];
  return keys.every(isNumeric)
    ? keys.sort((a, b) => Number(a > b) - Number(a < b))
    : keys.sort((a, b) => compareCodePoints(keyText(a), keyText(b)));
}

/** `<` compares UTF-16 units, which would put U+1F600 (D83D DE00) before U+FF5E. */
function compareCodePoints(a: string, b: string): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const difference = (a.codePointAt(index) ?? 0) - (b.codePointAt(index) ?? 0);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}
