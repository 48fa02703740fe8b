// An XML document is what its root and namespace say. Without a namespace, its DOCTYPE and the
// root's attributes and children must tell one `<config>` from another.
import { withoutScheme } from "../../authoring/infer/shared-address.ts";
import { doctypeTest, namespaceFamily } from "../../authoring/infer/xml/declarations.ts";
import { rootOf } from "../../authoring/infer/xml/outline.ts";
import { weighValue, weighXmlName } from "../../language/strength.ts";
import { namespaceOf } from "../../runtime/match/xml-nodes.ts";
import type { Value } from "../../runtime/value.ts";
import type { Trait } from "./traits.ts";

/** Every id holds the root's name, so documents with different roots have nothing in common. */
export function xmlTraitsOf(document: Value): Trait[] {
  const root = rootOf(document);
  if (!root) return [];
  const { name, element } = root;
  const tag = `<${name}>`;
  const address = (text: string): Trait => {
    const claim = `${tag} ${text}`;
    return { id: claim, kind: "address", key: name, claim, weight: weighValue(text) };
  };
  const namespace = namespaceOf(element);
  if (namespace) return [address(withoutScheme(namespaceFamily(namespace)).replace(/^www\./, ""))];
  const doctype = doctypeTest([document]);
  const parts = [...element.keys()]
    .filter((key) => key[0] !== "#")
    .map((key): Trait => {
      const weight = weighXmlName(key.replace(/^@/, ""));
      return { id: `${tag} has ${key}`, kind: "key", key, weight };
    });
  return [
    { id: tag, kind: "tag", key: name, claim: tag, weight: weighXmlName(name) },
    ...(doctype && "text" in doctype ? [address(doctype.text)] : []),
    ...parts,
  ];
}
