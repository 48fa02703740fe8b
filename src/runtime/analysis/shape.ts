// Measures of a document's structure. None recurses, so any depth is safe.
import { childrenOf, type Data, isScalar } from "./data.ts";

/** The ISTYPE name, except that null goes by its name in Python. */
export function typeNameOf(data: Data): string {
  switch (typeof data) {
    case "string":
      return "string";
    case "bigint":
      return "integer";
    case "number":
      return "float";
    case "boolean":
      return "bool";
    default:
      if (data === null) return "NoneType";
      return Array.isArray(data) ? "list" : "map";
  }
}

/** 0 for a scalar or an empty container, and otherwise one more than the deepest child. */
export function depthOf(root: Data): number {
  let depth = 0;
  for (let level = childrenOf(root); level.length > 0; depth++) {
    level = level.filter((data) => !isScalar(data)).flatMap(childrenOf);
  }
  return depth;
}

/**
 * Whether a list holds more than one type. As in jsonid, a root list is not itself tested, and
 * the search does not go from a tested list into a map.
 */
export function hasMixedList(root: Data): boolean {
  const pending = [...childrenOf(root)];
  for (let data = pending.pop(); data !== undefined; data = pending.pop()) {
    if (isScalar(data)) continue;
    const isList = Array.isArray(data);
    const children = childrenOf(data);
    if (isList && new Set(children.map(typeNameOf)).size > 1) return true;
    for (const child of children) if (!isList || Array.isArray(child)) pending.push(child);
  }
  return false;
}
