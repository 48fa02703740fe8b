import { stringify } from "smol-toml";
import { AUTHORING } from "../../authoring/syntax/syntaxes.ts";
import { encodeText } from "../../encodings/utf.ts";
import type { Syntax } from "../../language/syntaxes.ts";
import { isScalar, type Value } from "../../runtime/value.ts";
import { parseOutline } from "./outline.ts";
import type { Example } from "./shapes.ts";

const WRITERS: Readonly<Record<Syntax, (outline: string) => string>> = {
  json: (outline) => outline,
  jsonl: (outline) => `${outline}\n${outline}\n`,
  yaml: (outline) => `---\n${outline}\n`,
  toml: (outline) => stringify(plainOf(parseOutline(outline)), { numbersAsFloat: true }),
  xml: (outline) => AUTHORING.xml.styles[0]?.write([parseOutline(outline)]) ?? "",
};

/** A file's outline as a small document in the file's own syntax. */
export function outlineAsFile({ syntax, outline }: Example): Uint8Array {
  return encodeText(WRITERS[syntax](outline), "UTF-8");
}

function plainOf(value: Value): unknown {
  if (isScalar(value)) return value;
  if (Array.isArray(value)) return value.map(plainOf);
  return Object.fromEntries([...value].map(([key, member]) => [key, plainOf(member)]));
}
