import type { MarkerStep, PathStep, TypeName } from "../language/rule.ts";

/** A document in any of the syntaxes. A bigint is an integer, and a number is a float. */
export type Value = null | boolean | string | bigint | number | Value[] | Map<string, Value>;

/** A YAML map in which some key is no string. Its keys are as written, as in any other map. */
export class MapWithTypedKeys extends Map<string, Value> {
  /** What YAML 1.1 makes of such a key: `on` is true, and `010` is 8n. A date is its ISO text. */
  readonly typedKeys: Map<string, Value> = new Map();
}

/** Maps and lists of a damaged file, which may have had more members. */
class CutMap extends Map<string, Value> {}
class CutList extends Array<Value> {}

export function asCut(part: Value[] | Map<string, Value>): Value {
  return Array.isArray(part) ? CutList.from(part) : new CutMap(part);
}

export function isCut(value: Value | undefined): boolean {
  return value instanceof CutMap || value instanceof CutList;
}

/** The value at the end of a path, if the path leads anywhere. */
export function valueAt(root: Value, path: readonly PathStep[]): Value | undefined {
  return path.reduce<Value | undefined>(childOf, root);
}

export function childOf(value: Value | undefined, step: PathStep): Value | undefined {
  if (typeof step === "string") return value instanceof Map ? value.get(step) : undefined;
  return Array.isArray(value) && !(step < 0 && isCut(value)) ? value.at(step) : undefined;
}

/** What a wildcard ranges over, when it is step number `depth` of its path. */
export function membersOf(value: Value | undefined, depth: number): Iterable<Value> {
  if (value instanceof Map) return value.values();
  return depth > 0 && Array.isArray(value) ? value : [];
}

/** Every value that a marker's path leads to. */
export function valuesAt(root: Value, path: readonly MarkerStep[]): Value[] {
  return path.reduce<Value[]>(
    (values, step, depth) =>
      values
        .flatMap((value) => (step === null ? [...membersOf(value, depth)] : [childOf(value, step)]))
        .filter((value) => value !== undefined),
    [root],
  );
}

export type Scalar = Exclude<Value, object>;

export function isScalar(value: Value): value is Scalar {
  return typeof value !== "object" || value === null;
}

/** The elements of a list, or the values of a map. */
export function childrenOf(value: Value): readonly Value[] {
  if (isScalar(value)) return [];
  return Array.isArray(value) ? value : [...value.values()];
}

/** Plain objects and arrays as a value. Their whole numbers count as integers. */
export function toValue(plain: unknown): Value {
  if (Number.isSafeInteger(plain)) return BigInt(plain as number);
  if (typeof plain !== "object" || plain === null) return plain as Scalar;
  if (Array.isArray(plain)) return plain.map(toValue);
  return new Map(Object.entries(plain).map(([key, value]) => [key, toValue(value)]));
}

/** The narrowest name that ISTYPE has for a value. */
export function typeOf(value: Value): Exclude<TypeName, "number"> {
  if (value === null) return "null";
  if (typeof value === "object") return Array.isArray(value) ? "list" : "map";
  if (typeof value === "string") return "string";
  if (typeof value === "boolean") return "bool";
  return typeof value === "bigint" ? "integer" : "float";
}
