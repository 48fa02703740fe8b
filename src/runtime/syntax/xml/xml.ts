// The commands load `read-xml.ts` only when a file opens with markup.
import type { Refusal, SyntaxReader } from "../reader.ts";
import { declaredEncoding, opensWithMarkup } from "./declaration.ts";
import { readXml, readXmlRecords } from "./read-xml.ts";

const NO_MARKUP: Refusal = { fault: "it does not start with <" };

export const xml: SyntaxReader = {
  family: "xml",
  isStreamed: true,
  declaredEncoding,
  read(text, settings) {
    const isWide = /^UTF-(16|32)/.test(text.encoding);
    return opensWithMarkup(text.body, isWide) ? readXml(text, settings) : NO_MARKUP;
  },
  readRecords: (text, _, settings) => readXmlRecords(text, settings),
};
