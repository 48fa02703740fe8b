import type { Rule } from "../../language/rule.ts";
import { mainSyntaxOf, type Syntax } from "../../language/syntaxes.ts";
import { JSON_AUTHORING, JSON_LINES_AUTHORING } from "./json/json.ts";
import type { AuthoringSyntax, SignatureGuide } from "./syntax.ts";
import { TOML_AUTHORING } from "./toml/toml.ts";
import { XML_AUTHORING } from "./xml/xml.ts";
import { YAML_AUTHORING } from "./yaml/yaml.ts";

export const AUTHORING: Readonly<Record<Syntax, AuthoringSyntax>> = {
  json: JSON_AUTHORING,
  jsonl: JSON_LINES_AUTHORING,
  yaml: YAML_AUTHORING,
  toml: TOML_AUTHORING,
  xml: XML_AUTHORING,
};

/** Absent for a rule that only parsing can apply. */
export function signatureGuideOf(rule: Rule): SignatureGuide | undefined {
  return AUTHORING[mainSyntaxOf(rule)].signatures;
}
