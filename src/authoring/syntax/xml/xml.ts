import { childElements, namespaceOf, textOf } from "../../../runtime/match/xml-nodes.ts";
import type { Value } from "../../../runtime/value.ts";
import type { AuthoringSyntax } from "../syntax.ts";

export const XML_AUTHORING: AuthoringSyntax = {
  styles: [{ name: "plain", write: ([document]) => `${writeChildren(document)}\n` }],
};

function writeChildren(parent: Value | undefined): string {
  const elements = childElements(parent).map(([name, element]) => {
    const content = escapeText(textOf(element)) + writeChildren(element);
    return `<${name} xmlns="${escapeText(namespaceOf(element) ?? "")}">${content}</${name}>`;
  });
  return elements.join("");
}

function escapeText(text: string): string {
  return text.replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
