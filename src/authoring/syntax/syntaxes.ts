import type { Rule } from "../../language/rule.ts";
import { SYNTAXES, type Syntax } from "../../language/syntaxes.ts";
import { JSON_AUTHORING, JSON_LINES_AUTHORING } from "./json/json.ts";
import type { AuthoringSyntax, SignatureGuide } from "./syntax.ts";
import { TOML_AUTHORING } from "./toml/toml.ts";
import { YAML_AUTHORING } from "./yaml/yaml.ts";

export const AUTHORING: Readonly<Record<Syntax, AuthoringSyntax>> = {
  json: JSON_AUTHORING,
  jsonl: JSON_LINES_AUTHORING,
  yaml: YAML_AUTHORING,
  toml: TOML_AUTHORING,
};

/** The syntax in which a rule's samples are written and its signatures are shown. */
export function mainSyntaxOf({ syntaxes }: Rule): Syntax {
  const allowed = SYNTAXES.filter((syntax) => syntaxes.includes(syntax));
  return allowed.find((syntax) => AUTHORING[syntax].signatures) ?? (allowed[0] as Syntax);
}

/** Absent for a rule that only parsing can apply. */
export function signatureGuideOf(rule: Rule): SignatureGuide | undefined {
  return AUTHORING[mainSyntaxOf(rule)].signatures;
}
