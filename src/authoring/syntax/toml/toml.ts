import { stringify } from "smol-toml";
import type { Value } from "../../../runtime/value.ts";
import { JSON_AUTHORING } from "../json/json.ts";
import type { AuthoringSyntax } from "../syntax.ts";

export const TOML_AUTHORING: AuthoringSyntax = {
  styles: [{ name: "indented", write: ([value = null]) => writeToml(value) }],
};

/** TOML has no null and no root list. Such a value is written as JSON, which is no match. */
function writeToml(value: Value): string {
  try {
    return stringify(withObjects(value), { numbersAsFloat: true });
  } catch {
    return JSON_AUTHORING.styles[0]?.write([value]) ?? "";
  }
}

function withObjects(value: Value): unknown {
  if (Array.isArray(value)) return value.map(withObjects);
  if (!(value instanceof Map)) return value;
  return Object.fromEntries([...value].map(([key, inner]) => [key, withObjects(inner)]));
}
