/** An integer is a bigint, and a float a number. */
export type Scalar = null | boolean | string | bigint | number;

/** A parsed value. Only YAML has keys that are not strings. */
export type Data = Scalar | Data[] | ReadonlyMap<Scalar, Data>;

export function isScalar(data: Data): data is Scalar {
  return typeof data !== "object" || data === null;
}

/** The elements of a list, or the values of a map. */
export function childrenOf(data: Data): readonly Data[] {
  if (isScalar(data)) return [];
  return Array.isArray(data) ? data : [...data.values()];
}

/** Plain objects and arrays as data. Their whole numbers count as integers. */
export function toData(plain: unknown): Data {
  if (Number.isSafeInteger(plain)) return BigInt(plain as number);
  if (typeof plain !== "object" || plain === null) return plain as Scalar;
  if (Array.isArray(plain)) return plain.map(toData);
  return new Map(Object.entries(plain).map(([key, value]) => [key, toData(value)]));
}
