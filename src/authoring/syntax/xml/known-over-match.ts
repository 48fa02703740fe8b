import type { PlannedEntry } from "../../../compiler/plan-entries.ts";
import type { Marker, Test } from "../../../language/rule.ts";
import { xmlTestOf } from "../../../language/xml-markers.ts";
import { passesAll } from "../../../runtime/match/evaluate.ts";
import {
  attributesOf,
  childElements,
  doctypeOf,
  namespaceOf,
  textOf,
  type XmlNode,
} from "../../../runtime/match/xml-nodes.ts";
import type { Value } from "../../../runtime/value.ts";

/**
 * True when all that keeps a document from an entry is what bytes are known not to see: where a
 * name or a namespace stands, or a test that the compiler reported as approximate. Nothing excuses
 * a wrong root.
 */
export function isKnownOverMatch(
  { entry, plan }: PlannedEntry,
  [document = null]: readonly Value[],
): boolean {
  const elements = descendantsOf(document);
  const attributes = elements.flatMap(([, element]) => attributesOf(element));
  const nodes = [...elements, ...attributes];
  // The XML declaration looks like a tag with attributes.
  const names = new Set([...nodes.map(([name]) => name), "version", "encoding"]);
  const texts = [
    ...nodes.flatMap(([, node]) => [namespaceOf(node) ?? "", textOf(node)]),
    ...(doctypeOf(document) ?? []),
    "1.0",
  ];
  const isSomewhere = (tests: readonly Test[]) => texts.some((text) => passesAll(tests, text));

  function holdsSomewhere(marker: Marker, isApproximate: boolean): boolean {
    if (marker.kind === "any") {
      return marker.branches.some((all) =>
        all.every((each) => holdsSomewhere(each, isApproximate)),
      );
    }
    const { subject, name, namespace, tests = [] } = xmlTestOf(marker) ?? {};
    if (subject === "root" && name && name !== elements[0]?.[0]) return false;
    if (tests.some(({ op }) => op === "NOEXIST")) return true;
    if (name && !names.has(name)) return false;
    return isApproximate || (isSomewhere(tests) && isSomewhere(namespace ?? []));
  }

  return entry.markers.every((marker, index) =>
    holdsSomewhere(
      marker,
      plan.approximations.some((each) => each.marker === index && each.kind !== "depth"),
    ),
  );
}

/** The root comes first. */
function descendantsOf(parent: Value): [name: string, element: XmlNode][] {
  return childElements(parent).flatMap((child) => [child, ...descendantsOf(child[1])]);
}
