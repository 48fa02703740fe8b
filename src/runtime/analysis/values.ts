import type { Value } from "../value.ts";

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
