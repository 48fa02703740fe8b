// Tika parses a file that it has called XML as far as the root, and looks that up. So it also finds a
// root behind a longer prolog than its magic reads, or with its namespace in an entity.
import type { Marker } from "../../../language/rule.ts";
import { xmlTestOf } from "../../../language/xml-markers.ts";
import { xmlText } from "../../../signature/xml-text.ts";

/** The attributes of a `root-XML` for each case of the rule that asks only for a name and a namespace. */
export function rootElementsOf([marker, more]: readonly Marker[]): Record<string, string>[] {
  if (!marker || more) return [];
  if (marker.kind === "any") return marker.branches.flatMap(rootElementsOf);
  const { subject, name, namespace } = xmlTestOf(marker) ?? {};
  const [test, further] = namespace ?? [];
  if (subject !== "root" || name === undefined || test?.op !== "IS" || further) return [];
  return [{ localName: xmlText(name), namespaceURI: xmlText(String(test.value)) }];
}
