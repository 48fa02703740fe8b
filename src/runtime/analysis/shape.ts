// Measures of a document's structure. None recurses, so any depth is safe.
import { childrenOf, isScalar, typeOf, type Value } from "../value.ts";

/** The ISTYPE name, except that null goes by its name in Python. */
export function typeNameOf(value: Value): string {
  return value === null ? "NoneType" : typeOf(value);
}

/** 0 for a scalar or an empty container, and otherwise one more than the deepest child. */
export function depthOf(root: Value): number {
  let depth = 0;
  for (let level = childrenOf(root); level.length > 0; depth++) {
    level = level.filter((value) => !isScalar(value)).flatMap(childrenOf);
  }
  return depth;
}

/**
 * Whether a list holds more than one type. As in jsonid, a root list is not itself tested, and
 * the search does not go from a tested list into a map.
 */
export function hasMixedList(root: Value): boolean {
  const pending = [...childrenOf(root)];
  for (let value = pending.pop(); value !== undefined; value = pending.pop()) {
    if (isScalar(value)) continue;
    const isList = Array.isArray(value);
    const children = childrenOf(value);
    if (isList && new Set(children.map(typeNameOf)).size > 1) return true;
    for (const child of children) if (!isList || Array.isArray(child)) pending.push(child);
  }
  return false;
}
