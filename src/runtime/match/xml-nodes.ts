// The parts of an XML document, as a value:
//
//   {"#doctype": [publicId, systemId], "mets": [element]}
//   element = {"#ns": URI or null, "#text": "…", "@ID": [{"#ns": …, "#text": …}], "dmdSec": [element]}
import type { XmlTest } from "../../language/xml-markers.ts";
import type { Value } from "../value.ts";

/** An element or an attribute. */
export type XmlNode = Map<string, Value>;

/** With their local names. The one child of a document is its root. */
export function childElements(parent: Value | undefined): [name: string, element: XmlNode][] {
  if (!(parent instanceof Map)) return [];
  return [...parent.keys()]
    .filter((key) => key[0] !== "#" && key[0] !== "@")
    .flatMap((name) => nodesUnder(parent, name).map((node): [string, XmlNode] => [name, node]));
}

/** The children of this name, or with `@` before it the attributes. `null` is any child element. */
export function nodesUnder(parent: Value | undefined, key: string | null): XmlNode[] {
  if (key === null) return childElements(parent).map(([, element]) => element);
  const nodes = parent instanceof Map ? parent.get(key) : undefined;
  return Array.isArray(nodes) ? nodes.filter((node) => node instanceof Map) : [];
}

export function attributesOf(element: XmlNode): [name: string, attribute: XmlNode][] {
  return [...element.keys()]
    .filter((key) => key[0] === "@")
    .flatMap((key) =>
      nodesUnder(element, key).map((node): [string, XmlNode] => [key.slice(1), node]),
    );
}

/** The elements that GOTO leads to from the root. */
export function elementsAt(document: Value, path: XmlTest["path"]): XmlNode[] {
  return path.reduce(
    (elements, step) => elements.flatMap((element) => nodesUnder(element, step)),
    nodesUnder(document, null),
  );
}

export function doctypeOf(document: Value): string[] | undefined {
  const ids = document instanceof Map ? document.get("#doctype") : undefined;
  return Array.isArray(ids) ? ids.filter((id) => typeof id === "string") : undefined;
}

export function namespaceOf(node: XmlNode): string | null {
  return (node.get("#ns") as string | null | undefined) || null;
}

export function textOf(node: XmlNode): string {
  return (node.get("#text") as string | undefined) ?? "";
}
