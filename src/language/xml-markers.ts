// Markers in the words of XML. Each is a key marker whose path is GOTO and whose key is the name.
import type { KeyMarker, Marker, Test, ValueTest } from "./rule.ts";

export interface XmlTest {
  readonly subject: "root" | "doctype" | "attribute" | "element";
  /** GOTO, below the root. `null` is any child element. */
  readonly path: readonly (string | null)[];
  /** A local name. Absent for DOCTYPE, and for a lone NAMESPACE, whose subject is the root. */
  readonly name?: string;
  /** `null` is no namespace. Absent, any will do. */
  readonly namespace?: readonly ValueTest[] | null;
  /** Of the attribute's value, the element's text, or one id of the DOCTYPE. Never empty. */
  readonly tests: readonly Test[];
}

/** The operator that names each subject. */
export const XML_SUBJECTS = {
  root: "ROOT",
  attribute: "ATTRIBUTE",
  element: "ELEMENT",
  doctype: "DOCTYPE",
} as const satisfies Record<XmlTest["subject"], string>;

export const XML_WORDS: readonly string[] = [...Object.values(XML_SUBJECTS), "NAMESPACE"];

/** Undefined for a marker with KEY. */
export function xmlTestOf({ xml, path, key, tests }: KeyMarker): XmlTest | undefined {
  return xml && { ...xml, path: path as XmlTest["path"], ...(key && { name: key }), tests };
}

export function xmlMarker({ subject, path, name = "", namespace, tests }: XmlTest): KeyMarker {
  return {
    kind: "key",
    path,
    key: name,
    tests: tests.length > 0 ? tests : [{ op: "EXISTS" }],
    xml: { subject, ...(namespace !== undefined && { namespace }) },
  };
}

/** The markers of one rule are all in the words of XML, or none is. */
export function areXmlMarkers([first]: readonly Marker[]): boolean {
  if (first?.kind === "any") return areXmlMarkers(first.branches[0] ?? []);
  return first?.xml !== undefined;
}
