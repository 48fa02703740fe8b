import type { XmlNode } from "../../../runtime/match/xml-nodes.ts";
import {
  attributesOf,
  childElements,
  namespaceOf,
  textOf,
} from "../../../runtime/match/xml-nodes.ts";

/** The choices that XML leaves to a writer, within the root. */
export interface XmlLayout {
  readonly quote: '"' | "'";
  /** Without it, the elements stand on one line. */
  readonly indent?: string;
  readonly newline?: string;
  /** Namespaces get this prefix and a number, on the root. Without it, elements have no prefix. */
  readonly prefix?: string;
  /** Attributes stand last first, and before the namespace declarations. */
  readonly isReversed?: boolean;
  /** Each attribute starts a line. */
  readonly wrapsAttributes?: boolean;
  /** An empty element is `<a></a>`. */
  readonly hasEndTags?: boolean;
  /** Characters to write as `&#xE9;`. */
  readonly references?: RegExp;
}

/** Its prefix is always `xml`, and is never declared. */
const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&apos;",
};

type Pair = readonly [name: string, value: string];

/** @returns the element, and the name in its tags. */
export function writeRoot(
  rootName: string,
  root: XmlNode,
  layout: XmlLayout,
): { tag: string; text: string } {
  const { quote, indent, newline = "\n", prefix, references } = layout;
  const prefixes = new Map([[XML_NAMESPACE, "xml"]]);
  for (const uri of prefixedNamespaces(root, prefix !== undefined)) {
    if (!prefixes.has(uri)) prefixes.set(uri, `${prefix ?? "a"}${prefixes.size}`);
  }
  const prefixed = (name: string, uri: string | null) =>
    uri === null ? name : `${prefixes.get(uri)}:${name}`;
  const tagOf = (name: string, node: XmlNode) =>
    prefix === undefined ? name : prefixed(name, namespaceOf(node));
  const reference = (char: string) => `&#x${char.codePointAt(0)?.toString(16).toUpperCase()};`;

  function escaped(text: string, signs: RegExp): string {
    const safe = text.replace(signs, (sign) => ENTITIES[sign] ?? reference(sign));
    return references ? safe.replace(references, reference) : safe;
  }

  // A parser turns a bare tab or line end in an attribute into a space.
  const inAttribute = new RegExp(`[&<\t\n\r${quote}]`, "g");

  function write(name: string, node: XmlNode, depth: number, inherited: string | null): string {
    const uri = prefix === undefined ? namespaceOf(node) : null;
    const declarations: Pair[] = uri === inherited ? [] : [["xmlns", uri ?? ""]];
    if (depth === 0) {
      for (const [each, as] of [...prefixes].slice(1)) declarations.push([`xmlns:${as}`, each]);
    }
    const attributes = attributesOf(node).map(
      ([local, each]): Pair => [prefixed(local, namespaceOf(each)), textOf(each)],
    );
    const pairs = [...declarations, ...attributes];
    const line = (level: number) => (indent === undefined ? "" : newline + indent.repeat(level));
    const gap = layout.wrapsAttributes ? line(depth + 2) : " ";
    const written = (layout.isReversed ? pairs.reverse() : pairs).map(
      ([key, value]) => `${gap}${key}=${quote}${escaped(value, inAttribute)}${quote}`,
    );
    const children = childElements(node).map(
      ([local, child]) => line(depth + 1) + write(local, child, depth + 1, uri),
    );
    const text = escaped(textOf(node), /[&<>\r]/g);
    const content = text + children.join("") + (children.length > 0 ? line(depth) : "");
    const tag = tagOf(name, node);
    const start = `<${tag}${written.join("")}`;
    return content || layout.hasEndTags ? `${start}>${content}</${tag}>` : `${start}/>`;
  }

  return { tag: tagOf(rootName, root), text: write(rootName, root, 0, null) };
}

/** An attribute can be in a namespace only by a prefix. */
function prefixedNamespaces(element: XmlNode, hasPrefix: boolean): string[] {
  const nodes = [...(hasPrefix ? [element] : []), ...attributesOf(element).map(([, node]) => node)];
  return [
    ...nodes.flatMap((node) => namespaceOf(node) ?? []),
    ...childElements(element).flatMap(([, child]) => prefixedNamespaces(child, hasPrefix)),
  ];
}
