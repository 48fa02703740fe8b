import { childElements, type XmlNode } from "../../../runtime/match/xml-nodes.ts";
import { topXmlLevels, type XmlSelection } from "../../../runtime/match/xml-selection.ts";
import type { Value } from "../../../runtime/value.ts";

/** For the document, its root, and each level below: how many names are kept. */
const KEPT_NAMES: readonly number[] = [2, 60, 24, 12];
/** How many elements of one name are kept. */
const KEPT_ALIKE = 2;
const LONGEST_TEXT = 201;

/** All that an outline needs of a file. */
export const OUTLINED_XML: XmlSelection = topXmlLevels(KEPT_NAMES.length - 1, {
  namesakes: KEPT_ALIKE,
  names: Math.max(...KEPT_NAMES),
});

/** The top of a document, down to the root's grandchildren and their attributes. */
export function xmlOutlineOf(document: Value, levels: number = KEPT_NAMES.length): Value {
  function outline(value: Value, level: number): Value {
    if (typeof value === "string") return value.slice(0, LONGEST_TEXT);
    if (Array.isArray(value)) return value.slice(0, KEPT_ALIKE).map((each) => outline(each, level));
    if (!(value instanceof Map)) return value;
    const kept = new Map<string, Value>();
    let room = KEPT_NAMES[level] ?? 0;
    for (const [key, member] of value) {
      const isChild = key[0] !== "#" && key[0] !== "@";
      if (key[0] !== "#" && ((isChild && level + 1 >= levels) || room-- <= 0)) continue;
      kept.set(key, outline(member, level + 1));
    }
    return kept;
  }
  // A copy, since a string cut from a text would keep all of that alive.
  return structuredClone(outline(document, 0));
}

export function rootOf(document: Value): { name: string; element: XmlNode } | undefined {
  const [root] = childElements(document);
  return root && { name: root[0], element: root[1] };
}
