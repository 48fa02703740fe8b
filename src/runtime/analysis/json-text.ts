// JSON spelled as Python spells it, since fingerprints hash that text and scripts read it.
// {"b":1E2,"a":"é"} has the canonical text {"a": "\u00e9", "b": 100.0}.

import { isScalar, MapWithTypedKeys, type Scalar, type Value } from "../value.ts";
import { writeJson } from "../write-json.ts";

const PYTHON = { colon: ": ", escapes: /[^ -~]/g, float: floatText };

/** One line with sorted keys, in pieces. It is the same for equal data in any syntax. */
export function canonicalText(value: Value): Iterable<string> {
  return writeJson(value, { ...PYTHON, comma: ", ", members: sortedMembers });
}

/** Indented by two spaces, with keys in their own order, in pieces. */
export function indentedText(value: Value): Iterable<string> {
  return writeJson(value, { ...PYTHON, comma: ",", indent: "  " });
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

/** The string that stands for a key in JSON. */
function keyText(key: Scalar): string {
  return typeof key === "number" ? floatText(key) : String(key);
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
function sortedMembers(map: Map<string, Value>): [string, Value][] {
  const members = membersOf(map);
  const keys = [...members.keys()];
  if (keys.every(isNumeric)) keys.sort((a, b) => Number(a > b) - Number(a < b));
  else keys.sort((a, b) => compareCodePoints(keyText(a), keyText(b)));
  return keys.map((key) => [keyText(key), members.get(key) ?? null]);
}

/** `<` compares UTF-16 units, which would put U+1F600 (D83D DE00) before U+FF5E. */
function compareCodePoints(a: string, b: string): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const difference = (a.codePointAt(index) ?? 0) - (b.codePointAt(index) ?? 0);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}
