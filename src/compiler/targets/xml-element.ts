import type { create } from "xmlbuilder2";
import { withMarksAsReferences } from "../../signature/xml-text.ts";

export type XmlElement = ReturnType<typeof create>;

export function documentText(root: XmlElement): string {
  return `${withMarksAsReferences(root.end({ prettyPrint: true, indent: " " }))}\n`;
}
